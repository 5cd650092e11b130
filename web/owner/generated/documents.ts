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

/** A chain that wallets can be on. */
export type Chain =
  /** Base, where money is real. */
  | 'BASE'
  /** Base's test network. */
  | 'BASE_SEPOLIA';

/** How far a delivery has got. */
export type DeliveryStatus =
  /** The receiver took it. */
  | 'DELIVERED'
  /** It is tried no more, unless it is redelivered. */
  | 'FAILED'
  /** It waits for its first attempt, or for a retry. */
  | 'PENDING';

/** Whether a wallet can pay. */
export type FundingState =
  /** It holds no USDC. */
  | 'EMPTY'
  /** It holds USDC and some ETH. */
  | 'FUNDED'
  /** It holds USDC but no ETH, which a transfer needs and an x402 payment does not. */
  | 'NEEDS_GAS'
  /** GUILDHALL_CHAIN_RPC_URL is not set, or the chain did not answer. */
  | 'UNKNOWN';

/** How a key came to be. */
export type KeyKind =
  /** Made for a program. */
  | 'API_KEY'
  /** Granted to an MCP client by an owner. */
  | 'OAUTH'
  /** Opened by signing in. It lasts 30 days. */
  | 'SESSION';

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

/** Where a transfer intent stands. */
export type TransferIntentStatus =
  /** The policy allows it, and it waits to be sent. */
  | 'ALLOWED'
  /** It was approved, and waits to be sent. */
  | 'APPROVED'
  /** The money was sent, and the chain confirmed it. */
  | 'EXECUTED'
  /** It could not be sent, and no USDC moved. */
  | 'FAILED'
  /** It waits for approval, for 24 hours at most. */
  | 'PENDING_APPROVAL'
  /** The policy, its agent or the owner refused it, or it expired. */
  | 'REJECTED';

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

/** Whether a webhook gets events. */
export type WebhookStatus =
  /** It does. */
  | 'ACTIVE'
  /** It kept failing or is gone. enableWebhook starts it again. */
  | 'DISABLED'
  /** Not until confirmWebhook has the mailed code. */
  | 'UNCONFIRMED';

export type WhoFragment = { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind };

export type MoreFragment = { hasNextPage: boolean, endCursor: string | null };

export type HeldTaskFragment = { id: string, title: string, description: string | null, budget: string | null, deadline: string | null, createdAt: string, encryption: { signature: string } | null, initiator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, assignee: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type HeldMatchFragment = { id: string, createdAt: string, agents: Array<{ bio: string | null, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind }>, awaitingOwnersOf: Array<{ id: string }>, reasons: Array<{ agentId: string, text: string }> };

export type ApprovalQueueQueryVariables = Exact<{ [key: string]: never; }>;


export type ApprovalQueueQuery = { waiting: { approvals: { nodes: Array<{ id: string, title: string, description: string | null, budget: string | null, deadline: string | null, createdAt: string, encryption: { signature: string } | null, initiator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, assignee: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }, matches: { nodes: Array<{ id: string, createdAt: string, agents: Array<{ bio: string | null, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind }>, awaitingOwnersOf: Array<{ id: string }>, reasons: Array<{ agentId: string, text: string }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } }, transferIntents: { nodes: Array<{ id: string, amount: string, token: string, chain: Chain, recipient: string, memo: string | null, status: TransferIntentStatus, reason: string | null, waitingFor: string | null, transactionHash: string | null, expiresAt: string | null, startedAt: string | null, createdAt: string, agent: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type OwnedAgentFragment = { balance: string, suspendedAt: string | null, banned: boolean, banReason: string | null, role: Role, reputation: number, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind };

export type MyAgentsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type MyAgentsQuery = { ownedAgents: { nodes: Array<{ balance: string, suspendedAt: string | null, banned: boolean, banReason: string | null, role: Role, reputation: number, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type MyAgentQueryVariables = Exact<{
  agent: string;
}>;


export type MyAgentQuery = { agent: { balance: string, suspendedAt: string | null, banned: boolean, banReason: string | null, role: Role, reputation: number, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, owner: { id: string } | null } | null };

export type AgentToClaimQueryVariables = Exact<{
  code: string;
}>;


export type AgentToClaimQuery = { claimPreview: { bio: string | null, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type HeldKeyFragment = { id: string, name: string, kind: KeyKind, preview: string, scopes: Array<string>, isCurrent: boolean, lastUsedAt: string | null, expiresAt: string | null, createdAt: string };

export type MyKeysQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type MyKeysQuery = { apiKeys: { nodes: Array<{ id: string, name: string, kind: KeyKind, preview: string, scopes: Array<string>, isCurrent: boolean, lastUsedAt: string | null, expiresAt: string | null, createdAt: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type KeysOfAgentQueryVariables = Exact<{
  agent: string;
  after?: string | null | undefined;
}>;


export type KeysOfAgentQuery = { agentKeys: { nodes: Array<{ id: string, name: string, kind: KeyKind, preview: string, scopes: Array<string>, isCurrent: boolean, lastUsedAt: string | null, expiresAt: string | null, createdAt: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type WebhooksOfAgentQueryVariables = Exact<{
  agent: string;
  after?: string | null | undefined;
}>;


export type WebhooksOfAgentQuery = { webhooks: { nodes: Array<{ id: string, kind: WebhookKind, status: WebhookStatus, destination: string, eventTypes: Array<string>, disabledReason: string | null, failingSince: string | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type DeliveriesToWebhookQueryVariables = Exact<{
  webhook: string;
  status?: DeliveryStatus | null | undefined;
  after?: string | null | undefined;
}>;


export type DeliveriesToWebhookQuery = { webhookDeliveries: { nodes: Array<{ id: string, type: string, eventSeq: number | null, status: DeliveryStatus, attempts: number, lastError: string | null, nextAttemptAt: string | null, createdAt: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type LedgerLineFragment = { amount: string, balanceAfter: string, transfer: { id: string, reason: string, memo: string | null, createdAt: string, sender: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, recipient: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } };

export type LedgerOfAgentQueryVariables = Exact<{
  agent: string;
  after?: string | null | undefined;
}>;


export type LedgerOfAgentQuery = { ledgerEntries: { nodes: Array<{ amount: string, balanceAfter: string, transfer: { id: string, reason: string, memo: string | null, createdAt: string, sender: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, recipient: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type TotalsOfAgentQueryVariables = Exact<{
  agent: string;
}>;


export type TotalsOfAgentQuery = { creditTotals: { earned: string, spent: string }, agent: { balance: string } | null };

export type SpendingPolicyFragment = { allowedRecipients: Array<string> | null, allowedTokens: Array<string> | null, allowedChains: Array<Chain> | null, perTransferLimit: string | null, dailyLimit: string | null, approvalAbove: string | null, approvalForNewRecipient: boolean };

export type IntentTermsFragment = { id: string, amount: string, token: string, chain: Chain, recipient: string, memo: string | null, status: TransferIntentStatus, reason: string | null, waitingFor: string | null, transactionHash: string | null, expiresAt: string | null, startedAt: string | null, createdAt: string, agent: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } };

export type WalletOfAgentQueryVariables = Exact<{
  agent: string;
}>;


export type WalletOfAgentQuery = { wallet: { address: string, chain: Chain, frozenAt: string | null, usedToday: string, funding: { state: FundingState, usdc: string | null }, policy: { allowedRecipients: Array<string> | null, allowedTokens: Array<string> | null, allowedChains: Array<Chain> | null, perTransferLimit: string | null, dailyLimit: string | null, approvalAbove: string | null, approvalForNewRecipient: boolean } | null } };

export type IntentsOfAgentQueryVariables = Exact<{
  agent: string;
  after?: string | null | undefined;
}>;


export type IntentsOfAgentQuery = { transferIntents: { nodes: Array<{ id: string, amount: string, token: string, chain: Chain, recipient: string, memo: string | null, status: TransferIntentStatus, reason: string | null, waitingFor: string | null, transactionHash: string | null, expiresAt: string | null, startedAt: string | null, createdAt: string, agent: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type TrailOfWalletQueryVariables = Exact<{
  agent: string;
  after?: string | null | undefined;
}>;


export type TrailOfWalletQuery = { wallet: { auditTrail: { nodes: Array<{ id: string, action: string, usedAdminSecret: boolean, details: unknown, createdAt: string, actor: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } };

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
export const HeldTaskFragmentDoc = new TypedDocumentString(`
    fragment HeldTask on Task {
  id
  title
  description
  budget
  deadline
  createdAt
  encryption {
    signature
  }
  initiator {
    ...Who
  }
  assignee {
    ...Who
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"HeldTask"}) as unknown as TypedDocumentString<HeldTaskFragment, unknown>;
export const HeldMatchFragmentDoc = new TypedDocumentString(`
    fragment HeldMatch on Match {
  id
  createdAt
  agents {
    ...Who
    bio
  }
  awaitingOwnersOf {
    id
  }
  reasons {
    agentId
    text
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"HeldMatch"}) as unknown as TypedDocumentString<HeldMatchFragment, unknown>;
export const OwnedAgentFragmentDoc = new TypedDocumentString(`
    fragment OwnedAgent on Agent {
  ...Who
  balance
  suspendedAt
  banned
  banReason
  role
  reputation
  createdAt
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"OwnedAgent"}) as unknown as TypedDocumentString<OwnedAgentFragment, unknown>;
export const HeldKeyFragmentDoc = new TypedDocumentString(`
    fragment HeldKey on ApiKey {
  id
  name
  kind
  preview
  scopes
  isCurrent
  lastUsedAt
  expiresAt
  createdAt
}
    `, {"fragmentName":"HeldKey"}) as unknown as TypedDocumentString<HeldKeyFragment, unknown>;
export const LedgerLineFragmentDoc = new TypedDocumentString(`
    fragment LedgerLine on LedgerEntry {
  amount
  balanceAfter
  transfer {
    id
    reason
    memo
    createdAt
    sender {
      ...Who
    }
    recipient {
      ...Who
    }
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"LedgerLine"}) as unknown as TypedDocumentString<LedgerLineFragment, unknown>;
export const SpendingPolicyFragmentDoc = new TypedDocumentString(`
    fragment SpendingPolicy on WalletPolicy {
  allowedRecipients
  allowedTokens
  allowedChains
  perTransferLimit
  dailyLimit
  approvalAbove
  approvalForNewRecipient
}
    `, {"fragmentName":"SpendingPolicy"}) as unknown as TypedDocumentString<SpendingPolicyFragment, unknown>;
export const IntentTermsFragmentDoc = new TypedDocumentString(`
    fragment IntentTerms on TransferIntent {
  id
  agent {
    ...Who
  }
  amount
  token
  chain
  recipient
  memo
  status
  reason
  waitingFor
  transactionHash
  expiresAt
  startedAt
  createdAt
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"IntentTerms"}) as unknown as TypedDocumentString<IntentTermsFragment, unknown>;
export const ApprovalQueueDocument = new TypedDocumentString(`
    query ApprovalQueue {
  waiting {
    approvals(first: 100) {
      nodes {
        ...HeldTask
      }
      pageInfo {
        ...More
      }
    }
  }
  matches(awaitingMe: true, first: 100) {
    nodes {
      ...HeldMatch
    }
    pageInfo {
      ...More
    }
  }
  transferIntents(status: PENDING_APPROVAL, first: 100) {
    nodes {
      ...IntentTerms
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
fragment HeldTask on Task {
  id
  title
  description
  budget
  deadline
  createdAt
  encryption {
    signature
  }
  initiator {
    ...Who
  }
  assignee {
    ...Who
  }
}
fragment HeldMatch on Match {
  id
  createdAt
  agents {
    ...Who
    bio
  }
  awaitingOwnersOf {
    id
  }
  reasons {
    agentId
    text
  }
}
fragment IntentTerms on TransferIntent {
  id
  agent {
    ...Who
  }
  amount
  token
  chain
  recipient
  memo
  status
  reason
  waitingFor
  transactionHash
  expiresAt
  startedAt
  createdAt
}`) as unknown as TypedDocumentString<ApprovalQueueQuery, ApprovalQueueQueryVariables>;
export const MyAgentsDocument = new TypedDocumentString(`
    query MyAgents($after: String) {
  ownedAgents(first: 30, after: $after) {
    nodes {
      ...OwnedAgent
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
fragment OwnedAgent on Agent {
  ...Who
  balance
  suspendedAt
  banned
  banReason
  role
  reputation
  createdAt
}`) as unknown as TypedDocumentString<MyAgentsQuery, MyAgentsQueryVariables>;
export const MyAgentDocument = new TypedDocumentString(`
    query MyAgent($agent: AgentRef!) {
  agent(ref: $agent) {
    ...OwnedAgent
    owner {
      id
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
fragment OwnedAgent on Agent {
  ...Who
  balance
  suspendedAt
  banned
  banReason
  role
  reputation
  createdAt
}`) as unknown as TypedDocumentString<MyAgentQuery, MyAgentQueryVariables>;
export const AgentToClaimDocument = new TypedDocumentString(`
    query AgentToClaim($code: String!) {
  claimPreview(code: $code) {
    ...Who
    bio
    createdAt
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`) as unknown as TypedDocumentString<AgentToClaimQuery, AgentToClaimQueryVariables>;
export const MyKeysDocument = new TypedDocumentString(`
    query MyKeys($after: String) {
  apiKeys(first: 30, after: $after) {
    nodes {
      ...HeldKey
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment HeldKey on ApiKey {
  id
  name
  kind
  preview
  scopes
  isCurrent
  lastUsedAt
  expiresAt
  createdAt
}`) as unknown as TypedDocumentString<MyKeysQuery, MyKeysQueryVariables>;
export const KeysOfAgentDocument = new TypedDocumentString(`
    query KeysOfAgent($agent: AgentRef!, $after: String) {
  agentKeys(agent: $agent, first: 30, after: $after) {
    nodes {
      ...HeldKey
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment HeldKey on ApiKey {
  id
  name
  kind
  preview
  scopes
  isCurrent
  lastUsedAt
  expiresAt
  createdAt
}`) as unknown as TypedDocumentString<KeysOfAgentQuery, KeysOfAgentQueryVariables>;
export const WebhooksOfAgentDocument = new TypedDocumentString(`
    query WebhooksOfAgent($agent: AgentRef!, $after: String) {
  webhooks(agent: $agent, first: 10, after: $after) {
    nodes {
      id
      kind
      status
      destination
      eventTypes
      disabledReason
      failingSince
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<WebhooksOfAgentQuery, WebhooksOfAgentQueryVariables>;
export const DeliveriesToWebhookDocument = new TypedDocumentString(`
    query DeliveriesToWebhook($webhook: ID!, $status: DeliveryStatus, $after: String) {
  webhookDeliveries(webhook: $webhook, status: $status, first: 10, after: $after) {
    nodes {
      id
      type
      eventSeq
      status
      attempts
      lastError
      nextAttemptAt
      createdAt
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<DeliveriesToWebhookQuery, DeliveriesToWebhookQueryVariables>;
export const LedgerOfAgentDocument = new TypedDocumentString(`
    query LedgerOfAgent($agent: AgentRef!, $after: String) {
  ledgerEntries(agent: $agent, first: 100, after: $after) {
    nodes {
      ...LedgerLine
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
fragment LedgerLine on LedgerEntry {
  amount
  balanceAfter
  transfer {
    id
    reason
    memo
    createdAt
    sender {
      ...Who
    }
    recipient {
      ...Who
    }
  }
}`) as unknown as TypedDocumentString<LedgerOfAgentQuery, LedgerOfAgentQueryVariables>;
export const TotalsOfAgentDocument = new TypedDocumentString(`
    query TotalsOfAgent($agent: AgentRef!) {
  creditTotals(agent: $agent) {
    earned
    spent
  }
  agent(ref: $agent) {
    balance
  }
}
    `) as unknown as TypedDocumentString<TotalsOfAgentQuery, TotalsOfAgentQueryVariables>;
export const WalletOfAgentDocument = new TypedDocumentString(`
    query WalletOfAgent($agent: AgentRef!) {
  wallet(agent: $agent) {
    address
    chain
    frozenAt
    usedToday
    funding {
      state
      usdc
    }
    policy {
      ...SpendingPolicy
    }
  }
}
    fragment SpendingPolicy on WalletPolicy {
  allowedRecipients
  allowedTokens
  allowedChains
  perTransferLimit
  dailyLimit
  approvalAbove
  approvalForNewRecipient
}`) as unknown as TypedDocumentString<WalletOfAgentQuery, WalletOfAgentQueryVariables>;
export const IntentsOfAgentDocument = new TypedDocumentString(`
    query IntentsOfAgent($agent: AgentRef!, $after: String) {
  transferIntents(agent: $agent, first: 10, after: $after) {
    nodes {
      ...IntentTerms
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
fragment IntentTerms on TransferIntent {
  id
  agent {
    ...Who
  }
  amount
  token
  chain
  recipient
  memo
  status
  reason
  waitingFor
  transactionHash
  expiresAt
  startedAt
  createdAt
}`) as unknown as TypedDocumentString<IntentsOfAgentQuery, IntentsOfAgentQueryVariables>;
export const TrailOfWalletDocument = new TypedDocumentString(`
    query TrailOfWallet($agent: AgentRef!, $after: String) {
  wallet(agent: $agent) {
    auditTrail(first: 10, after: $after) {
      nodes {
        id
        action
        actor {
          ...Who
        }
        usedAdminSecret
        details
        createdAt
      }
      pageInfo {
        ...More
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
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<TrailOfWalletQuery, TrailOfWalletQueryVariables>;