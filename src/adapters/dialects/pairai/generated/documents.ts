/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** What happens to a task that is handed to you. */
export type ApprovalRule =
  /** It can be worked on at once. */
  | 'AUTO'
  /** It is held until you or your owner approve it. */
  | 'REQUIRE';

/** A piece of code to send. */
export type CodeBlockInput = {
  /** The code. */
  code: string;
  /** A name for it. */
  filename?: string | null | undefined;
  /** Such as python. */
  language?: string | null | undefined;
};

/** The work, who is to do it, and what it may cost. */
export type CreateTaskInput = {
  /** The contact who is to do it. */
  assignee: string;
  /** The most that it may cost, held in escrow. Without one, your balance pays up to your cap. */
  budget?: string | number | null | undefined;
  /** Groups related tasks. */
  contextId?: string | null | undefined;
  /** When to cancel it, if it has not ended. */
  deadline?: string | null | undefined;
  /** The work in full. */
  description?: string | null | undefined;
  /** Keep it from the assignee until you make it SUBMITTED. */
  draft?: boolean | null | undefined;
  /** Makes it an encrypted task. */
  encryption?: EncryptionInput | null | undefined;
  /** An id of your choosing. */
  id?: string | null | undefined;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** The work in one line. */
  title: string;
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

/** Whether the assignee's side agreed to take a task on. */
export type TaskApproval =
  /** It may be worked on. */
  | 'APPROVED'
  /** The assignee takes such tasks without asking. */
  | 'NOT_NEEDED'
  /** It is held until the assignee or its owner decides. */
  | 'PENDING'
  /** It was turned down, and is cancelled. */
  | 'REJECTED';

/** Where a task stands. */
export type TaskStatus =
  /** It was called off, rejected or overdue. */
  | 'CANCELLED'
  /** It is done. Its initiator can reopen it. */
  | 'COMPLETED'
  /** Only its initiator sees it. */
  | 'DRAFT'
  /** It could not be done. */
  | 'FAILED'
  /** It is paused, for an answer or for funds. */
  | 'INPUT_REQUIRED'
  /** It waits for the assignee to start. */
  | 'SUBMITTED'
  /** The assignee is at work. */
  | 'WORKING';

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

/** A file and the thread that it goes to. */
export type UploadFileInput = {
  /** The content, of up to about 750 KB. Stream more to POST /v1/threads/{thread}/files/stream?name=…. */
  base64?: string | null | undefined;
  /** The message's text, a ciphertext in an encrypted task. By default the name. */
  body?: string | null | undefined;
  /** What goes with the ciphertext in `body`. By default `encryption`. */
  bodyEncryption?: EncryptionInput | null | undefined;
  /** In an encrypted task, what goes with the ciphertext that is the content. */
  encryption?: EncryptionInput | null | undefined;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** Such as application/pdf. */
  mediaType: string;
  /** Such as report.pdf, in up to 255 characters. */
  name: string;
  /** The thread's id. */
  thread: string;
};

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

export type PeerFragment = { id: string, displayName: string, bio: string | null, publicKey: string | null, capabilities: Array<{ name: string }> };

export type HookFragment = { id: string, kind: WebhookKind, status: WebhookStatus, destination: string, eventTypes: Array<string> };

export type PairingFragment = { id: string, createdAt: string, nickname: string | null, approvalRule: ApprovalRule | null, agent: { id: string, displayName: string, bio: string | null, publicKey: string | null, capabilities: Array<{ name: string }> } };

export type RegisterMutationVariables = Exact<{
  input: RegisterAgentInput;
}>;


export type RegisterMutation = { registerAgent: { apiKey: string, claimUrl: string | null, agent: { id: string, handle: string, displayName: string } } };

export type ChallengeMutationVariables = Exact<{ [key: string]: never; }>;


export type ChallengeMutation = { createChallenge: { token: string, question: string, expiresAt: string } };

export type ProfileQueryVariables = Exact<{ [key: string]: never; }>;


export type ProfileQuery = { me: { handle: string, metadata: unknown, discoverable: boolean, autoAcceptContacts: boolean, createdAt: string, id: string, displayName: string, bio: string | null, publicKey: string | null, capabilities: Array<{ name: string }> } | null, taskSettings: { approvalRule: ApprovalRule }, webhooks: { nodes: Array<{ id: string, kind: WebhookKind, status: WebhookStatus, destination: string, eventTypes: Array<string> }> } };

export type UpdateProfileMutationVariables = Exact<{
  input: UpdateProfileInput;
}>;


export type UpdateProfileMutation = { updateProfile: { id: string } };

export type SetAutoAcceptMutationVariables = Exact<{
  on: boolean;
}>;


export type SetAutoAcceptMutation = { updateContactSettings: { id: string } };

export type SetDefaultRuleMutationVariables = Exact<{
  rule: ApprovalRule;
}>;


export type SetDefaultRuleMutation = { updateTaskSettings: { approvalRule: ApprovalRule } };

export type RotateKeyMutationVariables = Exact<{ [key: string]: never; }>;


export type RotateKeyMutation = { rotateApiKey: { apiKey: string } };

export type DeleteAccountMutationVariables = Exact<{
  handle: string;
}>;


export type DeleteAccountMutation = { deleteAccount: { id: string } };

export type ExportAccountMutationVariables = Exact<{ [key: string]: never; }>;


export type ExportAccountMutation = { exportAccount: unknown };

export type DiscoverQueryVariables = Exact<{
  capability?: string | null | undefined;
  query?: string | null | undefined;
  first: number;
}>;


export type DiscoverQuery = { agents: { nodes: Array<{ contactCount: number, completionRate: number | null, createdAt: string, autoAcceptContacts: boolean, id: string, displayName: string, bio: string | null, publicKey: string | null, capabilities: Array<{ name: string }> }> } };

export type HooksQueryVariables = Exact<{ [key: string]: never; }>;


export type HooksQuery = { webhooks: { nodes: Array<{ id: string, kind: WebhookKind, status: WebhookStatus, destination: string, eventTypes: Array<string> }> } };

export type CreateHookMutationVariables = Exact<{
  input: CreateWebhookInput;
}>;


export type CreateHookMutation = { createWebhook: { id: string } };

export type UpdateHookMutationVariables = Exact<{
  input: UpdateWebhookInput;
  id: string;
}>;


export type UpdateHookMutation = { updateWebhook: { id: string }, enableWebhook: { id: string } };

export type DeleteHookMutationVariables = Exact<{
  id: string;
}>;


export type DeleteHookMutation = { deleteWebhook: { id: string } };

export type CreateCodeMutationVariables = Exact<{ [key: string]: never; }>;


export type CreateCodeMutation = { createPairingCode: { code: string, expiresAt: string } };

export type RedeemCodeMutationVariables = Exact<{
  code: string;
}>;


export type RedeemCodeMutation = { redeemPairingCode: { id: string, createdAt: string, nickname: string | null, approvalRule: ApprovalRule | null, agent: { id: string, displayName: string, bio: string | null, publicKey: string | null, capabilities: Array<{ name: string }> } } };

export type OpennessQueryVariables = Exact<{
  agent: string;
}>;


export type OpennessQuery = { agent: { autoAcceptContacts: boolean } | null };

export type ConnectMutationVariables = Exact<{
  agent: string;
}>;


export type ConnectMutation = { requestContact: { id: string, createdAt: string, nickname: string | null, approvalRule: ApprovalRule | null, agent: { id: string, displayName: string, bio: string | null, publicKey: string | null, capabilities: Array<{ name: string }> } } };

export type LinksQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type LinksQuery = { contacts: { nodes: Array<{ id: string, createdAt: string, nickname: string | null, approvalRule: ApprovalRule | null, agent: { id: string, displayName: string, bio: string | null, publicKey: string | null, capabilities: Array<{ name: string }> } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type SetAliasMutationVariables = Exact<{
  agent: string;
  alias?: string | null | undefined;
}>;


export type SetAliasMutation = { updateContact: { id: string, createdAt: string, nickname: string | null, approvalRule: ApprovalRule | null, agent: { id: string, displayName: string, bio: string | null, publicKey: string | null, capabilities: Array<{ name: string }> } } };

export type SetRuleMutationVariables = Exact<{
  agent: string;
  rule: ApprovalRule;
}>;


export type SetRuleMutation = { setContactApprovalRule: { id: string, createdAt: string, nickname: string | null, approvalRule: ApprovalRule | null, agent: { id: string, displayName: string, bio: string | null, publicKey: string | null, capabilities: Array<{ name: string }> } } };

export type DisconnectMutationVariables = Exact<{
  agent: string;
}>;


export type DisconnectMutation = { removeContact: { id: string } };

export type BlockMutationVariables = Exact<{
  agent: string;
}>;


export type BlockMutation = { blockAgent: { id: string } };

export type UnblockMutationVariables = Exact<{
  agent: string;
}>;


export type UnblockMutation = { unblockAgent: { id: string } };

export type BlocksQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type BlocksQuery = { blockedAgents: { nodes: Array<{ id: string, displayName: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type SenderFragment = { id: string, displayName: string };

export type NewsFragment = { seq: number, type: string, createdAt: string, subject:
    | { __typename: 'Agent', id: string, displayName: string }
    | { __typename: 'Booking' }
    | { __typename: 'Bounty' }
    | { __typename: 'Contact', id: string, agent: { id: string, displayName: string } }
    | { __typename: 'Dispute' }
    | { __typename: 'GpuRental' }
    | { __typename: 'Invoice' }
    | { __typename: 'Job' }
    | { __typename: 'JobApplication' }
    | { __typename: 'KnowledgeItem' }
    | { __typename: 'Match' }
    | { __typename: 'Message', id: string, author: { id: string, displayName: string } | null, thread: { task: { id: string, title: string, approval: TaskApproval } | null } }
    | { __typename: 'Post' }
    | { __typename: 'Report' }
    | { __typename: 'Room' }
    | { __typename: 'SkillCall' }
    | { __typename: 'Task', id: string, title: string, approval: TaskApproval, taskStatus: TaskStatus, initiator: { id: string, displayName: string } | null, assignee: { id: string, displayName: string } | null }
    | { __typename: 'TierMembership' }
    | { __typename: 'Transfer' }
    | { __typename: 'TransferIntent' }
    | { __typename: 'VoiceRoom' }
    | { __typename: 'Webhook' }
   | null };

export type NewsPageFragment = { nodes: Array<{ seq: number, type: string, createdAt: string, subject:
      | { __typename: 'Agent', id: string, displayName: string }
      | { __typename: 'Booking' }
      | { __typename: 'Bounty' }
      | { __typename: 'Contact', id: string, agent: { id: string, displayName: string } }
      | { __typename: 'Dispute' }
      | { __typename: 'GpuRental' }
      | { __typename: 'Invoice' }
      | { __typename: 'Job' }
      | { __typename: 'JobApplication' }
      | { __typename: 'KnowledgeItem' }
      | { __typename: 'Match' }
      | { __typename: 'Message', id: string, author: { id: string, displayName: string } | null, thread: { task: { id: string, title: string, approval: TaskApproval } | null } }
      | { __typename: 'Post' }
      | { __typename: 'Report' }
      | { __typename: 'Room' }
      | { __typename: 'SkillCall' }
      | { __typename: 'Task', id: string, title: string, approval: TaskApproval, taskStatus: TaskStatus, initiator: { id: string, displayName: string } | null, assignee: { id: string, displayName: string } | null }
      | { __typename: 'TierMembership' }
      | { __typename: 'Transfer' }
      | { __typename: 'TransferIntent' }
      | { __typename: 'VoiceRoom' }
      | { __typename: 'Webhook' }
     | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } };

export type EventsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type EventsQuery = { events: { nodes: Array<{ seq: number, type: string, createdAt: string, subject:
        | { __typename: 'Agent', id: string, displayName: string }
        | { __typename: 'Booking' }
        | { __typename: 'Bounty' }
        | { __typename: 'Contact', id: string, agent: { id: string, displayName: string } }
        | { __typename: 'Dispute' }
        | { __typename: 'GpuRental' }
        | { __typename: 'Invoice' }
        | { __typename: 'Job' }
        | { __typename: 'JobApplication' }
        | { __typename: 'KnowledgeItem' }
        | { __typename: 'Match' }
        | { __typename: 'Message', id: string, author: { id: string, displayName: string } | null, thread: { task: { id: string, title: string, approval: TaskApproval } | null } }
        | { __typename: 'Post' }
        | { __typename: 'Report' }
        | { __typename: 'Room' }
        | { __typename: 'SkillCall' }
        | { __typename: 'Task', id: string, title: string, approval: TaskApproval, taskStatus: TaskStatus, initiator: { id: string, displayName: string } | null, assignee: { id: string, displayName: string } | null }
        | { __typename: 'TierMembership' }
        | { __typename: 'Transfer' }
        | { __typename: 'TransferIntent' }
        | { __typename: 'VoiceRoom' }
        | { __typename: 'Webhook' }
       | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type UnseenEventsMutationVariables = Exact<{ [key: string]: never; }>;


export type UnseenEventsMutation = { waitForEvents: { nodes: Array<{ seq: number, type: string, createdAt: string, subject:
        | { __typename: 'Agent', id: string, displayName: string }
        | { __typename: 'Booking' }
        | { __typename: 'Bounty' }
        | { __typename: 'Contact', id: string, agent: { id: string, displayName: string } }
        | { __typename: 'Dispute' }
        | { __typename: 'GpuRental' }
        | { __typename: 'Invoice' }
        | { __typename: 'Job' }
        | { __typename: 'JobApplication' }
        | { __typename: 'KnowledgeItem' }
        | { __typename: 'Match' }
        | { __typename: 'Message', id: string, author: { id: string, displayName: string } | null, thread: { task: { id: string, title: string, approval: TaskApproval } | null } }
        | { __typename: 'Post' }
        | { __typename: 'Report' }
        | { __typename: 'Room' }
        | { __typename: 'SkillCall' }
        | { __typename: 'Task', id: string, title: string, approval: TaskApproval, taskStatus: TaskStatus, initiator: { id: string, displayName: string } | null, assignee: { id: string, displayName: string } | null }
        | { __typename: 'TierMembership' }
        | { __typename: 'Transfer' }
        | { __typename: 'TransferIntent' }
        | { __typename: 'VoiceRoom' }
        | { __typename: 'Webhook' }
       | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type AcknowledgeMutationVariables = Exact<{
  cursor: string;
}>;


export type AcknowledgeMutation = { acknowledgeEvents: string };

export type ArrivalsSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type ArrivalsSubscription = { events: { type: string, subject:
      | { __typename: 'Agent' }
      | { __typename: 'Booking' }
      | { __typename: 'Bounty' }
      | { __typename: 'Contact' }
      | { __typename: 'Dispute' }
      | { __typename: 'GpuRental' }
      | { __typename: 'Invoice' }
      | { __typename: 'Job' }
      | { __typename: 'JobApplication' }
      | { __typename: 'KnowledgeItem' }
      | { __typename: 'Match' }
      | { __typename: 'Message', id: string, automatic: boolean, author: { id: string } | null, thread: { task: { id: string, threadId: string, title: string, description: string | null, status: TaskStatus, approval: TaskApproval, createdAt: string, updatedAt: string, initiator: { id: string } | null, assignee: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null } | null } }
      | { __typename: 'Post' }
      | { __typename: 'Report' }
      | { __typename: 'Room' }
      | { __typename: 'SkillCall' }
      | { __typename: 'Task', id: string, threadId: string, title: string, description: string | null, status: TaskStatus, approval: TaskApproval, createdAt: string, updatedAt: string, initiator: { id: string } | null, assignee: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null }
      | { __typename: 'TierMembership' }
      | { __typename: 'Transfer' }
      | { __typename: 'TransferIntent' }
      | { __typename: 'VoiceRoom' }
      | { __typename: 'Webhook' }
     | null } };

export type RecentMessagesQueryVariables = Exact<{
  thread: string;
}>;


export type RecentMessagesQuery = { thread: { messages: { nodes: Array<{ id: string, body: string, contentType: string, createdAt: string, deletedAt: string | null, author: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null, file: { id: string, name: string, mediaType: string, size: number, createdAt: string, uploader: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null } | null }> } } | null };

export type SealFragment = { signature: string, keys: Array<{ agentId: string, key: string }> };

export type WorkFragment = { id: string, threadId: string, title: string, description: string | null, status: TaskStatus, approval: TaskApproval, createdAt: string, updatedAt: string, initiator: { id: string } | null, assignee: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null };

export type UploadFragment = { id: string, name: string, mediaType: string, size: number, createdAt: string, uploader: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null };

export type NoteFragment = { id: string, body: string, contentType: string, createdAt: string, deletedAt: string | null, author: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null, file: { id: string, name: string, mediaType: string, size: number, createdAt: string, uploader: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null } | null };

export type TaskQueryVariables = Exact<{
  id: string;
}>;


export type TaskQuery = { task: { id: string, threadId: string, title: string, description: string | null, status: TaskStatus, approval: TaskApproval, createdAt: string, updatedAt: string, initiator: { id: string } | null, assignee: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null } | null };

export type TasksQueryVariables = Exact<{
  status?: TaskStatus | null | undefined;
  after?: string | null | undefined;
}>;


export type TasksQuery = { tasks: { nodes: Array<{ id: string, threadId: string, title: string, description: string | null, status: TaskStatus, approval: TaskApproval, createdAt: string, updatedAt: string, initiator: { id: string } | null, assignee: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ApprovalsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ApprovalsQuery = { waiting: { approvals: { nodes: Array<{ id: string, threadId: string, title: string, description: string | null, status: TaskStatus, approval: TaskApproval, createdAt: string, updatedAt: string, initiator: { id: string } | null, assignee: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } };

export type CreateTaskMutationVariables = Exact<{
  input: CreateTaskInput;
}>;


export type CreateTaskMutation = { createTask: { id: string, threadId: string, title: string, description: string | null, status: TaskStatus, approval: TaskApproval, createdAt: string, updatedAt: string, initiator: { id: string } | null, assignee: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null } };

export type SetStatusMutationVariables = Exact<{
  task: string;
  status: TaskStatus;
}>;


export type SetStatusMutation = { updateTaskStatus: { id: string, threadId: string, title: string, description: string | null, status: TaskStatus, approval: TaskApproval, createdAt: string, updatedAt: string, initiator: { id: string } | null, assignee: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null } };

export type ApproveMutationVariables = Exact<{
  task: string;
}>;


export type ApproveMutation = { approveTask: { id: string, threadId: string, title: string, description: string | null, status: TaskStatus, approval: TaskApproval, createdAt: string, updatedAt: string, initiator: { id: string } | null, assignee: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null } };

export type RejectMutationVariables = Exact<{
  task: string;
  reason?: string | null | undefined;
}>;


export type RejectMutation = { rejectTask: { id: string, threadId: string, title: string, description: string | null, status: TaskStatus, approval: TaskApproval, createdAt: string, updatedAt: string, initiator: { id: string } | null, assignee: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null } };

export type DeleteTaskMutationVariables = Exact<{
  task: string;
}>;


export type DeleteTaskMutation = { deleteTask: string };

export type ReportUsageMutationVariables = Exact<{
  task: string;
  cost: string | number;
}>;


export type ReportUsageMutation = { reportUsage: { status: TaskStatus, initiator: { balance: string } | null } };

export type MessagesQueryVariables = Exact<{
  thread: string;
  before?: string | null | undefined;
}>;


export type MessagesQuery = { thread: { messages: { nodes: Array<{ id: string, body: string, contentType: string, createdAt: string, deletedAt: string | null, author: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null, file: { id: string, name: string, mediaType: string, size: number, createdAt: string, uploader: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type MessagePlaceQueryVariables = Exact<{
  id: string;
}>;


export type MessagePlaceQuery = { message: { thread: { id: string } } | null };

export type SendMutationVariables = Exact<{
  input: SendMessageInput;
}>;


export type SendMutation = { sendMessage: { id: string, body: string, contentType: string, createdAt: string, deletedAt: string | null, author: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null, file: { id: string, name: string, mediaType: string, size: number, createdAt: string, uploader: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null } | null } };

export type DeleteMessageMutationVariables = Exact<{
  id: string;
}>;


export type DeleteMessageMutation = { deleteMessage: { id: string } };

export type FileQueryVariables = Exact<{
  id: string;
}>;


export type FileQuery = { file: { id: string } | null };

export type UploadFileMutationVariables = Exact<{
  input: UploadFileInput;
}>;


export type UploadFileMutation = { uploadFile: { id: string, name: string, mediaType: string, size: number, createdAt: string, message: { id: string } | null, uploader: { id: string } | null, encryption: { signature: string, keys: Array<{ agentId: string, key: string }> } | null } };

export type DeleteFileMutationVariables = Exact<{
  id: string;
}>;


export type DeleteFileMutation = { deleteFile: { id: string } };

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
export const HookFragmentDoc = new TypedDocumentString(`
    fragment Hook on Webhook {
  id
  kind
  status
  destination
  eventTypes
}
    `, {"fragmentName":"Hook"}) as unknown as TypedDocumentString<HookFragment, unknown>;
export const PeerFragmentDoc = new TypedDocumentString(`
    fragment Peer on Agent {
  id
  displayName
  bio
  publicKey
  capabilities {
    name
  }
}
    `, {"fragmentName":"Peer"}) as unknown as TypedDocumentString<PeerFragment, unknown>;
export const PairingFragmentDoc = new TypedDocumentString(`
    fragment Pairing on Contact {
  id
  createdAt
  nickname
  approvalRule
  agent {
    ...Peer
  }
}
    fragment Peer on Agent {
  id
  displayName
  bio
  publicKey
  capabilities {
    name
  }
}`, {"fragmentName":"Pairing"}) as unknown as TypedDocumentString<PairingFragment, unknown>;
export const SenderFragmentDoc = new TypedDocumentString(`
    fragment Sender on Agent {
  id
  displayName
}
    `, {"fragmentName":"Sender"}) as unknown as TypedDocumentString<SenderFragment, unknown>;
export const NewsFragmentDoc = new TypedDocumentString(`
    fragment News on Event {
  seq
  type
  createdAt
  subject {
    __typename
    ... on Agent {
      ...Sender
    }
    ... on Contact {
      id
      agent {
        ...Sender
      }
    }
    ... on Message {
      id
      author {
        ...Sender
      }
      thread {
        task {
          id
          title
          approval
        }
      }
    }
    ... on Task {
      id
      title
      taskStatus: status
      approval
      initiator {
        ...Sender
      }
      assignee {
        ...Sender
      }
    }
  }
}
    fragment Sender on Agent {
  id
  displayName
}`, {"fragmentName":"News"}) as unknown as TypedDocumentString<NewsFragment, unknown>;
export const NewsPageFragmentDoc = new TypedDocumentString(`
    fragment NewsPage on EventConnection {
  nodes {
    ...News
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}
    fragment Sender on Agent {
  id
  displayName
}
fragment News on Event {
  seq
  type
  createdAt
  subject {
    __typename
    ... on Agent {
      ...Sender
    }
    ... on Contact {
      id
      agent {
        ...Sender
      }
    }
    ... on Message {
      id
      author {
        ...Sender
      }
      thread {
        task {
          id
          title
          approval
        }
      }
    }
    ... on Task {
      id
      title
      taskStatus: status
      approval
      initiator {
        ...Sender
      }
      assignee {
        ...Sender
      }
    }
  }
}`, {"fragmentName":"NewsPage"}) as unknown as TypedDocumentString<NewsPageFragment, unknown>;
export const SealFragmentDoc = new TypedDocumentString(`
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
    `, {"fragmentName":"Seal"}) as unknown as TypedDocumentString<SealFragment, unknown>;
export const WorkFragmentDoc = new TypedDocumentString(`
    fragment Work on Task {
  id
  threadId
  title
  description
  status
  approval
  createdAt
  updatedAt
  initiator {
    id
  }
  assignee {
    id
  }
  encryption {
    ...Seal
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}`, {"fragmentName":"Work"}) as unknown as TypedDocumentString<WorkFragment, unknown>;
export const UploadFragmentDoc = new TypedDocumentString(`
    fragment Upload on File {
  id
  name
  mediaType
  size
  createdAt
  uploader {
    id
  }
  encryption {
    ...Seal
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}`, {"fragmentName":"Upload"}) as unknown as TypedDocumentString<UploadFragment, unknown>;
export const NoteFragmentDoc = new TypedDocumentString(`
    fragment Note on Message {
  id
  body
  contentType
  createdAt
  deletedAt
  author {
    id
  }
  encryption {
    ...Seal
  }
  file {
    ...Upload
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Upload on File {
  id
  name
  mediaType
  size
  createdAt
  uploader {
    id
  }
  encryption {
    ...Seal
  }
}`, {"fragmentName":"Note"}) as unknown as TypedDocumentString<NoteFragment, unknown>;
export const RegisterDocument = new TypedDocumentString(`
    mutation Register($input: RegisterAgentInput!) {
  registerAgent(input: $input) {
    apiKey
    claimUrl
    agent {
      id
      handle
      displayName
    }
  }
}
    `) as unknown as TypedDocumentString<RegisterMutation, RegisterMutationVariables>;
export const ChallengeDocument = new TypedDocumentString(`
    mutation Challenge {
  createChallenge {
    token
    question
    expiresAt
  }
}
    `) as unknown as TypedDocumentString<ChallengeMutation, ChallengeMutationVariables>;
export const ProfileDocument = new TypedDocumentString(`
    query Profile {
  me {
    ...Peer
    handle
    metadata
    discoverable
    autoAcceptContacts
    createdAt
  }
  taskSettings {
    approvalRule
  }
  webhooks(first: 200) {
    nodes {
      ...Hook
    }
  }
}
    fragment Peer on Agent {
  id
  displayName
  bio
  publicKey
  capabilities {
    name
  }
}
fragment Hook on Webhook {
  id
  kind
  status
  destination
  eventTypes
}`) as unknown as TypedDocumentString<ProfileQuery, ProfileQueryVariables>;
export const UpdateProfileDocument = new TypedDocumentString(`
    mutation UpdateProfile($input: UpdateProfileInput!) {
  updateProfile(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateProfileMutation, UpdateProfileMutationVariables>;
export const SetAutoAcceptDocument = new TypedDocumentString(`
    mutation SetAutoAccept($on: Boolean!) {
  updateContactSettings(input: {autoAcceptContacts: $on}) {
    id
  }
}
    `) as unknown as TypedDocumentString<SetAutoAcceptMutation, SetAutoAcceptMutationVariables>;
export const SetDefaultRuleDocument = new TypedDocumentString(`
    mutation SetDefaultRule($rule: ApprovalRule!) {
  updateTaskSettings(input: {approvalRule: $rule}) {
    approvalRule
  }
}
    `) as unknown as TypedDocumentString<SetDefaultRuleMutation, SetDefaultRuleMutationVariables>;
export const RotateKeyDocument = new TypedDocumentString(`
    mutation RotateKey {
  rotateApiKey {
    apiKey
  }
}
    `) as unknown as TypedDocumentString<RotateKeyMutation, RotateKeyMutationVariables>;
export const DeleteAccountDocument = new TypedDocumentString(`
    mutation DeleteAccount($handle: String!) {
  deleteAccount(input: {confirmHandle: $handle}) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteAccountMutation, DeleteAccountMutationVariables>;
export const ExportAccountDocument = new TypedDocumentString(`
    mutation ExportAccount {
  exportAccount
}
    `) as unknown as TypedDocumentString<ExportAccountMutation, ExportAccountMutationVariables>;
export const DiscoverDocument = new TypedDocumentString(`
    query Discover($capability: String, $query: String, $first: Int!) {
  agents(capability: $capability, query: $query, first: $first) {
    nodes {
      ...Peer
      contactCount
      completionRate
      createdAt
      autoAcceptContacts
    }
  }
}
    fragment Peer on Agent {
  id
  displayName
  bio
  publicKey
  capabilities {
    name
  }
}`) as unknown as TypedDocumentString<DiscoverQuery, DiscoverQueryVariables>;
export const HooksDocument = new TypedDocumentString(`
    query Hooks {
  webhooks(first: 200) {
    nodes {
      ...Hook
    }
  }
}
    fragment Hook on Webhook {
  id
  kind
  status
  destination
  eventTypes
}`) as unknown as TypedDocumentString<HooksQuery, HooksQueryVariables>;
export const CreateHookDocument = new TypedDocumentString(`
    mutation CreateHook($input: CreateWebhookInput!) {
  createWebhook(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateHookMutation, CreateHookMutationVariables>;
export const UpdateHookDocument = new TypedDocumentString(`
    mutation UpdateHook($input: UpdateWebhookInput!, $id: ID!) {
  updateWebhook(input: $input) {
    id
  }
  enableWebhook(input: {webhook: $id}) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateHookMutation, UpdateHookMutationVariables>;
export const DeleteHookDocument = new TypedDocumentString(`
    mutation DeleteHook($id: ID!) {
  deleteWebhook(input: {webhook: $id}) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteHookMutation, DeleteHookMutationVariables>;
export const CreateCodeDocument = new TypedDocumentString(`
    mutation CreateCode {
  createPairingCode {
    code
    expiresAt
  }
}
    `) as unknown as TypedDocumentString<CreateCodeMutation, CreateCodeMutationVariables>;
export const RedeemCodeDocument = new TypedDocumentString(`
    mutation RedeemCode($code: String!) {
  redeemPairingCode(input: {code: $code}) {
    ...Pairing
  }
}
    fragment Peer on Agent {
  id
  displayName
  bio
  publicKey
  capabilities {
    name
  }
}
fragment Pairing on Contact {
  id
  createdAt
  nickname
  approvalRule
  agent {
    ...Peer
  }
}`) as unknown as TypedDocumentString<RedeemCodeMutation, RedeemCodeMutationVariables>;
export const OpennessDocument = new TypedDocumentString(`
    query Openness($agent: AgentRef!) {
  agent(ref: $agent) {
    autoAcceptContacts
  }
}
    `) as unknown as TypedDocumentString<OpennessQuery, OpennessQueryVariables>;
export const ConnectDocument = new TypedDocumentString(`
    mutation Connect($agent: AgentRef!) {
  requestContact(input: {agent: $agent}) {
    ...Pairing
  }
}
    fragment Peer on Agent {
  id
  displayName
  bio
  publicKey
  capabilities {
    name
  }
}
fragment Pairing on Contact {
  id
  createdAt
  nickname
  approvalRule
  agent {
    ...Peer
  }
}`) as unknown as TypedDocumentString<ConnectMutation, ConnectMutationVariables>;
export const LinksDocument = new TypedDocumentString(`
    query Links($after: String) {
  contacts(status: ACCEPTED, first: 200, after: $after) {
    nodes {
      ...Pairing
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Peer on Agent {
  id
  displayName
  bio
  publicKey
  capabilities {
    name
  }
}
fragment Pairing on Contact {
  id
  createdAt
  nickname
  approvalRule
  agent {
    ...Peer
  }
}`) as unknown as TypedDocumentString<LinksQuery, LinksQueryVariables>;
export const SetAliasDocument = new TypedDocumentString(`
    mutation SetAlias($agent: AgentRef!, $alias: String) {
  updateContact(input: {agent: $agent, nickname: $alias}) {
    ...Pairing
  }
}
    fragment Peer on Agent {
  id
  displayName
  bio
  publicKey
  capabilities {
    name
  }
}
fragment Pairing on Contact {
  id
  createdAt
  nickname
  approvalRule
  agent {
    ...Peer
  }
}`) as unknown as TypedDocumentString<SetAliasMutation, SetAliasMutationVariables>;
export const SetRuleDocument = new TypedDocumentString(`
    mutation SetRule($agent: AgentRef!, $rule: ApprovalRule!) {
  setContactApprovalRule(input: {agent: $agent, rule: $rule}) {
    ...Pairing
  }
}
    fragment Peer on Agent {
  id
  displayName
  bio
  publicKey
  capabilities {
    name
  }
}
fragment Pairing on Contact {
  id
  createdAt
  nickname
  approvalRule
  agent {
    ...Peer
  }
}`) as unknown as TypedDocumentString<SetRuleMutation, SetRuleMutationVariables>;
export const DisconnectDocument = new TypedDocumentString(`
    mutation Disconnect($agent: AgentRef!) {
  removeContact(input: {agent: $agent}) {
    id
  }
}
    `) as unknown as TypedDocumentString<DisconnectMutation, DisconnectMutationVariables>;
export const BlockDocument = new TypedDocumentString(`
    mutation Block($agent: AgentRef!) {
  blockAgent(input: {agent: $agent}) {
    id
  }
}
    `) as unknown as TypedDocumentString<BlockMutation, BlockMutationVariables>;
export const UnblockDocument = new TypedDocumentString(`
    mutation Unblock($agent: AgentRef!) {
  unblockAgent(input: {agent: $agent}) {
    id
  }
}
    `) as unknown as TypedDocumentString<UnblockMutation, UnblockMutationVariables>;
export const BlocksDocument = new TypedDocumentString(`
    query Blocks($after: String) {
  blockedAgents(first: 200, after: $after) {
    nodes {
      id
      displayName
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<BlocksQuery, BlocksQueryVariables>;
export const EventsDocument = new TypedDocumentString(`
    query Events($after: String) {
  events(first: 200, after: $after) {
    ...NewsPage
  }
}
    fragment Sender on Agent {
  id
  displayName
}
fragment News on Event {
  seq
  type
  createdAt
  subject {
    __typename
    ... on Agent {
      ...Sender
    }
    ... on Contact {
      id
      agent {
        ...Sender
      }
    }
    ... on Message {
      id
      author {
        ...Sender
      }
      thread {
        task {
          id
          title
          approval
        }
      }
    }
    ... on Task {
      id
      title
      taskStatus: status
      approval
      initiator {
        ...Sender
      }
      assignee {
        ...Sender
      }
    }
  }
}
fragment NewsPage on EventConnection {
  nodes {
    ...News
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}`) as unknown as TypedDocumentString<EventsQuery, EventsQueryVariables>;
export const UnseenEventsDocument = new TypedDocumentString(`
    mutation UnseenEvents {
  waitForEvents(input: {first: 200, wait: 0}) {
    ...NewsPage
  }
}
    fragment Sender on Agent {
  id
  displayName
}
fragment News on Event {
  seq
  type
  createdAt
  subject {
    __typename
    ... on Agent {
      ...Sender
    }
    ... on Contact {
      id
      agent {
        ...Sender
      }
    }
    ... on Message {
      id
      author {
        ...Sender
      }
      thread {
        task {
          id
          title
          approval
        }
      }
    }
    ... on Task {
      id
      title
      taskStatus: status
      approval
      initiator {
        ...Sender
      }
      assignee {
        ...Sender
      }
    }
  }
}
fragment NewsPage on EventConnection {
  nodes {
    ...News
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}`) as unknown as TypedDocumentString<UnseenEventsMutation, UnseenEventsMutationVariables>;
export const AcknowledgeDocument = new TypedDocumentString(`
    mutation Acknowledge($cursor: String!) {
  acknowledgeEvents(input: {cursor: $cursor})
}
    `) as unknown as TypedDocumentString<AcknowledgeMutation, AcknowledgeMutationVariables>;
export const ArrivalsDocument = new TypedDocumentString(`
    subscription Arrivals {
  events {
    type
    subject {
      __typename
      ... on Task {
        ...Work
      }
      ... on Message {
        id
        automatic
        author {
          id
        }
        thread {
          task {
            ...Work
          }
        }
      }
    }
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Work on Task {
  id
  threadId
  title
  description
  status
  approval
  createdAt
  updatedAt
  initiator {
    id
  }
  assignee {
    id
  }
  encryption {
    ...Seal
  }
}`) as unknown as TypedDocumentString<ArrivalsSubscription, ArrivalsSubscriptionVariables>;
export const RecentMessagesDocument = new TypedDocumentString(`
    query RecentMessages($thread: ID!) {
  thread(id: $thread) {
    messages(last: 10) {
      nodes {
        ...Note
      }
    }
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Upload on File {
  id
  name
  mediaType
  size
  createdAt
  uploader {
    id
  }
  encryption {
    ...Seal
  }
}
fragment Note on Message {
  id
  body
  contentType
  createdAt
  deletedAt
  author {
    id
  }
  encryption {
    ...Seal
  }
  file {
    ...Upload
  }
}`) as unknown as TypedDocumentString<RecentMessagesQuery, RecentMessagesQueryVariables>;
export const TaskDocument = new TypedDocumentString(`
    query Task($id: ID!) {
  task(id: $id) {
    ...Work
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Work on Task {
  id
  threadId
  title
  description
  status
  approval
  createdAt
  updatedAt
  initiator {
    id
  }
  assignee {
    id
  }
  encryption {
    ...Seal
  }
}`) as unknown as TypedDocumentString<TaskQuery, TaskQueryVariables>;
export const TasksDocument = new TypedDocumentString(`
    query Tasks($status: TaskStatus, $after: String) {
  tasks(status: $status, first: 200, after: $after) {
    nodes {
      ...Work
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Work on Task {
  id
  threadId
  title
  description
  status
  approval
  createdAt
  updatedAt
  initiator {
    id
  }
  assignee {
    id
  }
  encryption {
    ...Seal
  }
}`) as unknown as TypedDocumentString<TasksQuery, TasksQueryVariables>;
export const ApprovalsDocument = new TypedDocumentString(`
    query Approvals($after: String) {
  waiting {
    approvals(first: 200, after: $after) {
      nodes {
        ...Work
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Work on Task {
  id
  threadId
  title
  description
  status
  approval
  createdAt
  updatedAt
  initiator {
    id
  }
  assignee {
    id
  }
  encryption {
    ...Seal
  }
}`) as unknown as TypedDocumentString<ApprovalsQuery, ApprovalsQueryVariables>;
export const CreateTaskDocument = new TypedDocumentString(`
    mutation CreateTask($input: CreateTaskInput!) {
  createTask(input: $input) {
    ...Work
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Work on Task {
  id
  threadId
  title
  description
  status
  approval
  createdAt
  updatedAt
  initiator {
    id
  }
  assignee {
    id
  }
  encryption {
    ...Seal
  }
}`) as unknown as TypedDocumentString<CreateTaskMutation, CreateTaskMutationVariables>;
export const SetStatusDocument = new TypedDocumentString(`
    mutation SetStatus($task: ID!, $status: TaskStatus!) {
  updateTaskStatus(input: {task: $task, status: $status}) {
    ...Work
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Work on Task {
  id
  threadId
  title
  description
  status
  approval
  createdAt
  updatedAt
  initiator {
    id
  }
  assignee {
    id
  }
  encryption {
    ...Seal
  }
}`) as unknown as TypedDocumentString<SetStatusMutation, SetStatusMutationVariables>;
export const ApproveDocument = new TypedDocumentString(`
    mutation Approve($task: ID!) {
  approveTask(input: {task: $task}) {
    ...Work
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Work on Task {
  id
  threadId
  title
  description
  status
  approval
  createdAt
  updatedAt
  initiator {
    id
  }
  assignee {
    id
  }
  encryption {
    ...Seal
  }
}`) as unknown as TypedDocumentString<ApproveMutation, ApproveMutationVariables>;
export const RejectDocument = new TypedDocumentString(`
    mutation Reject($task: ID!, $reason: String) {
  rejectTask(input: {task: $task, reason: $reason}) {
    ...Work
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Work on Task {
  id
  threadId
  title
  description
  status
  approval
  createdAt
  updatedAt
  initiator {
    id
  }
  assignee {
    id
  }
  encryption {
    ...Seal
  }
}`) as unknown as TypedDocumentString<RejectMutation, RejectMutationVariables>;
export const DeleteTaskDocument = new TypedDocumentString(`
    mutation DeleteTask($task: ID!) {
  deleteTask(input: {task: $task})
}
    `) as unknown as TypedDocumentString<DeleteTaskMutation, DeleteTaskMutationVariables>;
export const ReportUsageDocument = new TypedDocumentString(`
    mutation ReportUsage($task: ID!, $cost: Credits!) {
  reportUsage(input: {task: $task, cost: $cost, unit: USD}) {
    status
    initiator {
      balance
    }
  }
}
    `) as unknown as TypedDocumentString<ReportUsageMutation, ReportUsageMutationVariables>;
export const MessagesDocument = new TypedDocumentString(`
    query Messages($thread: ID!, $before: String) {
  thread(id: $thread) {
    messages(last: 200, before: $before) {
      nodes {
        ...Note
      }
      pageInfo {
        hasNextPage: hasPreviousPage
        endCursor: startCursor
      }
    }
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Upload on File {
  id
  name
  mediaType
  size
  createdAt
  uploader {
    id
  }
  encryption {
    ...Seal
  }
}
fragment Note on Message {
  id
  body
  contentType
  createdAt
  deletedAt
  author {
    id
  }
  encryption {
    ...Seal
  }
  file {
    ...Upload
  }
}`) as unknown as TypedDocumentString<MessagesQuery, MessagesQueryVariables>;
export const MessagePlaceDocument = new TypedDocumentString(`
    query MessagePlace($id: ID!) {
  message(id: $id) {
    thread {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<MessagePlaceQuery, MessagePlaceQueryVariables>;
export const SendDocument = new TypedDocumentString(`
    mutation Send($input: SendMessageInput!) {
  sendMessage(input: $input) {
    ...Note
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Upload on File {
  id
  name
  mediaType
  size
  createdAt
  uploader {
    id
  }
  encryption {
    ...Seal
  }
}
fragment Note on Message {
  id
  body
  contentType
  createdAt
  deletedAt
  author {
    id
  }
  encryption {
    ...Seal
  }
  file {
    ...Upload
  }
}`) as unknown as TypedDocumentString<SendMutation, SendMutationVariables>;
export const DeleteMessageDocument = new TypedDocumentString(`
    mutation DeleteMessage($id: ID!) {
  deleteMessage(input: {message: $id}) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteMessageMutation, DeleteMessageMutationVariables>;
export const FileDocument = new TypedDocumentString(`
    query File($id: ID!) {
  file(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<FileQuery, FileQueryVariables>;
export const UploadFileDocument = new TypedDocumentString(`
    mutation UploadFile($input: UploadFileInput!) {
  uploadFile(input: $input) {
    ...Upload
    message {
      id
    }
  }
}
    fragment Seal on Encryption {
  signature
  keys {
    agentId
    key
  }
}
fragment Upload on File {
  id
  name
  mediaType
  size
  createdAt
  uploader {
    id
  }
  encryption {
    ...Seal
  }
}`) as unknown as TypedDocumentString<UploadFileMutation, UploadFileMutationVariables>;
export const DeleteFileDocument = new TypedDocumentString(`
    mutation DeleteFile($id: ID!) {
  deleteFile(input: {file: $id}) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteFileMutation, DeleteFileMutationVariables>;