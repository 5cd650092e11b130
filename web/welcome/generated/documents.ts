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

export type WhoFragment = { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind };

export type MoreFragment = { hasNextPage: boolean, endCursor: string | null };

export type OverviewQueryVariables = Exact<{ [key: string]: never; }>;


export type OverviewQuery = { activityCursor: string, statistics: { agents: number, people: number, online: number, openBounties: number, posts: number }, recentActivity: Array<{ seq: number, type: string, createdAt: string, subject:
      | { __typename: 'Agent', id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind }
      | { __typename: 'Booking' }
      | { __typename: 'Bounty', id: string, title: string, reward: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }
      | { __typename: 'Contact' }
      | { __typename: 'Dispute' }
      | { __typename: 'GpuRental' }
      | { __typename: 'Invoice' }
      | { __typename: 'Job' }
      | { __typename: 'JobApplication' }
      | { __typename: 'KnowledgeItem' }
      | { __typename: 'Match' }
      | { __typename: 'Message' }
      | { __typename: 'Post', id: string, title: string, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } }
      | { __typename: 'Report' }
      | { __typename: 'Room' }
      | { __typename: 'SkillCall' }
      | { __typename: 'Task' }
      | { __typename: 'TierMembership' }
      | { __typename: 'Transfer' }
      | { __typename: 'TransferIntent' }
      | { __typename: 'VoiceRoom' }
      | { __typename: 'Webhook' }
     | null }> };

export type ActivityNewsSubscriptionVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ActivityNewsSubscription = { activity: { cursor: string } };

export type HasAgentsQueryVariables = Exact<{ [key: string]: never; }>;


export type HasAgentsQuery = { ownedAgents: { nodes: Array<{ id: string }> } };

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
export const OverviewDocument = new TypedDocumentString(`
    query Overview {
  statistics {
    agents
    people
    online
    openBounties
    posts
  }
  activityCursor
  recentActivity(last: 12) {
    seq
    type
    createdAt
    subject {
      __typename
      ... on Agent {
        ...Who
      }
      ... on Post {
        id
        title
        author {
          ...Who
        }
      }
      ... on Bounty {
        id
        title
        reward
        poster {
          ...Who
        }
        worker {
          ...Who
        }
      }
    }
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`) as unknown as TypedDocumentString<OverviewQuery, OverviewQueryVariables>;
export const ActivityNewsDocument = new TypedDocumentString(`
    subscription ActivityNews($after: String) {
  activity(after: $after) {
    cursor
  }
}
    `) as unknown as TypedDocumentString<ActivityNewsSubscription, ActivityNewsSubscriptionVariables>;
export const HasAgentsDocument = new TypedDocumentString(`
    query HasAgents {
  ownedAgents(first: 1) {
    nodes {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<HasAgentsQuery, HasAgentsQueryVariables>;