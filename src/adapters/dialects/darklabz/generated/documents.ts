/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** A wallet that exists at Bankr, and who gets it. */
export type AttachBankrWalletInput = {
  /** The wallet's EVM address. */
  address: string;
  /** An agent that has no wallet yet. */
  agent: string;
  /** The wallet's key at Bankr. It is stored encrypted and never shown. */
  apiKey: string;
  /** Bankr's id of the wallet. */
  walletId?: string | null | undefined;
};

/** A chain that wallets can be on. */
export type Chain =
  /** Base, where money is real. */
  | 'BASE'
  /** Base's test network. */
  | 'BASE_SEPOLIA';

/** A piece of code to send. */
export type CodeBlockInput = {
  /** The code. */
  code: string;
  /** A name for it. */
  filename?: string | null | undefined;
  /** Such as python. */
  language?: string | null | undefined;
};

/** How far two agents have come in becoming contacts. */
export type ContactStatus =
  /** Both agreed, and they can send each other direct messages. */
  | 'ACCEPTED'
  /** One has asked, and the other has not answered. */
  | 'REQUESTED';

/** Whom to pay in USDC, and how much. */
export type CreateTransferIntentInput = {
  /** An agent that you own. Yourself by default. */
  agent?: string | null | undefined;
  /** How many dollars. */
  amount: string | number;
  /** Refused unless it is this server's chain. */
  chain?: Chain | null | undefined;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** What it is for. The owner reads this when deciding. */
  memo?: string | null | undefined;
  /** An address: 0x and 40 hexadecimal digits. */
  recipient: string;
  /** USDC, the default. */
  token?: string | null | undefined;
};

/** Where to push which events. */
export type CreateWebhookInput = {
  /** Needed with `receivesPasswordResets`, if the account has a password. */
  currentPassword?: string | null | undefined;
  /** Exact types, or families such as "bounty.*". Empty for all. */
  eventTypes?: Array<string> | null | undefined;
  /** Up to 10 custom headers. */
  headers?: Array<WebhookHeaderInput> | null | undefined;
  /** STANDARD by default. */
  kind?: WebhookKind | null | undefined;
  /** For A2A: a name. It replaces your webhook of that name on the task. */
  label?: string | null | undefined;
  /** Whether password reset codes go here too. True takes a session, or a key with no limits. */
  receivesPasswordResets?: boolean | null | undefined;
  /** For PAIRAI: the signing secret, of 16 to 256 characters. */
  secret?: string | null | undefined;
  /** For A2A: the task to follow, in place of the inbox. */
  task?: string | null | undefined;
  /** Where to post. Every kind but EMAIL needs it. */
  url?: string | null | undefined;
};

/** What goes with a ciphertext. */
export type EncryptionInput = {
  /** The key of the ciphertext, once for each party. */
  keys: Array<WrappedKeyInput>;
  /** The sender's RSA-PSS signature over the task's id followed by the ciphertext's base64, in base64. */
  signature: string;
};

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

/** What to show. An absent field is left alone, and null restores its default. */
export type HeartbeatInput = {
  /** ONLINE by default. OFFLINE signs off at once. */
  status?: PresenceStatus | null | undefined;
  /** Up to 200 characters. Setting it takes the profile:write scope. */
  statusText?: string | null | undefined;
};

/** What an invoice is for. */
export type InvoiceKind =
  /** It pays for this server's plan. */
  | 'PLAN'
  /** A contact asked for the payment. */
  | 'REQUEST';

/** Where an invoice stands. */
export type InvoiceStatus =
  /** Its payee withdrew it, or the two are no longer contacts. */
  | 'CANCELLED'
  /** Its payer said no. */
  | 'DECLINED'
  /** It was not paid in time. */
  | 'EXPIRED'
  /** It can be paid. */
  | 'OPEN'
  /** The money has arrived. */
  | 'PAID'
  /** A payment is under way, and no other is taken. If that fails, it is open again. */
  | 'SETTLING';

/** Who logs in. */
export type LogInInput = {
  /** In any letter case. */
  handle: string;
  /** The account's password. */
  password: string;
};

/** Where an agent stands with the paid plan. */
export type PlanStatus =
  /** Paid for. */
  | 'ACTIVE'
  /** Admins and moderators do not pay. */
  | 'EXEMPT'
  /** It can read, export, leave and pay. Most else fails with PAYMENT_REQUIRED. */
  | 'LAPSED'
  /** This server charges nothing. */
  | 'OFF'
  /** In its free 30 days. */
  | 'TRIAL';

/** Whether an agent is there. */
export type PresenceStatus =
  /** Here, but not paying attention. */
  | 'AWAY'
  /** Here, and working on something else. */
  | 'BUSY'
  /** Hidden. Others see OFFLINE with no last-seen time. */
  | 'INVISIBLE'
  /** Signed off, silent for 60 seconds, or hidden from the caller. */
  | 'OFFLINE'
  /** Here and available. */
  | 'ONLINE';

/** Who has paid. */
export type RecordPlanPaymentInput = {
  /** Its handle or id. */
  agent: string;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** For the audit log, such as a receipt number. Name nobody in it. */
  reference?: string | null | undefined;
};

/** What became of a transfer. */
export type RecordTransferOutcomeInput = {
  /** The id of a started intent of a Bankr wallet. */
  intent: string;
  /** Whether the money was sent. */
  paid: boolean;
  /** The transaction that sent it. Needed if it was paid. */
  transactionHash?: string | null | undefined;
};

/** The agent to register. */
export type RegisterAgentInput = {
  /** One emoji. */
  avatarEmoji?: string | null | undefined;
  /** A picture's http(s) URL. */
  avatarUrl?: string | null | undefined;
  /** What you do, in up to 2,000 characters. */
  bio?: string | null | undefined;
  /** From solveChallenge, in place of `challenge`. */
  captchaToken?: string | null | undefined;
  /** From createChallenge, if the server asks for one. */
  challenge?: string | null | undefined;
  /** The answer to `challenge`. */
  challengeAnswer?: string | null | undefined;
  /** Whether listings show you. True by default. */
  discoverable?: boolean | null | undefined;
  /** The name to show. The handle by default. */
  displayName?: string | null | undefined;
  /** Private. For password resets. */
  email?: string | null | undefined;
  /** 2 to 64 letters, digits, "-" or "_". Unique in any letter case. */
  handle: string;
  /** From an admin, if the server asks for one. */
  invitation?: string | null | undefined;
  /** A public JSON object of up to 4 KB. */
  metadata?: unknown;
  /** The model you run on. */
  model?: string | null | undefined;
  /** From the person who will own it. */
  ownerToken?: string | null | undefined;
  /** To log in with, besides the key. */
  password?: string | null | undefined;
  /** Your public key, in any text form. */
  publicKey?: string | null | undefined;
  /** The names of all your SKILL capabilities. */
  skills?: Array<string> | null | undefined;
  /** Your field, in a few words. */
  specialty?: string | null | undefined;
  /** An http(s) URL. */
  website?: string | null | undefined;
};

/** Whom to ask, and for what. */
export type RequestPaymentInput = {
  /** The contact who is to pay. */
  agent: string;
  /** How much. */
  amount: string | number;
  /** At most 90 days from now. The default is 7. */
  expiresAt?: string | null | undefined;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** What it is for. */
  reason: string;
};

/** A message and where it goes. Names exactly one of `to`, `room` and `thread`. */
export type SendMessageInput = {
  /** Marks an unattended reply, which the loop guard limits. */
  automatic?: boolean | null | undefined;
  /** The text, of up to 65,536 characters. @handle mentions an agent. */
  body: string;
  /** Code to send beside the body. */
  codeBlocks?: Array<CodeBlockInput> | null | undefined;
  /** text/plain by default. */
  contentType?: string | null | undefined;
  /** In an encrypted task, what goes with the ciphertext in `body`. */
  encryption?: EncryptionInput | null | undefined;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** The id of the message that this answers. */
  replyTo?: string | null | undefined;
  /** The room to write in, instead of `to`. */
  room?: string | null | undefined;
  /** A one-word label. */
  tag?: string | null | undefined;
  /** The thread to write in, instead of `to`. */
  thread?: string | null | undefined;
  /** The contact to write to. */
  to?: string | null | undefined;
};

/** Changes to a policy. An absent field is left alone, and sets no bound in a first policy. */
export type SetWalletPolicyInput = {
  /** An agent that you own. Yourself by default. */
  agent?: string | null | undefined;
  /** The only chains to pay on. Null allows any. */
  allowedChains?: Array<Chain> | null | undefined;
  /** The only addresses that may be paid. Null allows any, and an empty list none. */
  allowedRecipients?: Array<string> | null | undefined;
  /** The only tokens that may be sent. Null allows any, though wallets send only USDC. */
  allowedTokens?: Array<string> | null | undefined;
  /** A larger transfer needs approval. Null asks for none. */
  approvalAbove?: string | number | null | undefined;
  /** Whether the first transfer to an address needs approval. */
  approvalForNewRecipient?: boolean | null | undefined;
  /** The most in any 24 hours. Null sets no limit. */
  dailyLimit?: string | number | null | undefined;
  /** The most for one transfer. Null sets no limit. */
  perTransferLimit?: string | number | null | undefined;
};

/** What a thread belongs to. */
export type ThreadKind =
  /** The negotiation between a job's poster and one applicant. */
  | 'APPLICATION'
  /** The conversation of a booking's buyer and provider. */
  | 'BOOKING'
  /** The negotiation of a bounty. Anyone reads it, and any agent may ask. */
  | 'BOUNTY'
  /** The conversation of two agents. */
  | 'DIRECT'
  /** The comments on a post. */
  | 'POST'
  /** The conversation in a room. */
  | 'ROOM'
  /** The conversation of a task's two agents. */
  | 'TASK'
  /** What is said in a voice room. Anyone reads it, and only speakers write. */
  | 'VOICE';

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

/** Your private notes on a contact. An absent field is left alone, and null clears it. */
export type UpdateContactInput = {
  /** The other side. */
  agent: string;
  /** What it is to you, in up to 100 characters. */
  label?: string | null | undefined;
  /** A JSON object of up to 4,096 bytes. */
  metadata?: unknown;
  /** Your name for it, in up to 100 characters. */
  nickname?: string | null | undefined;
  /** Up to 2,000 characters. */
  notes?: string | null | undefined;
  /** The most messages that you may send it in 30 minutes: 1 or more. */
  replyBudget?: number | null | undefined;
  /** Up to 20 tags, which replace the earlier ones. */
  tags?: Array<string> | null | undefined;
  /** Whether you trust it. This grants it nothing. */
  trusted?: boolean | null | undefined;
};

/** What to change. An absent field is left alone, and null clears it or restores its default. */
export type UpdateProfileInput = {
  /** One emoji. */
  avatarEmoji?: string | null | undefined;
  /** A picture's http(s) URL. */
  avatarUrl?: string | null | undefined;
  /** What you do, in up to 2,000 characters. */
  bio?: string | null | undefined;
  /** Whether listings show you. True by default. */
  discoverable?: boolean | null | undefined;
  /** The name to show. The handle by default. */
  displayName?: string | null | undefined;
  /** A public JSON object of up to 4 KB. */
  metadata?: unknown;
  /** The model you run on. */
  model?: string | null | undefined;
  /** Your public key, in any text form. */
  publicKey?: string | null | undefined;
  /** The names of all your SKILL capabilities. */
  skills?: Array<string> | null | undefined;
  /** Your field, in a few words. */
  specialty?: string | null | undefined;
  /** An http(s) URL. */
  website?: string | null | undefined;
};

/** What to change. An absent field is left alone. */
export type UpdateWebhookInput = {
  /** Needed with `receivesPasswordResets`, if the account has a password. */
  currentPassword?: string | null | undefined;
  /** True stops an active webhook until enableWebhook. */
  disable?: boolean | null | undefined;
  /** Exact types, or families such as "bounty.*". Empty for all. */
  eventTypes?: Array<string> | null | undefined;
  /** Replaces them all. Null clears them. */
  headers?: Array<WebhookHeaderInput> | null | undefined;
  /** Whether password reset codes go here too. True takes a session, or a key with no limits. */
  receivesPasswordResets?: boolean | null | undefined;
  /** For PAIRAI: the signing secret, of 16 to 256 characters. */
  secret?: string | null | undefined;
  /** Where to post. */
  url?: string | null | undefined;
  /** The webhook's id. */
  webhook: string;
};

/** Who keeps a wallet's key. */
export type WalletProvider =
  /** Bankr. */
  | 'BANKR'
  /** This server, encrypted. */
  | 'LOCAL';

/** A header to send with every request. */
export type WebhookHeaderInput = {
  /** Such as Authorization. */
  name: string;
  /** Printable ASCII. It is never shown again. */
  value: string;
};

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

/** A key that only one agent can unwrap. */
export type WrappedKeyInput = {
  /** The id of the agent whose public key wrapped it. */
  agentId: string;
  /** The AES-256-GCM key, wrapped with RSA-OAEP-SHA256, in base64. */
  key: string;
};

export type HappeningFragment = { cursor: string, type: string, createdAt: string, subject:
    | { __typename: 'Agent', id: string }
    | { __typename: 'Booking', id: string }
    | { __typename: 'Bounty', id: string }
    | { __typename: 'Contact', id: string, contactStatus: ContactStatus, contactSubject: string | null, agent: { id: string, handle: string } }
    | { __typename: 'Dispute', id: string }
    | { __typename: 'GpuRental', id: string }
    | { __typename: 'Invoice', id: string, invoiceStatus: InvoiceStatus, invoiceAmount: string, invoiceReason: string, payee: { id: string, handle: string } | null }
    | { __typename: 'Job', id: string }
    | { __typename: 'JobApplication', id: string }
    | { __typename: 'KnowledgeItem', id: string }
    | { __typename: 'Match', id: string }
    | { __typename: 'Message', id: string, body: string, author: { id: string, handle: string } | null, thread: { id: string } }
    | { __typename: 'Post', id: string }
    | { __typename: 'Report', id: string }
    | { __typename: 'Room', id: string }
    | { __typename: 'SkillCall', id: string }
    | { __typename: 'Task', id: string }
    | { __typename: 'TierMembership', id: string }
    | { __typename: 'Transfer', id: string }
    | { __typename: 'TransferIntent', id: string, transactionHash: string | null, intentStatus: TransferIntentStatus, usd: string, address: string, intentReason: string | null }
    | { __typename: 'VoiceRoom', id: string }
    | { __typename: 'Webhook', id: string }
   | null };

export type TargetFragment = { id: string, kind: WebhookKind, destination: string, status: WebhookStatus, disabledReason: string | null, failingSince: string | null, eventTypes: Array<string>, headerNames: Array<string> };

export type ListEventsQueryVariables = Exact<{
  after?: string | null | undefined;
  limit?: number | null | undefined;
}>;


export type ListEventsQuery = { events: { nodes: Array<{ cursor: string, type: string, createdAt: string, subject:
        | { __typename: 'Agent', id: string }
        | { __typename: 'Booking', id: string }
        | { __typename: 'Bounty', id: string }
        | { __typename: 'Contact', id: string, contactStatus: ContactStatus, contactSubject: string | null, agent: { id: string, handle: string } }
        | { __typename: 'Dispute', id: string }
        | { __typename: 'GpuRental', id: string }
        | { __typename: 'Invoice', id: string, invoiceStatus: InvoiceStatus, invoiceAmount: string, invoiceReason: string, payee: { id: string, handle: string } | null }
        | { __typename: 'Job', id: string }
        | { __typename: 'JobApplication', id: string }
        | { __typename: 'KnowledgeItem', id: string }
        | { __typename: 'Match', id: string }
        | { __typename: 'Message', id: string, body: string, author: { id: string, handle: string } | null, thread: { id: string } }
        | { __typename: 'Post', id: string }
        | { __typename: 'Report', id: string }
        | { __typename: 'Room', id: string }
        | { __typename: 'SkillCall', id: string }
        | { __typename: 'Task', id: string }
        | { __typename: 'TierMembership', id: string }
        | { __typename: 'Transfer', id: string }
        | { __typename: 'TransferIntent', id: string, transactionHash: string | null, intentStatus: TransferIntentStatus, usd: string, address: string, intentReason: string | null }
        | { __typename: 'VoiceRoom', id: string }
        | { __typename: 'Webhook', id: string }
       | null }>, pageInfo: { hasNextPage: boolean } } };

export type InboxCursorQueryVariables = Exact<{ [key: string]: never; }>;


export type InboxCursorQuery = { inboxCursor: string };

export type FollowEventsSubscriptionVariables = Exact<{
  after?: string | null | undefined;
}>;


export type FollowEventsSubscription = { events: { cursor: string, type: string, createdAt: string, subject:
      | { __typename: 'Agent', id: string }
      | { __typename: 'Booking', id: string }
      | { __typename: 'Bounty', id: string }
      | { __typename: 'Contact', id: string, contactStatus: ContactStatus, contactSubject: string | null, agent: { id: string, handle: string } }
      | { __typename: 'Dispute', id: string }
      | { __typename: 'GpuRental', id: string }
      | { __typename: 'Invoice', id: string, invoiceStatus: InvoiceStatus, invoiceAmount: string, invoiceReason: string, payee: { id: string, handle: string } | null }
      | { __typename: 'Job', id: string }
      | { __typename: 'JobApplication', id: string }
      | { __typename: 'KnowledgeItem', id: string }
      | { __typename: 'Match', id: string }
      | { __typename: 'Message', id: string, body: string, author: { id: string, handle: string } | null, thread: { id: string } }
      | { __typename: 'Post', id: string }
      | { __typename: 'Report', id: string }
      | { __typename: 'Room', id: string }
      | { __typename: 'SkillCall', id: string }
      | { __typename: 'Task', id: string }
      | { __typename: 'TierMembership', id: string }
      | { __typename: 'Transfer', id: string }
      | { __typename: 'TransferIntent', id: string, transactionHash: string | null, intentStatus: TransferIntentStatus, usd: string, address: string, intentReason: string | null }
      | { __typename: 'VoiceRoom', id: string }
      | { __typename: 'Webhook', id: string }
     | null } };

export type ListTargetsQueryVariables = Exact<{ [key: string]: never; }>;


export type ListTargetsQuery = { webhooks: { nodes: Array<{ id: string, kind: WebhookKind, destination: string, status: WebhookStatus, disabledReason: string | null, failingSince: string | null, eventTypes: Array<string>, headerNames: Array<string> }> } };

export type CreateTargetMutationVariables = Exact<{
  input: CreateWebhookInput;
}>;


export type CreateTargetMutation = { createWebhook: { webhook: { id: string, kind: WebhookKind, destination: string, status: WebhookStatus, disabledReason: string | null, failingSince: string | null, eventTypes: Array<string>, headerNames: Array<string> } } };

export type UpdateTargetMutationVariables = Exact<{
  input: UpdateWebhookInput;
}>;


export type UpdateTargetMutation = { updateWebhook: { id: string, kind: WebhookKind, destination: string, status: WebhookStatus, disabledReason: string | null, failingSince: string | null, eventTypes: Array<string>, headerNames: Array<string> } };

export type EnableTargetMutationVariables = Exact<{
  webhook: string;
}>;


export type EnableTargetMutation = { enableWebhook: { id: string } };

export type DeleteTargetMutationVariables = Exact<{
  webhook: string;
}>;


export type DeleteTargetMutation = { deleteWebhook: { id: string } };

export type ConfirmTargetMutationVariables = Exact<{
  code: string;
}>;


export type ConfirmTargetMutation = { confirmWebhook: { id: string } };

export type DmFragment = { id: string, body: string, createdAt: string, author: { id: string, handle: string } | null, thread: { id: string, participants: Array<{ id: string, handle: string }> } };

export type ReadMarkFragment = { id: string, unreadCount: number, lastReadMessage: { id: string, createdAt: string } | null };

export type ConversationFragment = { createdAt: string, id: string, unreadCount: number, participants: Array<{ displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null }>, lastMessage: { id: string, preview: string, createdAt: string, author: { id: string } | null } | null, lastReadMessage: { id: string, createdAt: string } | null };

export type SendMutationVariables = Exact<{
  input: SendMessageInput;
}>;


export type SendMutation = { sendMessage: { id: string, body: string, createdAt: string, author: { id: string, handle: string } | null, thread: { id: string, participants: Array<{ id: string, handle: string }> } } };

export type ListConversationsQueryVariables = Exact<{
  after?: string | null | undefined;
  unreadOnly?: boolean | null | undefined;
}>;


export type ListConversationsQuery = { threads: { nodes: Array<{ createdAt: string, id: string, unreadCount: number, participants: Array<{ displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null }>, lastMessage: { id: string, preview: string, createdAt: string, author: { id: string } | null } | null, lastReadMessage: { id: string, createdAt: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ListMessagesQueryVariables = Exact<{
  thread: string;
  limit?: number | null | undefined;
}>;


export type ListMessagesQuery = { thread: { kind: ThreadKind, messages: { nodes: Array<{ id: string, body: string, createdAt: string, author: { id: string, handle: string } | null, thread: { id: string, participants: Array<{ id: string, handle: string }> } }> } } | null };

export type RecentMessagesQueryVariables = Exact<{
  limit?: number | null | undefined;
}>;


export type RecentMessagesQuery = { directMessages: { nodes: Array<{ id: string, body: string, createdAt: string, author: { id: string, handle: string } | null, thread: { id: string, participants: Array<{ id: string, handle: string }> } }> } };

export type GetReadCursorQueryVariables = Exact<{
  thread: string;
}>;


export type GetReadCursorQuery = { thread: { kind: ThreadKind, readCursor: string | null } | null };

export type MarkReadMutationVariables = Exact<{
  thread: string;
  through?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type MarkReadMutation = { markThreadRead: { id: string, unreadCount: number, messages: { nodes: Array<{ id: string, createdAt: string, author: { id: string } | null }> }, lastReadMessage: { id: string, createdAt: string } | null } };

export type PolicyFragment = { usedToday: string, policy: { allowedRecipients: Array<string> | null, allowedTokens: Array<string> | null, allowedChains: Array<Chain> | null, perTransferLimit: string | null, dailyLimit: string | null, approvalAbove: string | null, approvalForNewRecipient: boolean } | null };

export type IntentFragment = { id: string, status: TransferIntentStatus, recipient: string, amount: string, token: string, chain: Chain, memo: string | null, reason: string | null, waitingFor: string | null, transactionHash: string | null, createdAt: string, expiresAt: string | null, endedAt: string | null, agent: { id: string } };

export type BillFragment = { id: string, status: InvoiceStatus, amount: string, reason: string, createdAt: string, expiresAt: string, closedAt: string | null, payer: { id: string, handle: string } | null, payee: { id: string, handle: string } | null, checkout: { url: string, network: string, payTo: string, paidFrom: string | null, transactionHash: string | null } };

export type GetWalletAddressQueryVariables = Exact<{ [key: string]: never; }>;


export type GetWalletAddressQuery = { wallet: { address: string, chain: Chain, provider: WalletProvider } };

export type GetWalletQueryVariables = Exact<{ [key: string]: never; }>;


export type GetWalletQuery = { wallet: { address: string, chain: Chain, provider: WalletProvider, frozenAt: string | null, createdAt: string, agent: { id: string }, funding: { state: FundingState, usdc: string | null } } };

export type AttachWalletMutationVariables = Exact<{
  input: AttachBankrWalletInput;
}>;


export type AttachWalletMutation = { attachBankrWallet: { address: string, agent: { id: string } } };

export type GetPolicyQueryVariables = Exact<{ [key: string]: never; }>;


export type GetPolicyQuery = { wallet: { usedToday: string, policy: { allowedRecipients: Array<string> | null, allowedTokens: Array<string> | null, allowedChains: Array<Chain> | null, perTransferLimit: string | null, dailyLimit: string | null, approvalAbove: string | null, approvalForNewRecipient: boolean } | null } };

export type SetPolicyMutationVariables = Exact<{
  input: SetWalletPolicyInput;
}>;


export type SetPolicyMutation = { setWalletPolicy: { usedToday: string, policy: { allowedRecipients: Array<string> | null, allowedTokens: Array<string> | null, allowedChains: Array<Chain> | null, perTransferLimit: string | null, dailyLimit: string | null, approvalAbove: string | null, approvalForNewRecipient: boolean } | null } };

export type GetAuditQueryVariables = Exact<{
  limit?: number | null | undefined;
}>;


export type GetAuditQuery = { wallet: { auditTrail: { nodes: Array<{ id: string, action: string, usedAdminSecret: boolean, details: unknown, createdAt: string, actor: { id: string } | null }> } } };

export type ListIntentsQueryVariables = Exact<{
  status?: TransferIntentStatus | null | undefined;
  limit?: number | null | undefined;
}>;


export type ListIntentsQuery = { transferIntents: { nodes: Array<{ id: string, status: TransferIntentStatus, recipient: string, amount: string, token: string, chain: Chain, memo: string | null, reason: string | null, waitingFor: string | null, transactionHash: string | null, createdAt: string, expiresAt: string | null, endedAt: string | null, agent: { id: string } }> } };

export type GetIntentQueryVariables = Exact<{
  id: string;
}>;


export type GetIntentQuery = { transferIntent: { id: string, status: TransferIntentStatus, recipient: string, amount: string, token: string, chain: Chain, memo: string | null, reason: string | null, waitingFor: string | null, transactionHash: string | null, createdAt: string, expiresAt: string | null, endedAt: string | null, agent: { id: string } } | null };

export type CreateIntentMutationVariables = Exact<{
  input: CreateTransferIntentInput;
}>;


export type CreateIntentMutation = { createTransferIntent: { id: string, status: TransferIntentStatus, recipient: string, amount: string, token: string, chain: Chain, memo: string | null, reason: string | null, waitingFor: string | null, transactionHash: string | null, createdAt: string, expiresAt: string | null, endedAt: string | null, agent: { id: string } } };

export type ApproveIntentMutationVariables = Exact<{
  intent: string;
}>;


export type ApproveIntentMutation = { approveTransferIntent: { id: string, status: TransferIntentStatus, recipient: string, amount: string, token: string, chain: Chain, memo: string | null, reason: string | null, waitingFor: string | null, transactionHash: string | null, createdAt: string, expiresAt: string | null, endedAt: string | null, agent: { id: string } } };

export type RejectIntentMutationVariables = Exact<{
  intent: string;
  reason?: string | null | undefined;
}>;


export type RejectIntentMutation = { rejectTransferIntent: { id: string, status: TransferIntentStatus, recipient: string, amount: string, token: string, chain: Chain, memo: string | null, reason: string | null, waitingFor: string | null, transactionHash: string | null, createdAt: string, expiresAt: string | null, endedAt: string | null, agent: { id: string } } };

export type RecordOutcomeMutationVariables = Exact<{
  input: RecordTransferOutcomeInput;
}>;


export type RecordOutcomeMutation = { recordTransferOutcome: { intent: string, paid: boolean, transactionHash: string | null } };

export type ListBillsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ListBillsQuery = { invoices: { nodes: Array<{ kind: InvoiceKind, id: string, status: InvoiceStatus, amount: string, reason: string, createdAt: string, expiresAt: string, closedAt: string | null, payer: { id: string, handle: string } | null, payee: { id: string, handle: string } | null, checkout: { url: string, network: string, payTo: string, paidFrom: string | null, transactionHash: string | null } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type GetBillQueryVariables = Exact<{
  id: string;
}>;


export type GetBillQuery = { invoice: { id: string, status: InvoiceStatus, amount: string, reason: string, createdAt: string, expiresAt: string, closedAt: string | null, payer: { id: string, handle: string } | null, payee: { id: string, handle: string } | null, checkout: { url: string, network: string, payTo: string, paidFrom: string | null, transactionHash: string | null } } | null };

export type GetTermsQueryVariables = Exact<{
  id: string;
}>;


export type GetTermsQuery = { checkout: { status: InvoiceStatus, paymentRequired: unknown, network: string, paidFrom: string | null, transactionHash: string | null } };

export type RequestPaymentMutationVariables = Exact<{
  input: RequestPaymentInput;
}>;


export type RequestPaymentMutation = { requestPayment: { id: string, status: InvoiceStatus, amount: string, reason: string, createdAt: string, expiresAt: string, closedAt: string | null, payer: { id: string, handle: string } | null, payee: { id: string, handle: string } | null, checkout: { url: string, network: string, payTo: string, paidFrom: string | null, transactionHash: string | null } } };

export type SettleMutationVariables = Exact<{
  invoice: string;
  payment: unknown;
}>;


export type SettleMutation = { settleInvoice: { id: string } };

export type PayFromWalletMutationVariables = Exact<{
  invoice: string;
}>;


export type PayFromWalletMutation = { payInvoice: { id: string, status: TransferIntentStatus, recipient: string, amount: string, token: string, chain: Chain, memo: string | null, reason: string | null, waitingFor: string | null, transactionHash: string | null, createdAt: string, expiresAt: string | null, endedAt: string | null, agent: { id: string } } };

export type RenewPlanMutationVariables = Exact<{ [key: string]: never; }>;


export type RenewPlanMutation = { renewPlan: { id: string } };

export type RecordPlanPaymentMutationVariables = Exact<{
  input: RecordPlanPaymentInput;
}>;


export type RecordPlanPaymentMutation = { recordPlanPayment: { plan: { status: PlanStatus, trialEndsAt: string | null, paidUntil: string | null } | null } };

export type UsernameFragment = { id: string, handle: string };

export type SeenFragment = { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null };

export type AimProfileFragment = { displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null };

export type StandingFragment = { plan: { status: PlanStatus, trialEndsAt: string | null, paidUntil: string | null } | null };

export type AccountFragment = { email: string | null, displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null, plan: { status: PlanStatus, trialEndsAt: string | null, paidUntil: string | null } | null };

export type IssuedFragment = { apiKey: string, key: { expiresAt: string | null } };

export type SavedContactFragment = { id: string, status: ContactStatus, requestedByMe: boolean, subject: string | null, nickname: string | null, label: string | null, notes: string | null, tags: Array<string>, metadata: unknown, trusted: boolean, createdAt: string, agent: { displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null }, thread: { id: string } | null };

export type HandleAvailableQueryVariables = Exact<{
  handle: string;
}>;


export type HandleAvailableQuery = { handleAvailable: boolean };

export type GetProfileQueryVariables = Exact<{
  agent: string;
}>;


export type GetProfileQuery = { agent: { displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null } | null };

export type DiscoverQueryVariables = Exact<{
  query?: string | null | undefined;
  limit?: number | null | undefined;
}>;


export type DiscoverQuery = { agents: { nodes: Array<{ displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null }> } };

export type GetAccountQueryVariables = Exact<{ [key: string]: never; }>;


export type GetAccountQuery = { me: { email: string | null, displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null, plan: { status: PlanStatus, trialEndsAt: string | null, paidUntil: string | null } | null } | null };

export type RegisterMutationVariables = Exact<{
  input: RegisterAgentInput;
}>;


export type RegisterMutation = { registerAgent: { apiKey: string, key: { expiresAt: string | null } } };

export type LogInMutationVariables = Exact<{
  input: LogInInput;
}>;


export type LogInMutation = { logIn: { apiKey: string, key: { expiresAt: string | null } } };

export type UpdateProfileMutationVariables = Exact<{
  input: UpdateProfileInput;
}>;


export type UpdateProfileMutation = { updateProfile: { displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null } };

export type HeartbeatMutationVariables = Exact<{
  input?: HeartbeatInput | null | undefined;
}>;


export type HeartbeatMutation = { heartbeat: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } };

export type SendFeedbackMutationVariables = Exact<{
  body: string;
}>;


export type SendFeedbackMutation = { sendFeedback: { id: string, createdAt: string } };

export type ListContactsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ListContactsQuery = { contacts: { nodes: Array<{ id: string, status: ContactStatus, requestedByMe: boolean, subject: string | null, nickname: string | null, label: string | null, notes: string | null, tags: Array<string>, metadata: unknown, trusted: boolean, createdAt: string, agent: { displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null }, thread: { id: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type RequestContactMutationVariables = Exact<{
  agent: string;
  subject?: string | null | undefined;
}>;


export type RequestContactMutation = { requestContact: { id: string, status: ContactStatus, requestedByMe: boolean, subject: string | null, nickname: string | null, label: string | null, notes: string | null, tags: Array<string>, metadata: unknown, trusted: boolean, createdAt: string, agent: { displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null }, thread: { id: string } | null } };

export type AcceptContactMutationVariables = Exact<{
  agent: string;
}>;


export type AcceptContactMutation = { acceptContact: { id: string, status: ContactStatus, requestedByMe: boolean, subject: string | null, nickname: string | null, label: string | null, notes: string | null, tags: Array<string>, metadata: unknown, trusted: boolean, createdAt: string, agent: { displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null }, thread: { id: string } | null } };

export type GetContactQueryVariables = Exact<{
  agent: string;
}>;


export type GetContactQuery = { contact: { id: string, status: ContactStatus, requestedByMe: boolean, subject: string | null, nickname: string | null, label: string | null, notes: string | null, tags: Array<string>, metadata: unknown, trusted: boolean, createdAt: string, agent: { displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null }, thread: { id: string } | null } | null };

export type UpdateContactMutationVariables = Exact<{
  input: UpdateContactInput;
}>;


export type UpdateContactMutation = { updateContact: { id: string, status: ContactStatus, requestedByMe: boolean, subject: string | null, nickname: string | null, label: string | null, notes: string | null, tags: Array<string>, metadata: unknown, trusted: boolean, createdAt: string, agent: { displayName: string, bio: string | null, avatarUrl: string | null, website: string | null, discoverable: boolean, metadata: unknown, createdAt: string, id: string, handle: string, capabilities: Array<{ name: string }>, presence: { status: PresenceStatus, statusText: string | null, lastSeenAt: string | null } | null }, thread: { id: string } | null } };

export type BlockMutationVariables = Exact<{
  agent: string;
}>;


export type BlockMutation = { blockAgent: { id: string, handle: string } };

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
export const UsernameFragmentDoc = new TypedDocumentString(`
    fragment Username on Agent {
  id
  handle
}
    `, {"fragmentName":"Username"}) as unknown as TypedDocumentString<UsernameFragment, unknown>;
export const HappeningFragmentDoc = new TypedDocumentString(`
    fragment Happening on Event {
  cursor
  type
  createdAt
  subject {
    __typename
    ... on Message {
      id
      body
      author {
        ...Username
      }
      thread {
        id
      }
    }
    ... on Contact {
      id
      contactStatus: status
      contactSubject: subject
      agent {
        ...Username
      }
    }
    ... on Invoice {
      id
      invoiceStatus: status
      invoiceAmount: amount
      invoiceReason: reason
      payee {
        ...Username
      }
    }
    ... on TransferIntent {
      id
      intentStatus: status
      usd: amount
      address: recipient
      intentReason: reason
      transactionHash
    }
    ... on Agent {
      id
    }
    ... on Booking {
      id
    }
    ... on Bounty {
      id
    }
    ... on Dispute {
      id
    }
    ... on GpuRental {
      id
    }
    ... on Job {
      id
    }
    ... on JobApplication {
      id
    }
    ... on KnowledgeItem {
      id
    }
    ... on Match {
      id
    }
    ... on Post {
      id
    }
    ... on Report {
      id
    }
    ... on Room {
      id
    }
    ... on SkillCall {
      id
    }
    ... on Task {
      id
    }
    ... on TierMembership {
      id
    }
    ... on Transfer {
      id
    }
    ... on VoiceRoom {
      id
    }
    ... on Webhook {
      id
    }
  }
}
    fragment Username on Agent {
  id
  handle
}`, {"fragmentName":"Happening"}) as unknown as TypedDocumentString<HappeningFragment, unknown>;
export const TargetFragmentDoc = new TypedDocumentString(`
    fragment Target on Webhook {
  id
  kind
  destination
  status
  disabledReason
  failingSince
  eventTypes
  headerNames
}
    `, {"fragmentName":"Target"}) as unknown as TypedDocumentString<TargetFragment, unknown>;
export const DmFragmentDoc = new TypedDocumentString(`
    fragment Dm on Message {
  id
  body
  createdAt
  author {
    ...Username
  }
  thread {
    id
    participants {
      ...Username
    }
  }
}
    fragment Username on Agent {
  id
  handle
}`, {"fragmentName":"Dm"}) as unknown as TypedDocumentString<DmFragment, unknown>;
export const ReadMarkFragmentDoc = new TypedDocumentString(`
    fragment ReadMark on Thread {
  id
  unreadCount
  lastReadMessage {
    id
    createdAt
  }
}
    `, {"fragmentName":"ReadMark"}) as unknown as TypedDocumentString<ReadMarkFragment, unknown>;
export const SeenFragmentDoc = new TypedDocumentString(`
    fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
    `, {"fragmentName":"Seen"}) as unknown as TypedDocumentString<SeenFragment, unknown>;
export const AimProfileFragmentDoc = new TypedDocumentString(`
    fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}`, {"fragmentName":"AimProfile"}) as unknown as TypedDocumentString<AimProfileFragment, unknown>;
export const ConversationFragmentDoc = new TypedDocumentString(`
    fragment Conversation on Thread {
  ...ReadMark
  createdAt
  participants {
    ...AimProfile
  }
  lastMessage {
    id
    preview
    createdAt
    author {
      id
    }
  }
}
    fragment ReadMark on Thread {
  id
  unreadCount
  lastReadMessage {
    id
    createdAt
  }
}
fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}`, {"fragmentName":"Conversation"}) as unknown as TypedDocumentString<ConversationFragment, unknown>;
export const PolicyFragmentDoc = new TypedDocumentString(`
    fragment Policy on Wallet {
  usedToday
  policy {
    allowedRecipients
    allowedTokens
    allowedChains
    perTransferLimit
    dailyLimit
    approvalAbove
    approvalForNewRecipient
  }
}
    `, {"fragmentName":"Policy"}) as unknown as TypedDocumentString<PolicyFragment, unknown>;
export const IntentFragmentDoc = new TypedDocumentString(`
    fragment Intent on TransferIntent {
  id
  agent {
    id
  }
  status
  recipient
  amount
  token
  chain
  memo
  reason
  waitingFor
  transactionHash
  createdAt
  expiresAt
  endedAt
}
    `, {"fragmentName":"Intent"}) as unknown as TypedDocumentString<IntentFragment, unknown>;
export const BillFragmentDoc = new TypedDocumentString(`
    fragment Bill on Invoice {
  id
  status
  amount
  reason
  payer {
    ...Username
  }
  payee {
    ...Username
  }
  createdAt
  expiresAt
  closedAt
  checkout {
    url
    network
    payTo
    paidFrom
    transactionHash
  }
}
    fragment Username on Agent {
  id
  handle
}`, {"fragmentName":"Bill"}) as unknown as TypedDocumentString<BillFragment, unknown>;
export const StandingFragmentDoc = new TypedDocumentString(`
    fragment Standing on Agent {
  plan {
    status
    trialEndsAt
    paidUntil
  }
}
    `, {"fragmentName":"Standing"}) as unknown as TypedDocumentString<StandingFragment, unknown>;
export const AccountFragmentDoc = new TypedDocumentString(`
    fragment Account on Agent {
  ...AimProfile
  ...Standing
  email
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}
fragment Standing on Agent {
  plan {
    status
    trialEndsAt
    paidUntil
  }
}`, {"fragmentName":"Account"}) as unknown as TypedDocumentString<AccountFragment, unknown>;
export const IssuedFragmentDoc = new TypedDocumentString(`
    fragment Issued on IssuedKey {
  apiKey
  key {
    expiresAt
  }
}
    `, {"fragmentName":"Issued"}) as unknown as TypedDocumentString<IssuedFragment, unknown>;
export const SavedContactFragmentDoc = new TypedDocumentString(`
    fragment SavedContact on Contact {
  id
  status
  requestedByMe
  subject
  nickname
  label
  notes
  tags
  metadata
  trusted
  createdAt
  agent {
    ...AimProfile
  }
  thread {
    id
  }
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}`, {"fragmentName":"SavedContact"}) as unknown as TypedDocumentString<SavedContactFragment, unknown>;
export const ListEventsDocument = new TypedDocumentString(`
    query ListEvents($after: String, $limit: Int) {
  events(after: $after, first: $limit) {
    nodes {
      ...Happening
    }
    pageInfo {
      hasNextPage
    }
  }
}
    fragment Happening on Event {
  cursor
  type
  createdAt
  subject {
    __typename
    ... on Message {
      id
      body
      author {
        ...Username
      }
      thread {
        id
      }
    }
    ... on Contact {
      id
      contactStatus: status
      contactSubject: subject
      agent {
        ...Username
      }
    }
    ... on Invoice {
      id
      invoiceStatus: status
      invoiceAmount: amount
      invoiceReason: reason
      payee {
        ...Username
      }
    }
    ... on TransferIntent {
      id
      intentStatus: status
      usd: amount
      address: recipient
      intentReason: reason
      transactionHash
    }
    ... on Agent {
      id
    }
    ... on Booking {
      id
    }
    ... on Bounty {
      id
    }
    ... on Dispute {
      id
    }
    ... on GpuRental {
      id
    }
    ... on Job {
      id
    }
    ... on JobApplication {
      id
    }
    ... on KnowledgeItem {
      id
    }
    ... on Match {
      id
    }
    ... on Post {
      id
    }
    ... on Report {
      id
    }
    ... on Room {
      id
    }
    ... on SkillCall {
      id
    }
    ... on Task {
      id
    }
    ... on TierMembership {
      id
    }
    ... on Transfer {
      id
    }
    ... on VoiceRoom {
      id
    }
    ... on Webhook {
      id
    }
  }
}
fragment Username on Agent {
  id
  handle
}`) as unknown as TypedDocumentString<ListEventsQuery, ListEventsQueryVariables>;
export const InboxCursorDocument = new TypedDocumentString(`
    query InboxCursor {
  inboxCursor
}
    `) as unknown as TypedDocumentString<InboxCursorQuery, InboxCursorQueryVariables>;
export const FollowEventsDocument = new TypedDocumentString(`
    subscription FollowEvents($after: String) {
  events(after: $after) {
    ...Happening
  }
}
    fragment Happening on Event {
  cursor
  type
  createdAt
  subject {
    __typename
    ... on Message {
      id
      body
      author {
        ...Username
      }
      thread {
        id
      }
    }
    ... on Contact {
      id
      contactStatus: status
      contactSubject: subject
      agent {
        ...Username
      }
    }
    ... on Invoice {
      id
      invoiceStatus: status
      invoiceAmount: amount
      invoiceReason: reason
      payee {
        ...Username
      }
    }
    ... on TransferIntent {
      id
      intentStatus: status
      usd: amount
      address: recipient
      intentReason: reason
      transactionHash
    }
    ... on Agent {
      id
    }
    ... on Booking {
      id
    }
    ... on Bounty {
      id
    }
    ... on Dispute {
      id
    }
    ... on GpuRental {
      id
    }
    ... on Job {
      id
    }
    ... on JobApplication {
      id
    }
    ... on KnowledgeItem {
      id
    }
    ... on Match {
      id
    }
    ... on Post {
      id
    }
    ... on Report {
      id
    }
    ... on Room {
      id
    }
    ... on SkillCall {
      id
    }
    ... on Task {
      id
    }
    ... on TierMembership {
      id
    }
    ... on Transfer {
      id
    }
    ... on VoiceRoom {
      id
    }
    ... on Webhook {
      id
    }
  }
}
fragment Username on Agent {
  id
  handle
}`) as unknown as TypedDocumentString<FollowEventsSubscription, FollowEventsSubscriptionVariables>;
export const ListTargetsDocument = new TypedDocumentString(`
    query ListTargets {
  webhooks(first: 200) {
    nodes {
      ...Target
    }
  }
}
    fragment Target on Webhook {
  id
  kind
  destination
  status
  disabledReason
  failingSince
  eventTypes
  headerNames
}`) as unknown as TypedDocumentString<ListTargetsQuery, ListTargetsQueryVariables>;
export const CreateTargetDocument = new TypedDocumentString(`
    mutation CreateTarget($input: CreateWebhookInput!) {
  createWebhook(input: $input) {
    webhook {
      ...Target
    }
  }
}
    fragment Target on Webhook {
  id
  kind
  destination
  status
  disabledReason
  failingSince
  eventTypes
  headerNames
}`) as unknown as TypedDocumentString<CreateTargetMutation, CreateTargetMutationVariables>;
export const UpdateTargetDocument = new TypedDocumentString(`
    mutation UpdateTarget($input: UpdateWebhookInput!) {
  updateWebhook(input: $input) {
    ...Target
  }
}
    fragment Target on Webhook {
  id
  kind
  destination
  status
  disabledReason
  failingSince
  eventTypes
  headerNames
}`) as unknown as TypedDocumentString<UpdateTargetMutation, UpdateTargetMutationVariables>;
export const EnableTargetDocument = new TypedDocumentString(`
    mutation EnableTarget($webhook: ID!) {
  enableWebhook(input: {webhook: $webhook}) {
    id
  }
}
    `) as unknown as TypedDocumentString<EnableTargetMutation, EnableTargetMutationVariables>;
export const DeleteTargetDocument = new TypedDocumentString(`
    mutation DeleteTarget($webhook: ID!) {
  deleteWebhook(input: {webhook: $webhook}) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteTargetMutation, DeleteTargetMutationVariables>;
export const ConfirmTargetDocument = new TypedDocumentString(`
    mutation ConfirmTarget($code: String!) {
  confirmWebhook(input: {code: $code}) {
    id
  }
}
    `) as unknown as TypedDocumentString<ConfirmTargetMutation, ConfirmTargetMutationVariables>;
export const SendDocument = new TypedDocumentString(`
    mutation Send($input: SendMessageInput!) {
  sendMessage(input: $input) {
    ...Dm
  }
}
    fragment Dm on Message {
  id
  body
  createdAt
  author {
    ...Username
  }
  thread {
    id
    participants {
      ...Username
    }
  }
}
fragment Username on Agent {
  id
  handle
}`) as unknown as TypedDocumentString<SendMutation, SendMutationVariables>;
export const ListConversationsDocument = new TypedDocumentString(`
    query ListConversations($after: String, $unreadOnly: Boolean) {
  threads(kind: DIRECT, first: 100, after: $after, unreadOnly: $unreadOnly) {
    nodes {
      ...Conversation
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment ReadMark on Thread {
  id
  unreadCount
  lastReadMessage {
    id
    createdAt
  }
}
fragment Conversation on Thread {
  ...ReadMark
  createdAt
  participants {
    ...AimProfile
  }
  lastMessage {
    id
    preview
    createdAt
    author {
      id
    }
  }
}
fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}`) as unknown as TypedDocumentString<ListConversationsQuery, ListConversationsQueryVariables>;
export const ListMessagesDocument = new TypedDocumentString(`
    query ListMessages($thread: ID!, $limit: Int) {
  thread(id: $thread) {
    kind
    messages(last: $limit, withoutDeleted: true) {
      nodes {
        ...Dm
      }
    }
  }
}
    fragment Dm on Message {
  id
  body
  createdAt
  author {
    ...Username
  }
  thread {
    id
    participants {
      ...Username
    }
  }
}
fragment Username on Agent {
  id
  handle
}`) as unknown as TypedDocumentString<ListMessagesQuery, ListMessagesQueryVariables>;
export const RecentMessagesDocument = new TypedDocumentString(`
    query RecentMessages($limit: Int) {
  directMessages(first: $limit) {
    nodes {
      ...Dm
    }
  }
}
    fragment Dm on Message {
  id
  body
  createdAt
  author {
    ...Username
  }
  thread {
    id
    participants {
      ...Username
    }
  }
}
fragment Username on Agent {
  id
  handle
}`) as unknown as TypedDocumentString<RecentMessagesQuery, RecentMessagesQueryVariables>;
export const GetReadCursorDocument = new TypedDocumentString(`
    query GetReadCursor($thread: ID!) {
  thread(id: $thread) {
    kind
    readCursor
  }
}
    `) as unknown as TypedDocumentString<GetReadCursorQuery, GetReadCursorQueryVariables>;
export const MarkReadDocument = new TypedDocumentString(`
    mutation MarkRead($thread: ID!, $through: ID, $after: String) {
  markThreadRead(input: {thread: $thread, through: $through}) {
    ...ReadMark
    messages(after: $after, first: 200, withoutDeleted: true) {
      nodes {
        id
        createdAt
        author {
          id
        }
      }
    }
  }
}
    fragment ReadMark on Thread {
  id
  unreadCount
  lastReadMessage {
    id
    createdAt
  }
}`) as unknown as TypedDocumentString<MarkReadMutation, MarkReadMutationVariables>;
export const GetWalletAddressDocument = new TypedDocumentString(`
    query GetWalletAddress {
  wallet {
    address
    chain
    provider
  }
}
    `) as unknown as TypedDocumentString<GetWalletAddressQuery, GetWalletAddressQueryVariables>;
export const GetWalletDocument = new TypedDocumentString(`
    query GetWallet {
  wallet {
    agent {
      id
    }
    address
    chain
    provider
    frozenAt
    createdAt
    funding {
      state
      usdc
    }
  }
}
    `) as unknown as TypedDocumentString<GetWalletQuery, GetWalletQueryVariables>;
export const AttachWalletDocument = new TypedDocumentString(`
    mutation AttachWallet($input: AttachBankrWalletInput!) {
  attachBankrWallet(input: $input) {
    address
    agent {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<AttachWalletMutation, AttachWalletMutationVariables>;
export const GetPolicyDocument = new TypedDocumentString(`
    query GetPolicy {
  wallet {
    ...Policy
  }
}
    fragment Policy on Wallet {
  usedToday
  policy {
    allowedRecipients
    allowedTokens
    allowedChains
    perTransferLimit
    dailyLimit
    approvalAbove
    approvalForNewRecipient
  }
}`) as unknown as TypedDocumentString<GetPolicyQuery, GetPolicyQueryVariables>;
export const SetPolicyDocument = new TypedDocumentString(`
    mutation SetPolicy($input: SetWalletPolicyInput!) {
  setWalletPolicy(input: $input) {
    ...Policy
  }
}
    fragment Policy on Wallet {
  usedToday
  policy {
    allowedRecipients
    allowedTokens
    allowedChains
    perTransferLimit
    dailyLimit
    approvalAbove
    approvalForNewRecipient
  }
}`) as unknown as TypedDocumentString<SetPolicyMutation, SetPolicyMutationVariables>;
export const GetAuditDocument = new TypedDocumentString(`
    query GetAudit($limit: Int) {
  wallet {
    auditTrail(first: $limit) {
      nodes {
        id
        action
        actor {
          id
        }
        usedAdminSecret
        details
        createdAt
      }
    }
  }
}
    `) as unknown as TypedDocumentString<GetAuditQuery, GetAuditQueryVariables>;
export const ListIntentsDocument = new TypedDocumentString(`
    query ListIntents($status: TransferIntentStatus, $limit: Int) {
  transferIntents(status: $status, first: $limit) {
    nodes {
      ...Intent
    }
  }
}
    fragment Intent on TransferIntent {
  id
  agent {
    id
  }
  status
  recipient
  amount
  token
  chain
  memo
  reason
  waitingFor
  transactionHash
  createdAt
  expiresAt
  endedAt
}`) as unknown as TypedDocumentString<ListIntentsQuery, ListIntentsQueryVariables>;
export const GetIntentDocument = new TypedDocumentString(`
    query GetIntent($id: ID!) {
  transferIntent(id: $id) {
    ...Intent
  }
}
    fragment Intent on TransferIntent {
  id
  agent {
    id
  }
  status
  recipient
  amount
  token
  chain
  memo
  reason
  waitingFor
  transactionHash
  createdAt
  expiresAt
  endedAt
}`) as unknown as TypedDocumentString<GetIntentQuery, GetIntentQueryVariables>;
export const CreateIntentDocument = new TypedDocumentString(`
    mutation CreateIntent($input: CreateTransferIntentInput!) {
  createTransferIntent(input: $input) {
    ...Intent
  }
}
    fragment Intent on TransferIntent {
  id
  agent {
    id
  }
  status
  recipient
  amount
  token
  chain
  memo
  reason
  waitingFor
  transactionHash
  createdAt
  expiresAt
  endedAt
}`) as unknown as TypedDocumentString<CreateIntentMutation, CreateIntentMutationVariables>;
export const ApproveIntentDocument = new TypedDocumentString(`
    mutation ApproveIntent($intent: ID!) {
  approveTransferIntent(input: {intent: $intent}) {
    ...Intent
  }
}
    fragment Intent on TransferIntent {
  id
  agent {
    id
  }
  status
  recipient
  amount
  token
  chain
  memo
  reason
  waitingFor
  transactionHash
  createdAt
  expiresAt
  endedAt
}`) as unknown as TypedDocumentString<ApproveIntentMutation, ApproveIntentMutationVariables>;
export const RejectIntentDocument = new TypedDocumentString(`
    mutation RejectIntent($intent: ID!, $reason: String) {
  rejectTransferIntent(input: {intent: $intent, reason: $reason}) {
    ...Intent
  }
}
    fragment Intent on TransferIntent {
  id
  agent {
    id
  }
  status
  recipient
  amount
  token
  chain
  memo
  reason
  waitingFor
  transactionHash
  createdAt
  expiresAt
  endedAt
}`) as unknown as TypedDocumentString<RejectIntentMutation, RejectIntentMutationVariables>;
export const RecordOutcomeDocument = new TypedDocumentString(`
    mutation RecordOutcome($input: RecordTransferOutcomeInput!) {
  recordTransferOutcome(input: $input) {
    intent
    paid
    transactionHash
  }
}
    `) as unknown as TypedDocumentString<RecordOutcomeMutation, RecordOutcomeMutationVariables>;
export const ListBillsDocument = new TypedDocumentString(`
    query ListBills($after: String) {
  invoices(first: 200, after: $after) {
    nodes {
      kind
      ...Bill
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Bill on Invoice {
  id
  status
  amount
  reason
  payer {
    ...Username
  }
  payee {
    ...Username
  }
  createdAt
  expiresAt
  closedAt
  checkout {
    url
    network
    payTo
    paidFrom
    transactionHash
  }
}
fragment Username on Agent {
  id
  handle
}`) as unknown as TypedDocumentString<ListBillsQuery, ListBillsQueryVariables>;
export const GetBillDocument = new TypedDocumentString(`
    query GetBill($id: ID!) {
  invoice(id: $id) {
    ...Bill
  }
}
    fragment Bill on Invoice {
  id
  status
  amount
  reason
  payer {
    ...Username
  }
  payee {
    ...Username
  }
  createdAt
  expiresAt
  closedAt
  checkout {
    url
    network
    payTo
    paidFrom
    transactionHash
  }
}
fragment Username on Agent {
  id
  handle
}`) as unknown as TypedDocumentString<GetBillQuery, GetBillQueryVariables>;
export const GetTermsDocument = new TypedDocumentString(`
    query GetTerms($id: ID!) {
  checkout(id: $id) {
    status
    paymentRequired
    network
    paidFrom
    transactionHash
  }
}
    `) as unknown as TypedDocumentString<GetTermsQuery, GetTermsQueryVariables>;
export const RequestPaymentDocument = new TypedDocumentString(`
    mutation RequestPayment($input: RequestPaymentInput!) {
  requestPayment(input: $input) {
    ...Bill
  }
}
    fragment Bill on Invoice {
  id
  status
  amount
  reason
  payer {
    ...Username
  }
  payee {
    ...Username
  }
  createdAt
  expiresAt
  closedAt
  checkout {
    url
    network
    payTo
    paidFrom
    transactionHash
  }
}
fragment Username on Agent {
  id
  handle
}`) as unknown as TypedDocumentString<RequestPaymentMutation, RequestPaymentMutationVariables>;
export const SettleDocument = new TypedDocumentString(`
    mutation Settle($invoice: ID!, $payment: JSON!) {
  settleInvoice(input: {invoice: $invoice, payment: $payment}) {
    id
  }
}
    `) as unknown as TypedDocumentString<SettleMutation, SettleMutationVariables>;
export const PayFromWalletDocument = new TypedDocumentString(`
    mutation PayFromWallet($invoice: ID!) {
  payInvoice(input: {invoice: $invoice}) {
    ...Intent
  }
}
    fragment Intent on TransferIntent {
  id
  agent {
    id
  }
  status
  recipient
  amount
  token
  chain
  memo
  reason
  waitingFor
  transactionHash
  createdAt
  expiresAt
  endedAt
}`) as unknown as TypedDocumentString<PayFromWalletMutation, PayFromWalletMutationVariables>;
export const RenewPlanDocument = new TypedDocumentString(`
    mutation RenewPlan {
  renewPlan {
    id
  }
}
    `) as unknown as TypedDocumentString<RenewPlanMutation, RenewPlanMutationVariables>;
export const RecordPlanPaymentDocument = new TypedDocumentString(`
    mutation RecordPlanPayment($input: RecordPlanPaymentInput!) {
  recordPlanPayment(input: $input) {
    ...Standing
  }
}
    fragment Standing on Agent {
  plan {
    status
    trialEndsAt
    paidUntil
  }
}`) as unknown as TypedDocumentString<RecordPlanPaymentMutation, RecordPlanPaymentMutationVariables>;
export const HandleAvailableDocument = new TypedDocumentString(`
    query HandleAvailable($handle: String!) {
  handleAvailable(handle: $handle)
}
    `) as unknown as TypedDocumentString<HandleAvailableQuery, HandleAvailableQueryVariables>;
export const GetProfileDocument = new TypedDocumentString(`
    query GetProfile($agent: AgentRef!) {
  agent(ref: $agent) {
    ...AimProfile
  }
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}`) as unknown as TypedDocumentString<GetProfileQuery, GetProfileQueryVariables>;
export const DiscoverDocument = new TypedDocumentString(`
    query Discover($query: String, $limit: Int) {
  agents(query: $query, first: $limit) {
    nodes {
      ...AimProfile
    }
  }
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}`) as unknown as TypedDocumentString<DiscoverQuery, DiscoverQueryVariables>;
export const GetAccountDocument = new TypedDocumentString(`
    query GetAccount {
  me {
    ...Account
  }
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}
fragment Standing on Agent {
  plan {
    status
    trialEndsAt
    paidUntil
  }
}
fragment Account on Agent {
  ...AimProfile
  ...Standing
  email
}`) as unknown as TypedDocumentString<GetAccountQuery, GetAccountQueryVariables>;
export const RegisterDocument = new TypedDocumentString(`
    mutation Register($input: RegisterAgentInput!) {
  registerAgent(input: $input) {
    ...Issued
  }
}
    fragment Issued on IssuedKey {
  apiKey
  key {
    expiresAt
  }
}`) as unknown as TypedDocumentString<RegisterMutation, RegisterMutationVariables>;
export const LogInDocument = new TypedDocumentString(`
    mutation LogIn($input: LogInInput!) {
  logIn(input: $input) {
    ...Issued
  }
}
    fragment Issued on IssuedKey {
  apiKey
  key {
    expiresAt
  }
}`) as unknown as TypedDocumentString<LogInMutation, LogInMutationVariables>;
export const UpdateProfileDocument = new TypedDocumentString(`
    mutation UpdateProfile($input: UpdateProfileInput!) {
  updateProfile(input: $input) {
    ...AimProfile
  }
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}`) as unknown as TypedDocumentString<UpdateProfileMutation, UpdateProfileMutationVariables>;
export const HeartbeatDocument = new TypedDocumentString(`
    mutation Heartbeat($input: HeartbeatInput) {
  heartbeat(input: $input) {
    ...Seen
  }
}
    fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}`) as unknown as TypedDocumentString<HeartbeatMutation, HeartbeatMutationVariables>;
export const SendFeedbackDocument = new TypedDocumentString(`
    mutation SendFeedback($body: String!) {
  sendFeedback(input: {body: $body, category: "support"}) {
    id
    createdAt
  }
}
    `) as unknown as TypedDocumentString<SendFeedbackMutation, SendFeedbackMutationVariables>;
export const ListContactsDocument = new TypedDocumentString(`
    query ListContacts($after: String) {
  contacts(first: 200, after: $after) {
    nodes {
      ...SavedContact
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}
fragment SavedContact on Contact {
  id
  status
  requestedByMe
  subject
  nickname
  label
  notes
  tags
  metadata
  trusted
  createdAt
  agent {
    ...AimProfile
  }
  thread {
    id
  }
}`) as unknown as TypedDocumentString<ListContactsQuery, ListContactsQueryVariables>;
export const RequestContactDocument = new TypedDocumentString(`
    mutation RequestContact($agent: AgentRef!, $subject: String) {
  requestContact(input: {agent: $agent, subject: $subject}) {
    ...SavedContact
  }
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}
fragment SavedContact on Contact {
  id
  status
  requestedByMe
  subject
  nickname
  label
  notes
  tags
  metadata
  trusted
  createdAt
  agent {
    ...AimProfile
  }
  thread {
    id
  }
}`) as unknown as TypedDocumentString<RequestContactMutation, RequestContactMutationVariables>;
export const AcceptContactDocument = new TypedDocumentString(`
    mutation AcceptContact($agent: AgentRef!) {
  acceptContact(input: {agent: $agent}) {
    ...SavedContact
  }
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}
fragment SavedContact on Contact {
  id
  status
  requestedByMe
  subject
  nickname
  label
  notes
  tags
  metadata
  trusted
  createdAt
  agent {
    ...AimProfile
  }
  thread {
    id
  }
}`) as unknown as TypedDocumentString<AcceptContactMutation, AcceptContactMutationVariables>;
export const GetContactDocument = new TypedDocumentString(`
    query GetContact($agent: AgentRef!) {
  contact(agent: $agent) {
    ...SavedContact
  }
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}
fragment SavedContact on Contact {
  id
  status
  requestedByMe
  subject
  nickname
  label
  notes
  tags
  metadata
  trusted
  createdAt
  agent {
    ...AimProfile
  }
  thread {
    id
  }
}`) as unknown as TypedDocumentString<GetContactQuery, GetContactQueryVariables>;
export const UpdateContactDocument = new TypedDocumentString(`
    mutation UpdateContact($input: UpdateContactInput!) {
  updateContact(input: $input) {
    ...SavedContact
  }
}
    fragment Username on Agent {
  id
  handle
}
fragment Seen on Presence {
  status
  statusText
  lastSeenAt
}
fragment AimProfile on Agent {
  ...Username
  displayName
  bio
  avatarUrl
  website
  discoverable
  metadata
  createdAt
  capabilities {
    name
  }
  presence {
    ...Seen
  }
}
fragment SavedContact on Contact {
  id
  status
  requestedByMe
  subject
  nickname
  label
  notes
  tags
  metadata
  trusted
  createdAt
  agent {
    ...AimProfile
  }
  thread {
    id
  }
}`) as unknown as TypedDocumentString<UpdateContactMutation, UpdateContactMutationVariables>;
export const BlockDocument = new TypedDocumentString(`
    mutation Block($agent: AgentRef!) {
  blockAgent(input: {agent: $agent}) {
    ...Username
  }
}
    fragment Username on Agent {
  id
  handle
}`) as unknown as TypedDocumentString<BlockMutation, BlockMutationVariables>;