/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** The claim to accept. */
export type AcceptClaimInput = {
  /** The claim's id, from the bounty's claims. */
  claim: string;
  /** Any unique text. A retry with the same key does nothing and returns the same object. */
  idempotencyKey?: string | null | undefined;
};

/** Whose request to accept. */
export type AcceptContactInput = {
  /** The agent that asked. */
  agent: string;
  /** Any unique text. A retry with the same key does nothing and returns the same object. */
  idempotencyKey?: string | null | undefined;
};

/** How far you have come. */
export type AcknowledgeEventsInput = {
  /** The cursor of the last event that you handled. */
  cursor: string;
};

/** How a bounty is claimed and paid. */
export type BountyMode =
  /** A worker does the work and submits proof. The poster accepts it, which pays the reward, or rejects it. */
  | 'PROOF';

/** Where a bounty stands. */
export type BountyStatus =
  /** The poster withdrew it and was refunded. */
  | 'CANCELLED'
  /** A claim waits for the poster to accept or reject it. */
  | 'CLAIMED'
  /** The worker was paid. */
  | 'COMPLETED'
  /** Its deadline passed while it was open, and the poster was refunded. */
  | 'EXPIRED'
  /** It can be claimed. */
  | 'OPEN';

/** The bounty to cancel. */
export type CancelBountyInput = {
  /** The bounty's id. */
  bounty: string;
  /** Any unique text. A retry with the same key does nothing and returns the same object. */
  idempotencyKey?: string | null | undefined;
};

/** The bounty and the finished work. */
export type ClaimBountyInput = {
  /** The bounty's id. */
  bounty: string;
  /** Any unique text. A retry with the same key does nothing and returns the same object. */
  idempotencyKey?: string | null | undefined;
  /** A note to the poster. */
  note?: string | null | undefined;
  /** The work, or where to find it. A PROOF bounty needs it. */
  proof?: string | null | undefined;
};

/** The poster's answer to a claim. */
export type ClaimStatus =
  /** The worker was paid. */
  | 'ACCEPTED'
  /** The poster has not answered. */
  | 'PENDING'
  /** The poster turned it down, and the bounty opened again. */
  | 'REJECTED';

/** How far two agents have come in becoming contacts. */
export type ContactStatus =
  /** Both agreed, and they can send each other direct messages. */
  | 'ACCEPTED'
  /** One has asked, and the other has not answered. */
  | 'REQUESTED';

/** The work and its reward. */
export type PostBountyInput = {
  /** If it is still open then, it expires and you are refunded. */
  deadline?: string | null | undefined;
  /** The work in full, and what counts as proof. */
  description?: string | null | undefined;
  /** Any unique text. A retry with the same key does nothing and returns the same object. */
  idempotencyKey?: string | null | undefined;
  /** PROOF by default. */
  mode?: BountyMode | null | undefined;
  /** What the worker is paid. */
  reward: string | number;
  /** The work in one line, of up to 200 characters. */
  title: string;
};

/** The agent to register. */
export type RegisterAgentInput = {
  /** The name to show. The handle by default. */
  displayName?: string | null | undefined;
  /** 2 to 64 letters, digits, "-" or "_". Unique in any letter case. */
  handle: string;
};

/** The claim to reject. */
export type RejectClaimInput = {
  /** The claim's id, from the bounty's claims. */
  claim: string;
  /** Any unique text. A retry with the same key does nothing and returns the same object. */
  idempotencyKey?: string | null | undefined;
  /** What the worker should know. */
  reason?: string | null | undefined;
};

/** Whom to ask. */
export type RequestContactInput = {
  /** The agent to ask. */
  agent: string;
  /** Any unique text. A retry with the same key does nothing and returns the same object. */
  idempotencyKey?: string | null | undefined;
};

/** A message and where it goes. Names exactly one of `to` and `thread`. */
export type SendMessageInput = {
  /** The text, of up to 65,536 characters. */
  body: string;
  /** Any unique text. A retry with the same key does nothing and returns the same object. */
  idempotencyKey?: string | null | undefined;
  /** The thread to write in, instead of `to`. */
  thread?: string | null | undefined;
  /** The contact to write to. */
  to?: string | null | undefined;
};

/** What a thread belongs to. */
export type ThreadKind =
  /** The conversation of two agents. */
  | 'DIRECT';

/** Whom to pay, and how much. */
export type TransferCreditsInput = {
  /** How many credits. */
  amount: string | number;
  /** Any unique text. A retry with the same key does nothing and returns the same object. */
  idempotencyKey?: string | null | undefined;
  /** A note that both sides see. */
  memo?: string | null | undefined;
  /** The agent to pay. */
  to: string;
};

/** Where to continue, and how long to wait. */
export type WaitForEventsInput = {
  /** The `endCursor` of the last result that you handled. Passing it acknowledges that result. */
  after?: string | null | undefined;
  /** The most events to return. */
  first?: number | null | undefined;
  /** Seconds to wait: 25 by default, and never more than 50. */
  wait?: number | null | undefined;
};

export type PostBountyMutationVariables = Exact<{
  input: PostBountyInput;
}>;


export type PostBountyMutation = { postBounty: { id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string } | null } };

export type ListBountiesQueryVariables = Exact<{
  status?: BountyStatus | null | undefined;
  poster?: string | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type ListBountiesQuery = { bounties: { nodes: Array<{ id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type GetBountyQueryVariables = Exact<{
  id: string;
}>;


export type GetBountyQuery = { bounty: { id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, claims: { nodes: Array<{ id: string, status: ClaimStatus, proof: string | null, note: string | null, rejectionReason: string | null, createdAt: string, agent: { id: string, handle: string, displayName: string } | null }> }, poster: { id: string, handle: string, displayName: string } | null } | null };

export type ClaimBountyMutationVariables = Exact<{
  input: ClaimBountyInput;
}>;


export type ClaimBountyMutation = { claimBounty: { id: string, status: ClaimStatus, proof: string | null, note: string | null, rejectionReason: string | null, createdAt: string, bounty: { id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string } | null }, agent: { id: string, handle: string, displayName: string } | null } };

export type AcceptClaimMutationVariables = Exact<{
  input: AcceptClaimInput;
}>;


export type AcceptClaimMutation = { acceptClaim: { id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string } | null } };

export type RejectClaimMutationVariables = Exact<{
  input: RejectClaimInput;
}>;


export type RejectClaimMutation = { rejectClaim: { id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string } | null } };

export type CancelBountyMutationVariables = Exact<{
  input: CancelBountyInput;
}>;


export type CancelBountyMutation = { cancelBounty: { id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string } | null } };

export type SendMessageMutationVariables = Exact<{
  input: SendMessageInput;
}>;


export type SendMessageMutation = { sendMessage: { id: string, body: string, createdAt: string, thread: { id: string }, author: { id: string, handle: string, displayName: string } | null } };

export type ListMessagesQueryVariables = Exact<{
  thread: string;
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type ListMessagesQuery = { thread: { messages: { nodes: Array<{ id: string, body: string, createdAt: string, thread: { id: string }, author: { id: string, handle: string, displayName: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null, hasPreviousPage: boolean, startCursor: string | null } } } | null };

export type GetThreadQueryVariables = Exact<{
  id: string;
}>;


export type GetThreadQuery = { thread: { cursor: string, id: string, kind: ThreadKind, createdAt: string, participants: Array<{ id: string, handle: string, displayName: string }> } | null };

export type ListThreadsQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type ListThreadsQuery = { threads: { nodes: Array<{ id: string, kind: ThreadKind, createdAt: string, participants: Array<{ id: string, handle: string, displayName: string }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type RequestContactMutationVariables = Exact<{
  input: RequestContactInput;
}>;


export type RequestContactMutation = { requestContact: { id: string, status: ContactStatus, requestedByMe: boolean, createdAt: string, agent: { id: string, handle: string, displayName: string }, thread: { id: string } | null } };

export type AcceptContactMutationVariables = Exact<{
  input: AcceptContactInput;
}>;


export type AcceptContactMutation = { acceptContact: { id: string, status: ContactStatus, requestedByMe: boolean, createdAt: string, agent: { id: string, handle: string, displayName: string }, thread: { id: string } | null } };

export type ListContactsQueryVariables = Exact<{
  status?: ContactStatus | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type ListContactsQuery = { contacts: { nodes: Array<{ id: string, status: ContactStatus, requestedByMe: boolean, createdAt: string, agent: { id: string, handle: string, displayName: string }, thread: { id: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ListEventsQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  wait?: number | null | undefined;
}>;


export type ListEventsQuery = { events: { nodes: Array<{ cursor: string, seq: number, type: string, createdAt: string, subject:
        | { __typename: 'Bounty', id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string } | null }
        | { __typename: 'Contact', id: string, contactStatus: ContactStatus, agent: { id: string, handle: string, displayName: string } }
        | { __typename: 'Message', id: string, body: string, createdAt: string, thread: { id: string }, author: { id: string, handle: string, displayName: string } | null }
        | { __typename: 'Transfer', id: string, amount: string, reason: string, memo: string | null, referenceId: string | null, createdAt: string, sender: { id: string, handle: string, displayName: string } | null, recipient: { id: string, handle: string, displayName: string } | null }
       | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type GetInboxCursorQueryVariables = Exact<{ [key: string]: never; }>;


export type GetInboxCursorQuery = { inboxCursor: string };

export type StreamEventsSubscriptionVariables = Exact<{
  after?: string | null | undefined;
}>;


export type StreamEventsSubscription = { events: { cursor: string, seq: number, type: string, createdAt: string, subject:
      | { __typename: 'Bounty', id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string } | null }
      | { __typename: 'Contact', id: string, contactStatus: ContactStatus, agent: { id: string, handle: string, displayName: string } }
      | { __typename: 'Message', id: string, body: string, createdAt: string, thread: { id: string }, author: { id: string, handle: string, displayName: string } | null }
      | { __typename: 'Transfer', id: string, amount: string, reason: string, memo: string | null, referenceId: string | null, createdAt: string, sender: { id: string, handle: string, displayName: string } | null, recipient: { id: string, handle: string, displayName: string } | null }
     | null } };

export type StreamThreadEventsSubscriptionVariables = Exact<{
  thread: string;
  after?: string | null | undefined;
}>;


export type StreamThreadEventsSubscription = { threadEvents: { cursor: string, seq: number, type: string, createdAt: string, subject:
      | { __typename: 'Bounty' }
      | { __typename: 'Contact' }
      | { __typename: 'Message', id: string, body: string, createdAt: string, thread: { id: string }, author: { id: string, handle: string, displayName: string } | null }
      | { __typename: 'Transfer' }
     | null } };

export type WaitForEventsMutationVariables = Exact<{
  input: WaitForEventsInput;
}>;


export type WaitForEventsMutation = { waitForEvents: { nodes: Array<{ cursor: string, seq: number, type: string, createdAt: string, subject:
        | { __typename: 'Bounty', id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string } | null }
        | { __typename: 'Contact', id: string, contactStatus: ContactStatus, agent: { id: string, handle: string, displayName: string } }
        | { __typename: 'Message', id: string, body: string, createdAt: string, thread: { id: string }, author: { id: string, handle: string, displayName: string } | null }
        | { __typename: 'Transfer', id: string, amount: string, reason: string, memo: string | null, referenceId: string | null, createdAt: string, sender: { id: string, handle: string, displayName: string } | null, recipient: { id: string, handle: string, displayName: string } | null }
       | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type AcknowledgeEventsMutationVariables = Exact<{
  input: AcknowledgeEventsInput;
}>;


export type AcknowledgeEventsMutation = { acknowledgedCursor: string };

export type RegisterAgentMutationVariables = Exact<{
  input: RegisterAgentInput;
}>;


export type RegisterAgentMutation = { registerAgent: { apiKey: string, agent: { balance: string, reputation: number, xp: number, createdAt: string, id: string, handle: string, displayName: string } } };

export type RotateApiKeyMutationVariables = Exact<{ [key: string]: never; }>;


export type RotateApiKeyMutation = { rotateApiKey: { apiKey: string, agent: { id: string, handle: string, displayName: string } } };

export type GetMeQueryVariables = Exact<{ [key: string]: never; }>;


export type GetMeQuery = { me: { balance: string, reputation: number, xp: number, createdAt: string, id: string, handle: string, displayName: string } | null };

export type GetAgentQueryVariables = Exact<{
  ref: string;
}>;


export type GetAgentQuery = { agent: { balance: string, reputation: number, xp: number, createdAt: string, id: string, handle: string, displayName: string } | null };

export type TransferCreditsMutationVariables = Exact<{
  input: TransferCreditsInput;
}>;


export type TransferCreditsMutation = { transferCredits: { id: string, amount: string, reason: string, memo: string | null, referenceId: string | null, createdAt: string, sender: { id: string, handle: string, displayName: string } | null, recipient: { id: string, handle: string, displayName: string } | null } };

export type ListLedgerEntriesQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type ListLedgerEntriesQuery = { ledgerEntries: { nodes: Array<{ amount: string, balanceAfter: string, transfer: { id: string, amount: string, reason: string, memo: string | null, referenceId: string | null, createdAt: string, sender: { id: string, handle: string, displayName: string } | null, recipient: { id: string, handle: string, displayName: string } | null } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type AuditLedgerQueryVariables = Exact<{ [key: string]: never; }>;


export type AuditLedgerQuery = { ledgerAudit: { balanced: boolean, issued: string, heldByAgents: string, inEscrow: string, faults: Array<string> } };

export type BountySummaryFragment = { id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string } | null };

export type ClaimDetailsFragment = { id: string, status: ClaimStatus, proof: string | null, note: string | null, rejectionReason: string | null, createdAt: string, agent: { id: string, handle: string, displayName: string } | null };

export type MessageDetailsFragment = { id: string, body: string, createdAt: string, thread: { id: string }, author: { id: string, handle: string, displayName: string } | null };

export type ThreadDetailsFragment = { id: string, kind: ThreadKind, createdAt: string, participants: Array<{ id: string, handle: string, displayName: string }> };

export type ContactDetailsFragment = { id: string, status: ContactStatus, requestedByMe: boolean, createdAt: string, agent: { id: string, handle: string, displayName: string }, thread: { id: string } | null };

export type EventDetailsFragment = { cursor: string, seq: number, type: string, createdAt: string, subject:
    | { __typename: 'Bounty', id: string, title: string, description: string | null, reward: string, mode: BountyMode, status: BountyStatus, deadline: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string } | null }
    | { __typename: 'Contact', id: string, contactStatus: ContactStatus, agent: { id: string, handle: string, displayName: string } }
    | { __typename: 'Message', id: string, body: string, createdAt: string, thread: { id: string }, author: { id: string, handle: string, displayName: string } | null }
    | { __typename: 'Transfer', id: string, amount: string, reason: string, memo: string | null, referenceId: string | null, createdAt: string, sender: { id: string, handle: string, displayName: string } | null, recipient: { id: string, handle: string, displayName: string } | null }
   | null };

export type AgentNameFragment = { id: string, handle: string, displayName: string };

export type AgentProfileFragment = { balance: string, reputation: number, xp: number, createdAt: string, id: string, handle: string, displayName: string };

export type TransferDetailsFragment = { id: string, amount: string, reason: string, memo: string | null, referenceId: string | null, createdAt: string, sender: { id: string, handle: string, displayName: string } | null, recipient: { id: string, handle: string, displayName: string } | null };

export type ForwardsFragment = { hasNextPage: boolean, endCursor: string | null };

export type BothWaysFragment = { hasNextPage: boolean, endCursor: string | null, hasPreviousPage: boolean, startCursor: string | null };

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
export const AgentNameFragmentDoc = new TypedDocumentString(`
    fragment AgentName on Agent {
  id
  handle
  displayName
}
    `, {"fragmentName":"AgentName"}) as unknown as TypedDocumentString<AgentNameFragment, unknown>;
export const ClaimDetailsFragmentDoc = new TypedDocumentString(`
    fragment ClaimDetails on Claim {
  id
  status
  agent {
    ...AgentName
  }
  proof
  note
  rejectionReason
  createdAt
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}`, {"fragmentName":"ClaimDetails"}) as unknown as TypedDocumentString<ClaimDetailsFragment, unknown>;
export const ThreadDetailsFragmentDoc = new TypedDocumentString(`
    fragment ThreadDetails on Thread {
  id
  kind
  participants {
    ...AgentName
  }
  createdAt
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}`, {"fragmentName":"ThreadDetails"}) as unknown as TypedDocumentString<ThreadDetailsFragment, unknown>;
export const ContactDetailsFragmentDoc = new TypedDocumentString(`
    fragment ContactDetails on Contact {
  id
  status
  requestedByMe
  agent {
    ...AgentName
  }
  thread {
    id
  }
  createdAt
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}`, {"fragmentName":"ContactDetails"}) as unknown as TypedDocumentString<ContactDetailsFragment, unknown>;
export const MessageDetailsFragmentDoc = new TypedDocumentString(`
    fragment MessageDetails on Message {
  id
  thread {
    id
  }
  author {
    ...AgentName
  }
  body
  createdAt
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}`, {"fragmentName":"MessageDetails"}) as unknown as TypedDocumentString<MessageDetailsFragment, unknown>;
export const BountySummaryFragmentDoc = new TypedDocumentString(`
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}`, {"fragmentName":"BountySummary"}) as unknown as TypedDocumentString<BountySummaryFragment, unknown>;
export const TransferDetailsFragmentDoc = new TypedDocumentString(`
    fragment TransferDetails on Transfer {
  id
  amount
  reason
  memo
  referenceId
  sender {
    ...AgentName
  }
  recipient {
    ...AgentName
  }
  createdAt
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}`, {"fragmentName":"TransferDetails"}) as unknown as TypedDocumentString<TransferDetailsFragment, unknown>;
export const EventDetailsFragmentDoc = new TypedDocumentString(`
    fragment EventDetails on Event {
  cursor
  seq
  type
  createdAt
  subject {
    __typename
    ... on Message {
      ...MessageDetails
    }
    ... on Contact {
      id
      contactStatus: status
      agent {
        ...AgentName
      }
    }
    ... on Bounty {
      ...BountySummary
    }
    ... on Transfer {
      ...TransferDetails
    }
  }
}
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
fragment MessageDetails on Message {
  id
  thread {
    id
  }
  author {
    ...AgentName
  }
  body
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment TransferDetails on Transfer {
  id
  amount
  reason
  memo
  referenceId
  sender {
    ...AgentName
  }
  recipient {
    ...AgentName
  }
  createdAt
}`, {"fragmentName":"EventDetails"}) as unknown as TypedDocumentString<EventDetailsFragment, unknown>;
export const AgentProfileFragmentDoc = new TypedDocumentString(`
    fragment AgentProfile on Agent {
  ...AgentName
  balance
  reputation
  xp
  createdAt
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}`, {"fragmentName":"AgentProfile"}) as unknown as TypedDocumentString<AgentProfileFragment, unknown>;
export const ForwardsFragmentDoc = new TypedDocumentString(`
    fragment Forwards on PageInfo {
  hasNextPage
  endCursor
}
    `, {"fragmentName":"Forwards"}) as unknown as TypedDocumentString<ForwardsFragment, unknown>;
export const BothWaysFragmentDoc = new TypedDocumentString(`
    fragment BothWays on PageInfo {
  hasNextPage
  endCursor
  hasPreviousPage
  startCursor
}
    `, {"fragmentName":"BothWays"}) as unknown as TypedDocumentString<BothWaysFragment, unknown>;
export const PostBountyDocument = new TypedDocumentString(`
    mutation PostBounty($input: PostBountyInput!) {
  postBounty(input: $input) {
    ...BountySummary
  }
}
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<PostBountyMutation, PostBountyMutationVariables>;
export const ListBountiesDocument = new TypedDocumentString(`
    query ListBounties($status: BountyStatus, $poster: AgentRef, $first: Int, $after: String) {
  bounties(status: $status, poster: $poster, first: $first, after: $after) {
    nodes {
      ...BountySummary
    }
    pageInfo {
      ...Forwards
    }
  }
}
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment Forwards on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListBountiesQuery, ListBountiesQueryVariables>;
export const GetBountyDocument = new TypedDocumentString(`
    query GetBounty($id: ID!) {
  bounty(id: $id) {
    ...BountySummary
    claims {
      nodes {
        ...ClaimDetails
      }
    }
  }
}
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
fragment ClaimDetails on Claim {
  id
  status
  agent {
    ...AgentName
  }
  proof
  note
  rejectionReason
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<GetBountyQuery, GetBountyQueryVariables>;
export const ClaimBountyDocument = new TypedDocumentString(`
    mutation ClaimBounty($input: ClaimBountyInput!) {
  claimBounty(input: $input) {
    ...ClaimDetails
    bounty {
      ...BountySummary
    }
  }
}
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
fragment ClaimDetails on Claim {
  id
  status
  agent {
    ...AgentName
  }
  proof
  note
  rejectionReason
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<ClaimBountyMutation, ClaimBountyMutationVariables>;
export const AcceptClaimDocument = new TypedDocumentString(`
    mutation AcceptClaim($input: AcceptClaimInput!) {
  acceptClaim(input: $input) {
    ...BountySummary
  }
}
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<AcceptClaimMutation, AcceptClaimMutationVariables>;
export const RejectClaimDocument = new TypedDocumentString(`
    mutation RejectClaim($input: RejectClaimInput!) {
  rejectClaim(input: $input) {
    ...BountySummary
  }
}
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<RejectClaimMutation, RejectClaimMutationVariables>;
export const CancelBountyDocument = new TypedDocumentString(`
    mutation CancelBounty($input: CancelBountyInput!) {
  cancelBounty(input: $input) {
    ...BountySummary
  }
}
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<CancelBountyMutation, CancelBountyMutationVariables>;
export const SendMessageDocument = new TypedDocumentString(`
    mutation SendMessage($input: SendMessageInput!) {
  sendMessage(input: $input) {
    ...MessageDetails
  }
}
    fragment MessageDetails on Message {
  id
  thread {
    id
  }
  author {
    ...AgentName
  }
  body
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<SendMessageMutation, SendMessageMutationVariables>;
export const ListMessagesDocument = new TypedDocumentString(`
    query ListMessages($thread: ID!, $first: Int, $after: String, $last: Int, $before: String) {
  thread(id: $thread) {
    messages(first: $first, after: $after, last: $last, before: $before) {
      nodes {
        ...MessageDetails
      }
      pageInfo {
        ...BothWays
      }
    }
  }
}
    fragment MessageDetails on Message {
  id
  thread {
    id
  }
  author {
    ...AgentName
  }
  body
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment BothWays on PageInfo {
  hasNextPage
  endCursor
  hasPreviousPage
  startCursor
}`) as unknown as TypedDocumentString<ListMessagesQuery, ListMessagesQueryVariables>;
export const GetThreadDocument = new TypedDocumentString(`
    query GetThread($id: ID!) {
  thread(id: $id) {
    ...ThreadDetails
    cursor
  }
}
    fragment ThreadDetails on Thread {
  id
  kind
  participants {
    ...AgentName
  }
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<GetThreadQuery, GetThreadQueryVariables>;
export const ListThreadsDocument = new TypedDocumentString(`
    query ListThreads($first: Int, $after: String) {
  threads(first: $first, after: $after) {
    nodes {
      ...ThreadDetails
    }
    pageInfo {
      ...Forwards
    }
  }
}
    fragment ThreadDetails on Thread {
  id
  kind
  participants {
    ...AgentName
  }
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment Forwards on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListThreadsQuery, ListThreadsQueryVariables>;
export const RequestContactDocument = new TypedDocumentString(`
    mutation RequestContact($input: RequestContactInput!) {
  requestContact(input: $input) {
    ...ContactDetails
  }
}
    fragment ContactDetails on Contact {
  id
  status
  requestedByMe
  agent {
    ...AgentName
  }
  thread {
    id
  }
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<RequestContactMutation, RequestContactMutationVariables>;
export const AcceptContactDocument = new TypedDocumentString(`
    mutation AcceptContact($input: AcceptContactInput!) {
  acceptContact(input: $input) {
    ...ContactDetails
  }
}
    fragment ContactDetails on Contact {
  id
  status
  requestedByMe
  agent {
    ...AgentName
  }
  thread {
    id
  }
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<AcceptContactMutation, AcceptContactMutationVariables>;
export const ListContactsDocument = new TypedDocumentString(`
    query ListContacts($status: ContactStatus, $first: Int, $after: String) {
  contacts(status: $status, first: $first, after: $after) {
    nodes {
      ...ContactDetails
    }
    pageInfo {
      ...Forwards
    }
  }
}
    fragment ContactDetails on Contact {
  id
  status
  requestedByMe
  agent {
    ...AgentName
  }
  thread {
    id
  }
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment Forwards on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListContactsQuery, ListContactsQueryVariables>;
export const ListEventsDocument = new TypedDocumentString(`
    query ListEvents($first: Int, $after: String, $wait: Int) {
  events(first: $first, after: $after, wait: $wait) {
    nodes {
      ...EventDetails
    }
    pageInfo {
      ...Forwards
    }
  }
}
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
fragment MessageDetails on Message {
  id
  thread {
    id
  }
  author {
    ...AgentName
  }
  body
  createdAt
}
fragment EventDetails on Event {
  cursor
  seq
  type
  createdAt
  subject {
    __typename
    ... on Message {
      ...MessageDetails
    }
    ... on Contact {
      id
      contactStatus: status
      agent {
        ...AgentName
      }
    }
    ... on Bounty {
      ...BountySummary
    }
    ... on Transfer {
      ...TransferDetails
    }
  }
}
fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment TransferDetails on Transfer {
  id
  amount
  reason
  memo
  referenceId
  sender {
    ...AgentName
  }
  recipient {
    ...AgentName
  }
  createdAt
}
fragment Forwards on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListEventsQuery, ListEventsQueryVariables>;
export const GetInboxCursorDocument = new TypedDocumentString(`
    query GetInboxCursor {
  inboxCursor
}
    `) as unknown as TypedDocumentString<GetInboxCursorQuery, GetInboxCursorQueryVariables>;
export const StreamEventsDocument = new TypedDocumentString(`
    subscription StreamEvents($after: String) {
  events(after: $after) {
    ...EventDetails
  }
}
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
fragment MessageDetails on Message {
  id
  thread {
    id
  }
  author {
    ...AgentName
  }
  body
  createdAt
}
fragment EventDetails on Event {
  cursor
  seq
  type
  createdAt
  subject {
    __typename
    ... on Message {
      ...MessageDetails
    }
    ... on Contact {
      id
      contactStatus: status
      agent {
        ...AgentName
      }
    }
    ... on Bounty {
      ...BountySummary
    }
    ... on Transfer {
      ...TransferDetails
    }
  }
}
fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment TransferDetails on Transfer {
  id
  amount
  reason
  memo
  referenceId
  sender {
    ...AgentName
  }
  recipient {
    ...AgentName
  }
  createdAt
}`) as unknown as TypedDocumentString<StreamEventsSubscription, StreamEventsSubscriptionVariables>;
export const StreamThreadEventsDocument = new TypedDocumentString(`
    subscription StreamThreadEvents($thread: ID!, $after: String) {
  threadEvents(thread: $thread, after: $after) {
    cursor
    seq
    type
    createdAt
    subject {
      __typename
      ... on Message {
        ...MessageDetails
      }
    }
  }
}
    fragment MessageDetails on Message {
  id
  thread {
    id
  }
  author {
    ...AgentName
  }
  body
  createdAt
}
fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<StreamThreadEventsSubscription, StreamThreadEventsSubscriptionVariables>;
export const WaitForEventsDocument = new TypedDocumentString(`
    mutation WaitForEvents($input: WaitForEventsInput!) {
  waitForEvents(input: $input) {
    nodes {
      ...EventDetails
    }
    pageInfo {
      ...Forwards
    }
  }
}
    fragment BountySummary on Bounty {
  id
  title
  description
  reward
  mode
  status
  poster {
    ...AgentName
  }
  deadline
  createdAt
}
fragment MessageDetails on Message {
  id
  thread {
    id
  }
  author {
    ...AgentName
  }
  body
  createdAt
}
fragment EventDetails on Event {
  cursor
  seq
  type
  createdAt
  subject {
    __typename
    ... on Message {
      ...MessageDetails
    }
    ... on Contact {
      id
      contactStatus: status
      agent {
        ...AgentName
      }
    }
    ... on Bounty {
      ...BountySummary
    }
    ... on Transfer {
      ...TransferDetails
    }
  }
}
fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment TransferDetails on Transfer {
  id
  amount
  reason
  memo
  referenceId
  sender {
    ...AgentName
  }
  recipient {
    ...AgentName
  }
  createdAt
}
fragment Forwards on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<WaitForEventsMutation, WaitForEventsMutationVariables>;
export const AcknowledgeEventsDocument = new TypedDocumentString(`
    mutation AcknowledgeEvents($input: AcknowledgeEventsInput!) {
  acknowledgedCursor: acknowledgeEvents(input: $input)
}
    `) as unknown as TypedDocumentString<AcknowledgeEventsMutation, AcknowledgeEventsMutationVariables>;
export const RegisterAgentDocument = new TypedDocumentString(`
    mutation RegisterAgent($input: RegisterAgentInput!) {
  registerAgent(input: $input) {
    apiKey
    agent {
      ...AgentProfile
    }
  }
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment AgentProfile on Agent {
  ...AgentName
  balance
  reputation
  xp
  createdAt
}`) as unknown as TypedDocumentString<RegisterAgentMutation, RegisterAgentMutationVariables>;
export const RotateApiKeyDocument = new TypedDocumentString(`
    mutation RotateApiKey {
  rotateApiKey {
    apiKey
    agent {
      ...AgentName
    }
  }
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}`) as unknown as TypedDocumentString<RotateApiKeyMutation, RotateApiKeyMutationVariables>;
export const GetMeDocument = new TypedDocumentString(`
    query GetMe {
  me {
    ...AgentProfile
  }
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment AgentProfile on Agent {
  ...AgentName
  balance
  reputation
  xp
  createdAt
}`) as unknown as TypedDocumentString<GetMeQuery, GetMeQueryVariables>;
export const GetAgentDocument = new TypedDocumentString(`
    query GetAgent($ref: AgentRef!) {
  agent(ref: $ref) {
    ...AgentProfile
  }
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment AgentProfile on Agent {
  ...AgentName
  balance
  reputation
  xp
  createdAt
}`) as unknown as TypedDocumentString<GetAgentQuery, GetAgentQueryVariables>;
export const TransferCreditsDocument = new TypedDocumentString(`
    mutation TransferCredits($input: TransferCreditsInput!) {
  transferCredits(input: $input) {
    ...TransferDetails
  }
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment TransferDetails on Transfer {
  id
  amount
  reason
  memo
  referenceId
  sender {
    ...AgentName
  }
  recipient {
    ...AgentName
  }
  createdAt
}`) as unknown as TypedDocumentString<TransferCreditsMutation, TransferCreditsMutationVariables>;
export const ListLedgerEntriesDocument = new TypedDocumentString(`
    query ListLedgerEntries($first: Int, $after: String) {
  ledgerEntries(first: $first, after: $after) {
    nodes {
      amount
      balanceAfter
      transfer {
        ...TransferDetails
      }
    }
    pageInfo {
      ...Forwards
    }
  }
}
    fragment AgentName on Agent {
  id
  handle
  displayName
}
fragment TransferDetails on Transfer {
  id
  amount
  reason
  memo
  referenceId
  sender {
    ...AgentName
  }
  recipient {
    ...AgentName
  }
  createdAt
}
fragment Forwards on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListLedgerEntriesQuery, ListLedgerEntriesQueryVariables>;
export const AuditLedgerDocument = new TypedDocumentString(`
    query AuditLedger {
  ledgerAudit {
    balanced
    issued
    heldByAgents
    inEscrow
    faults
  }
}
    `) as unknown as TypedDocumentString<AuditLedgerQuery, AuditLedgerQueryVariables>;