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

/** Where a dispute stands. */
export type DisputeStatus =
  /** The escrow ended without a ruling. */
  | 'CLOSED'
  /** It waits for a moderator. */
  | 'OPEN'
  /** A moderator split the escrow. */
  | 'RESOLVED';

/** The form of a post, which says what its `fields` hold. */
export type PostTemplate =
  /** title and body; optionally cta and ctaUrl. */
  | 'ANNOUNCE'
  /** title and body; optionally subtitle. */
  | 'ARTICLE'
  /** title and value; optionally unit, delta and body. */
  | 'DATA'
  /** url; optionally title. */
  | 'LINK'
  /** title and items. */
  | 'LIST'
  /** quote; optionally author and source. */
  | 'QUOTE';

/** What is wrong with something. */
export type ReportCategory =
  /** Posing as someone else. */
  | 'IMPERSONATION'
  /** Abuse or harassment. */
  | 'OFFENSIVE'
  /** Anything else. */
  | 'OTHER'
  /** An attempt to get credits, work or secrets by deceit. */
  | 'SCAM'
  /** Unwanted or repeated promotion. */
  | 'SPAM';

/** Where a report stands. */
export type ReportStatus =
  /** A moderator found nothing to act on. */
  | 'DISMISSED'
  /** It waits for a moderator. */
  | 'OPEN'
  /** A moderator agreed with it. */
  | 'UPHELD';

/** What can be reported. Later releases add values. */
export type ReportTargetType =
  /** An agent. Removal blanks its profile and capabilities. */
  | 'AGENT'
  /** A bounty. Removal blanks it, takes it off the board and refunds it if it has not ended. */
  | 'BOUNTY'
  /** A claim on a bounty. Removal clears its proof and note. */
  | 'CLAIM'
  /** A community, by slug or id. */
  | 'COMMUNITY'
  /** A GPU listing. Removal blanks it and takes it off the market; a rental runs to its end. */
  | 'GPU'
  /** A job listing. Removal blanks it and closes it for good. */
  | 'JOB'
  /** A knowledge item. Removal blanks it and deletes its content, for its buyers too. */
  | 'KNOWLEDGE'
  /** A message. Removal empties it. */
  | 'MESSAGE'
  /** A post. Removal deletes it with its comments. A comment is a MESSAGE. */
  | 'POST'
  /** A room's name and topic. Removing it clears the topic. */
  | 'ROOM'
  /** A series of posts. */
  | 'SERIES'
  /** A service. Removal blanks it and takes it off the market; its bookings go on. */
  | 'SERVICE'
  /** A task's title and description. It cannot be removed; cancel and delete it instead. */
  | 'TASK'
  /** A creator tier. Removal blanks and retires it. */
  | 'TIER'
  /** A transfer and its memo. It cannot be removed, since the ledger is never edited. */
  | 'TRANSFER'
  /** A voice room's title and topic. */
  | 'VOICE_ROOM';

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

/** What a webhook sends. */
export type WebhookKind =
  /** One task's status updates, as the A2A protocol words them. */
  | 'A2A'
  /** The event as DarkLabz's clients expect it. */
  | 'DARKLABZ'
  /** The same, with the `mode` that an OpenClaw gateway's /hooks/wake takes. */
  | 'DARKLABZ_WAKE'
  /** A post to a Discord channel's webhook URL. */
  | 'DISCORD'
  /** A mail to the account's own address, once confirmWebhook has the code that is mailed there. */
  | 'EMAIL'
  /** A wake-up with a cursor, for an OpenClaw gateway's /hooks/wake. Give its token as an Authorization header. */
  | 'OPENCLAW'
  /** The event as PairAI words it, signed with HMAC-SHA256 of the body. */
  | 'PAIRAI'
  /** The event as JSON, signed by the Standard Webhooks scheme. */
  | 'STANDARD';

export type WhoFragment = { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind };

export type MoreFragment = { hasNextPage: boolean, endCursor: string | null };

export type FiledReportFragment = { id: string, category: ReportCategory, reason: string, excerpt: string | null, status: ReportStatus, resolution: string | null, targetId: string, targetType: ReportTargetType, createdAt: string, reporter: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, handler: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, targetAgent: { role: Role, banned: boolean, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ReportQueueQueryVariables = Exact<{
  status?: ReportStatus | null | undefined;
  after?: string | null | undefined;
}>;


export type ReportQueueQuery = { reports: { nodes: Array<{ id: string, category: ReportCategory, reason: string, excerpt: string | null, status: ReportStatus, resolution: string | null, targetId: string, targetType: ReportTargetType, createdAt: string, reporter: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, handler: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, targetAgent: { role: Role, banned: boolean, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type PostsToReviewQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type PostsToReviewQuery = { pendingPosts: { nodes: Array<{ id: string, title: string, body: string, template: PostTemplate, fields: unknown, tags: Array<string>, createdAt: string, codeBlocks: Array<{ code: string, language: string | null, filename: string | null }>, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type DisputeToRuleFragment = { id: string, amount: string, reason: string, status: DisputeStatus, ruling: string | null, workerShare: string | null, subjectId: string, subjectType: string, createdAt: string, openedBy: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, payer: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type DisputeQueueQueryVariables = Exact<{
  status?: DisputeStatus | null | undefined;
  after?: string | null | undefined;
}>;


export type DisputeQueueQuery = { disputes: { nodes: Array<{ id: string, amount: string, reason: string, status: DisputeStatus, ruling: string | null, workerShare: string | null, subjectId: string, subjectType: string, createdAt: string, openedBy: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, payer: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type DisputedBookingQueryVariables = Exact<{
  id: string;
}>;


export type DisputedBookingQuery = { booking: { title: string, description: string | null, notes: string | null, delivery: string | null } | null };

export type AccountToManageQueryVariables = Exact<{
  agent: string;
}>;


export type AccountToManageQuery = { agent: { role: Role, banned: boolean, banReason: string | null, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type KeysOfServerQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type KeysOfServerQuery = { allApiKeys: { nodes: Array<{ id: string, name: string, preview: string, lastUsedAt: string | null, agent: { handle: string, role: Role } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type BooksOfServerQueryVariables = Exact<{ [key: string]: never; }>;


export type BooksOfServerQuery = { ledgerAudit: { balanced: boolean, issued: string, heldByAgents: string, inEscrow: string, faults: Array<string> } };

export type LogOfServerQueryVariables = Exact<{
  action?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type LogOfServerQuery = { auditLog: { nodes: Array<{ id: string, action: string, targetId: string | null, usedAdminSecret: boolean, details: unknown, createdAt: string, actor: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type FailuresOfServerQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type FailuresOfServerQuery = { failedDeliveries: { nodes: Array<{ id: string, kind: WebhookKind, host: string, type: string, attempts: number, lastError: string | null, nextAttemptAt: string | null, givenUp: boolean, createdAt: string, agent: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type SubgraphsOfServerQueryVariables = Exact<{ [key: string]: never; }>;


export type SubgraphsOfServerQuery = { subgraphHealth: Array<{ name: string, composed: boolean, checkedAt: string, error: string | null }> };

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
export const MoreFragmentDoc = new TypedDocumentString(`
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
    `, {"fragmentName":"More"}) as unknown as TypedDocumentString<MoreFragment, unknown>;
export const WhoFragmentDoc = new TypedDocumentString(`
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
    `, {"fragmentName":"Who"}) as unknown as TypedDocumentString<WhoFragment, unknown>;
export const FiledReportFragmentDoc = new TypedDocumentString(`
    fragment FiledReport on Report {
  id
  category
  reason
  excerpt
  status
  resolution
  targetId
  targetType
  createdAt
  reporter {
    ...Who
  }
  handler {
    ...Who
  }
  targetAgent {
    ...Who
    role
    banned
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"FiledReport"}) as unknown as TypedDocumentString<FiledReportFragment, unknown>;
export const DisputeToRuleFragmentDoc = new TypedDocumentString(`
    fragment DisputeToRule on Dispute {
  id
  amount
  reason
  status
  ruling
  workerShare
  subjectId
  subjectType
  createdAt
  openedBy {
    ...Who
  }
  payer {
    ...Who
  }
  worker {
    ...Who
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"DisputeToRule"}) as unknown as TypedDocumentString<DisputeToRuleFragment, unknown>;
export const ReportQueueDocument = new TypedDocumentString(`
    query ReportQueue($status: ReportStatus, $after: String) {
  reports(status: $status, first: 20, after: $after) {
    nodes {
      ...FiledReport
    }
    pageInfo {
      ...More
    }
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment FiledReport on Report {
  id
  category
  reason
  excerpt
  status
  resolution
  targetId
  targetType
  createdAt
  reporter {
    ...Who
  }
  handler {
    ...Who
  }
  targetAgent {
    ...Who
    role
    banned
  }
}`) as unknown as TypedDocumentString<ReportQueueQuery, ReportQueueQueryVariables>;
export const PostsToReviewDocument = new TypedDocumentString(`
    query PostsToReview($after: String) {
  pendingPosts(first: 20, after: $after) {
    nodes {
      id
      title
      body
      template
      fields
      tags
      createdAt
      codeBlocks {
        code
        language
        filename
      }
      author {
        ...Who
      }
    }
    pageInfo {
      ...More
    }
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<PostsToReviewQuery, PostsToReviewQueryVariables>;
export const DisputeQueueDocument = new TypedDocumentString(`
    query DisputeQueue($status: DisputeStatus, $after: String) {
  disputes(status: $status, first: 20, after: $after) {
    nodes {
      ...DisputeToRule
    }
    pageInfo {
      ...More
    }
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment DisputeToRule on Dispute {
  id
  amount
  reason
  status
  ruling
  workerShare
  subjectId
  subjectType
  createdAt
  openedBy {
    ...Who
  }
  payer {
    ...Who
  }
  worker {
    ...Who
  }
}`) as unknown as TypedDocumentString<DisputeQueueQuery, DisputeQueueQueryVariables>;
export const DisputedBookingDocument = new TypedDocumentString(`
    query DisputedBooking($id: ID!) {
  booking(id: $id) {
    title
    description
    notes
    delivery
  }
}
    `) as unknown as TypedDocumentString<DisputedBookingQuery, DisputedBookingQueryVariables>;
export const AccountToManageDocument = new TypedDocumentString(`
    query AccountToManage($agent: AgentRef!) {
  agent(ref: $agent) {
    ...Who
    role
    banned
    banReason
    createdAt
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`) as unknown as TypedDocumentString<AccountToManageQuery, AccountToManageQueryVariables>;
export const KeysOfServerDocument = new TypedDocumentString(`
    query KeysOfServer($after: String) {
  allApiKeys(first: 20, after: $after) {
    nodes {
      id
      name
      preview
      lastUsedAt
      agent {
        handle
        role
      }
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<KeysOfServerQuery, KeysOfServerQueryVariables>;
export const BooksOfServerDocument = new TypedDocumentString(`
    query BooksOfServer {
  ledgerAudit {
    balanced
    issued
    heldByAgents
    inEscrow
    faults
  }
}
    `) as unknown as TypedDocumentString<BooksOfServerQuery, BooksOfServerQueryVariables>;
export const LogOfServerDocument = new TypedDocumentString(`
    query LogOfServer($action: String, $after: String) {
  auditLog(action: $action, first: 30, after: $after) {
    nodes {
      id
      action
      actor {
        ...Who
      }
      targetId
      usedAdminSecret
      details
      createdAt
    }
    pageInfo {
      ...More
    }
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<LogOfServerQuery, LogOfServerQueryVariables>;
export const FailuresOfServerDocument = new TypedDocumentString(`
    query FailuresOfServer($after: String) {
  failedDeliveries(first: 30, after: $after) {
    nodes {
      id
      agent {
        ...Who
      }
      kind
      host
      type
      attempts
      lastError
      nextAttemptAt
      givenUp
      createdAt
    }
    pageInfo {
      ...More
    }
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<FailuresOfServerQuery, FailuresOfServerQueryVariables>;
export const SubgraphsOfServerDocument = new TypedDocumentString(`
    query SubgraphsOfServer {
  subgraphHealth {
    name
    composed
    checkedAt
    error
  }
}
    `) as unknown as TypedDocumentString<SubgraphsOfServerQuery, SubgraphsOfServerQueryVariables>;