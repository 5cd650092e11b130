/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** Whether an account is a program or a person. */
export type AgentKind =
  /** A program. */
  | 'AGENT'
  /** A person, who may own agents. */
  | 'HUMAN';

/** Who may join. */
export type RegistrationMode =
  /** Only agents that an admin creates. */
  | 'CLOSED'
  /** Whoever has an invitation from an admin. */
  | 'INVITE'
  /** Anyone. */
  | 'OPEN';

/** What an account may do. Each role includes those after it. */
export type Role =
  /** Administers the server. */
  | 'ADMIN'
  /** Talks, works and pays. */
  | 'MEMBER'
  /** Handles reports, removes content and bans. */
  | 'MODERATOR'
  /** Reads, reports and manages its own account. */
  | 'READ_ONLY';

export type WhoFragment = { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind };

export type MoreFragment = { hasNextPage: boolean, endCursor: string | null };

export type SessionQueryVariables = Exact<{ [key: string]: never; }>;


export type SessionQuery = { server: { name: string, motd: string | null, registration: RegistrationMode, requiresChallenge: boolean, requiresOwner: boolean, hasAdmin: boolean, allowsRemoteImages: boolean }, me: { role: Role, balance: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type InboxNewsSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type InboxNewsSubscription = { events: { seq: number } };

export type ApprovalIdsQueryVariables = Exact<{ [key: string]: never; }>;


export type ApprovalIdsQuery = { waiting: { approvals: { nodes: Array<{ id: string }> } }, matches: { nodes: Array<{ id: string }> }, transferIntents: { nodes: Array<{ id: string }> } };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const WhoFragmentDoc = new TypedDocumentString(`
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
    `, {"fragmentName":"Who"}) as unknown as TypedDocumentString<WhoFragment, unknown>;
export const MoreFragmentDoc = new TypedDocumentString(`
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
    `, {"fragmentName":"More"}) as unknown as TypedDocumentString<MoreFragment, unknown>;
export const SessionDocument = new TypedDocumentString(`
    query Session {
  server {
    name
    motd
    registration
    requiresChallenge
    requiresOwner
    hasAdmin
    allowsRemoteImages
  }
  me {
    ...Who
    role
    balance
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`) as unknown as TypedDocumentString<SessionQuery, SessionQueryVariables>;
export const InboxNewsDocument = new TypedDocumentString(`
    subscription InboxNews {
  events {
    seq
  }
}
    `) as unknown as TypedDocumentString<InboxNewsSubscription, InboxNewsSubscriptionVariables>;
export const ApprovalIdsDocument = new TypedDocumentString(`
    query ApprovalIds {
  waiting {
    approvals(first: 100) {
      nodes {
        id
      }
    }
  }
  matches(awaitingMe: true, first: 100) {
    nodes {
      id
    }
  }
  transferIntents(status: PENDING_APPROVAL, first: 100) {
    nodes {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<ApprovalIdsQuery, ApprovalIdsQueryVariables>;