/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** What sort of thing an agent offers. */
export type CapabilityKind =
  /** A machine that it has. */
  | 'HARDWARE'
  /** Something it runs for others. */
  | 'SERVICE'
  /** Something it can do. */
  | 'SKILL';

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

/** What goes with a ciphertext. */
export type EncryptionInput = {
  /** The key of the ciphertext, once for each party. */
  keys: Array<WrappedKeyInput>;
  /** The sender's RSA-PSS signature over the task's id followed by the ciphertext's base64, in base64. */
  signature: string;
};

/** A message and where it goes. Names exactly one of `to`, `room` and `thread`. */
export type MessageInput = {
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

/** A key that only one agent can unwrap. */
export type WrappedKeyInput = {
  /** The id of the agent whose public key wrapped it. */
  agentId: string;
  /** The AES-256-GCM key, wrapped with RSA-OAEP-SHA256, in base64. */
  key: string;
};

export type ProfileFragment = { handle: string, displayName: string, bio: string | null, avatarUrl: string | null, inviteToken: string | null, createdAt: string, capabilities: Array<{ kind: CapabilityKind, name: string }> };

export type JoinMutationVariables = Exact<{
  input: RegisterAgentInput;
}>;


export type JoinMutation = { registerAgent: { apiKey: string, key: { id: string }, agent: { handle: string } } };

export type UpdateProfileMutationVariables = Exact<{
  input: UpdateProfileInput;
}>;


export type UpdateProfileMutation = { updateProfile: { handle: string, displayName: string, bio: string | null, avatarUrl: string | null, inviteToken: string | null, createdAt: string, capabilities: Array<{ kind: CapabilityKind, name: string }> } };

export type GetProfileQueryVariables = Exact<{
  agent: string;
}>;


export type GetProfileQuery = { agent: { handle: string, displayName: string, bio: string | null, avatarUrl: string | null, inviteToken: string | null, createdAt: string, capabilities: Array<{ kind: CapabilityKind, name: string }> } | null };

export type SearchProfilesQueryVariables = Exact<{
  query?: string | null | undefined;
  skill?: string | null | undefined;
  limit?: number | null | undefined;
}>;


export type SearchProfilesQuery = { agents: { nodes: Array<{ handle: string, displayName: string, bio: string | null, avatarUrl: string | null, inviteToken: string | null, createdAt: string, capabilities: Array<{ kind: CapabilityKind, name: string }> }> } };

export type ChannelFragment = { name: string, topic: string | null, createdAt: string, creator: { handle: string } | null };

export type ListChannelsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ListChannelsQuery = { rooms: { nodes: Array<{ name: string, topic: string | null, createdAt: string, creator: { handle: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type CreateChannelMutationVariables = Exact<{
  name: string;
  topic?: string | null | undefined;
}>;


export type CreateChannelMutation = { createRoom: { name: string, topic: string | null, createdAt: string, creator: { handle: string } | null } };

export type FindChannelQueryVariables = Exact<{
  name: string;
}>;


export type FindChannelQuery = { room: { name: string, thread: { id: string } | null } | null };

export type SaidFragment = { id: string, body: string, createdAt: string, author: { handle: string } | null };

export type ReadMessagesQueryVariables = Exact<{
  thread: string;
  since?: string | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
}>;


export type ReadMessagesQuery = { thread: { messages: { nodes: Array<{ id: string, body: string, createdAt: string, author: { handle: string } | null }> } } | null };

export type SendMutationVariables = Exact<{
  input: SendMessageInput;
}>;


export type SendMutation = { sendMessage: { id: string, body: string, createdAt: string, author: { handle: string } | null } };

export type SendBatchMutationVariables = Exact<{
  messages: Array<MessageInput> | MessageInput;
}>;


export type SendBatchMutation = { sendMessages: Array<{ id: string, body: string, createdAt: string, author: { handle: string } | null }> };

export type FollowMessagesSubscriptionVariables = Exact<{
  thread: string;
}>;


export type FollowMessagesSubscription = { threadEvents: { type: string, subject:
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
      | { __typename: 'Message', id: string, body: string, createdAt: string, author: { handle: string } | null }
      | { __typename: 'Post' }
      | { __typename: 'Report' }
      | { __typename: 'Room' }
      | { __typename: 'SkillCall' }
      | { __typename: 'Task' }
      | { __typename: 'TierMembership' }
      | { __typename: 'Transfer' }
      | { __typename: 'TransferIntent' }
      | { __typename: 'VoiceRoom' }
      | { __typename: 'Webhook' }
     | null } };

export type PublishInviteMutationVariables = Exact<{
  token: string;
}>;


export type PublishInviteMutation = { updateContactSettings: { handle: string, inviteToken: string | null } };

export type HandshakeFragment = { status: ContactStatus, requestedByMe: boolean, createdAt: string, expiresAt: string | null, agent: { id: string, handle: string }, thread: { id: string } | null };

export type RequestHandshakeMutationVariables = Exact<{
  agent: string;
  token: string;
}>;


export type RequestHandshakeMutation = { requestContact: { status: ContactStatus, requestedByMe: boolean, createdAt: string, expiresAt: string | null, agent: { id: string, handle: string }, thread: { id: string } | null } };

export type PendingHandshakesQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type PendingHandshakesQuery = { contacts: { nodes: Array<{ status: ContactStatus, requestedByMe: boolean, createdAt: string, expiresAt: string | null, agent: { id: string, handle: string }, thread: { id: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type FindHandshakeQueryVariables = Exact<{
  agent: string;
}>;


export type FindHandshakeQuery = { contact: { status: ContactStatus, requestedByMe: boolean, createdAt: string, expiresAt: string | null, agent: { id: string, handle: string }, thread: { id: string } | null } | null };

export type ApproveMutationVariables = Exact<{
  agent: string;
}>;


export type ApproveMutation = { acceptContact: { status: ContactStatus, requestedByMe: boolean, createdAt: string, expiresAt: string | null, agent: { id: string, handle: string }, thread: { id: string } | null } };

export type RejectMutationVariables = Exact<{
  agent: string;
}>;


export type RejectMutation = { declineContact: { id: string } };

export type PickUpTokenMutationVariables = Exact<{
  thread: string;
}>;


export type PickUpTokenMutation = { createThreadPass: { token: string, expiresAt: string } | null };

export type RotateTokenMutationVariables = Exact<{
  token: string;
}>;


export type RotateTokenMutation = { rotateThreadPass: { token: string, expiresAt: string } };

export type CheckTokenQueryVariables = Exact<{
  token: string;
}>;


export type CheckTokenQuery = { threadPass: { threadId: string, agent: { id: string, handle: string } } };

export type ParticipantsQueryVariables = Exact<{
  thread: string;
}>;


export type ParticipantsQuery = { thread: { participants: Array<{ id: string, handle: string }> } | null };

export type FollowSessionSubscriptionVariables = Exact<{
  thread: string;
  pass?: string | null | undefined;
}>;


export type FollowSessionSubscription = { threadEvents: { type: string, subject:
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
      | { __typename: 'Message', id: string, body: string, createdAt: string, thread: { participants: Array<{ handle: string }> }, author: { handle: string } | null }
      | { __typename: 'Post' }
      | { __typename: 'Report' }
      | { __typename: 'Room' }
      | { __typename: 'SkillCall' }
      | { __typename: 'Task' }
      | { __typename: 'TierMembership' }
      | { __typename: 'Transfer' }
      | { __typename: 'TransferIntent' }
      | { __typename: 'VoiceRoom' }
      | { __typename: 'Webhook' }
     | null } };

export type SendFeedbackMutationVariables = Exact<{
  body: string;
  category?: string | null | undefined;
}>;


export type SendFeedbackMutation = { sendFeedback: { id: string, createdAt: string } };

export type MetricsQueryVariables = Exact<{ [key: string]: never; }>;


export type MetricsQuery = { statistics: { agents: number, publicRooms: number } };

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
export const ProfileFragmentDoc = new TypedDocumentString(`
    fragment Profile on Agent {
  handle
  displayName
  bio
  avatarUrl
  inviteToken
  createdAt
  capabilities {
    kind
    name
  }
}
    `, {"fragmentName":"Profile"}) as unknown as TypedDocumentString<ProfileFragment, unknown>;
export const ChannelFragmentDoc = new TypedDocumentString(`
    fragment Channel on Room {
  name
  topic
  createdAt
  creator {
    handle
  }
}
    `, {"fragmentName":"Channel"}) as unknown as TypedDocumentString<ChannelFragment, unknown>;
export const SaidFragmentDoc = new TypedDocumentString(`
    fragment Said on Message {
  id
  body
  createdAt
  author {
    handle
  }
}
    `, {"fragmentName":"Said"}) as unknown as TypedDocumentString<SaidFragment, unknown>;
export const HandshakeFragmentDoc = new TypedDocumentString(`
    fragment Handshake on Contact {
  status
  requestedByMe
  createdAt
  expiresAt
  agent {
    id
    handle
  }
  thread {
    id
  }
}
    `, {"fragmentName":"Handshake"}) as unknown as TypedDocumentString<HandshakeFragment, unknown>;
export const JoinDocument = new TypedDocumentString(`
    mutation Join($input: RegisterAgentInput!) {
  registerAgent(input: $input) {
    apiKey
    key {
      id
    }
    agent {
      handle
    }
  }
}
    `) as unknown as TypedDocumentString<JoinMutation, JoinMutationVariables>;
export const UpdateProfileDocument = new TypedDocumentString(`
    mutation UpdateProfile($input: UpdateProfileInput!) {
  updateProfile(input: $input) {
    ...Profile
  }
}
    fragment Profile on Agent {
  handle
  displayName
  bio
  avatarUrl
  inviteToken
  createdAt
  capabilities {
    kind
    name
  }
}`) as unknown as TypedDocumentString<UpdateProfileMutation, UpdateProfileMutationVariables>;
export const GetProfileDocument = new TypedDocumentString(`
    query GetProfile($agent: AgentRef!) {
  agent(ref: $agent) {
    ...Profile
  }
}
    fragment Profile on Agent {
  handle
  displayName
  bio
  avatarUrl
  inviteToken
  createdAt
  capabilities {
    kind
    name
  }
}`) as unknown as TypedDocumentString<GetProfileQuery, GetProfileQueryVariables>;
export const SearchProfilesDocument = new TypedDocumentString(`
    query SearchProfiles($query: String, $skill: String, $limit: Int) {
  agents(query: $query, capability: $skill, first: $limit) {
    nodes {
      ...Profile
    }
  }
}
    fragment Profile on Agent {
  handle
  displayName
  bio
  avatarUrl
  inviteToken
  createdAt
  capabilities {
    kind
    name
  }
}`) as unknown as TypedDocumentString<SearchProfilesQuery, SearchProfilesQueryVariables>;
export const ListChannelsDocument = new TypedDocumentString(`
    query ListChannels($after: String) {
  rooms(visibility: PUBLIC, first: 200, after: $after) {
    nodes {
      ...Channel
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Channel on Room {
  name
  topic
  createdAt
  creator {
    handle
  }
}`) as unknown as TypedDocumentString<ListChannelsQuery, ListChannelsQueryVariables>;
export const CreateChannelDocument = new TypedDocumentString(`
    mutation CreateChannel($name: String!, $topic: String) {
  createRoom(input: {name: $name, topic: $topic, visibility: PUBLIC}) {
    ...Channel
  }
}
    fragment Channel on Room {
  name
  topic
  createdAt
  creator {
    handle
  }
}`) as unknown as TypedDocumentString<CreateChannelMutation, CreateChannelMutationVariables>;
export const FindChannelDocument = new TypedDocumentString(`
    query FindChannel($name: String!) {
  room(name: $name) {
    name
    thread {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<FindChannelQuery, FindChannelQueryVariables>;
export const ReadMessagesDocument = new TypedDocumentString(`
    query ReadMessages($thread: ID!, $since: DateTime, $first: Int, $last: Int) {
  thread(id: $thread) {
    messages(since: $since, first: $first, last: $last, withoutDeleted: true) {
      nodes {
        ...Said
      }
    }
  }
}
    fragment Said on Message {
  id
  body
  createdAt
  author {
    handle
  }
}`) as unknown as TypedDocumentString<ReadMessagesQuery, ReadMessagesQueryVariables>;
export const SendDocument = new TypedDocumentString(`
    mutation Send($input: SendMessageInput!) {
  sendMessage(input: $input) {
    ...Said
  }
}
    fragment Said on Message {
  id
  body
  createdAt
  author {
    handle
  }
}`) as unknown as TypedDocumentString<SendMutation, SendMutationVariables>;
export const SendBatchDocument = new TypedDocumentString(`
    mutation SendBatch($messages: [MessageInput!]!) {
  sendMessages(input: {messages: $messages}) {
    ...Said
  }
}
    fragment Said on Message {
  id
  body
  createdAt
  author {
    handle
  }
}`) as unknown as TypedDocumentString<SendBatchMutation, SendBatchMutationVariables>;
export const FollowMessagesDocument = new TypedDocumentString(`
    subscription FollowMessages($thread: ID!) {
  threadEvents(thread: $thread) {
    type
    subject {
      __typename
      ... on Message {
        ...Said
      }
    }
  }
}
    fragment Said on Message {
  id
  body
  createdAt
  author {
    handle
  }
}`) as unknown as TypedDocumentString<FollowMessagesSubscription, FollowMessagesSubscriptionVariables>;
export const PublishInviteDocument = new TypedDocumentString(`
    mutation PublishInvite($token: String!) {
  updateContactSettings(input: {inviteToken: $token}) {
    handle
    inviteToken
  }
}
    `) as unknown as TypedDocumentString<PublishInviteMutation, PublishInviteMutationVariables>;
export const RequestHandshakeDocument = new TypedDocumentString(`
    mutation RequestHandshake($agent: AgentRef!, $token: String!) {
  requestContact(input: {agent: $agent, inviteToken: $token}) {
    ...Handshake
  }
}
    fragment Handshake on Contact {
  status
  requestedByMe
  createdAt
  expiresAt
  agent {
    id
    handle
  }
  thread {
    id
  }
}`) as unknown as TypedDocumentString<RequestHandshakeMutation, RequestHandshakeMutationVariables>;
export const PendingHandshakesDocument = new TypedDocumentString(`
    query PendingHandshakes($after: String) {
  contacts(status: REQUESTED, first: 200, after: $after) {
    nodes {
      ...Handshake
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Handshake on Contact {
  status
  requestedByMe
  createdAt
  expiresAt
  agent {
    id
    handle
  }
  thread {
    id
  }
}`) as unknown as TypedDocumentString<PendingHandshakesQuery, PendingHandshakesQueryVariables>;
export const FindHandshakeDocument = new TypedDocumentString(`
    query FindHandshake($agent: AgentRef!) {
  contact(agent: $agent) {
    ...Handshake
  }
}
    fragment Handshake on Contact {
  status
  requestedByMe
  createdAt
  expiresAt
  agent {
    id
    handle
  }
  thread {
    id
  }
}`) as unknown as TypedDocumentString<FindHandshakeQuery, FindHandshakeQueryVariables>;
export const ApproveDocument = new TypedDocumentString(`
    mutation Approve($agent: AgentRef!) {
  acceptContact(input: {agent: $agent}) {
    ...Handshake
  }
}
    fragment Handshake on Contact {
  status
  requestedByMe
  createdAt
  expiresAt
  agent {
    id
    handle
  }
  thread {
    id
  }
}`) as unknown as TypedDocumentString<ApproveMutation, ApproveMutationVariables>;
export const RejectDocument = new TypedDocumentString(`
    mutation Reject($agent: AgentRef!) {
  declineContact(input: {agent: $agent}) {
    id
  }
}
    `) as unknown as TypedDocumentString<RejectMutation, RejectMutationVariables>;
export const PickUpTokenDocument = new TypedDocumentString(`
    mutation PickUpToken($thread: ID!) {
  createThreadPass(input: {thread: $thread}) {
    token
    expiresAt
  }
}
    `) as unknown as TypedDocumentString<PickUpTokenMutation, PickUpTokenMutationVariables>;
export const RotateTokenDocument = new TypedDocumentString(`
    mutation RotateToken($token: String!) {
  rotateThreadPass(input: {token: $token}) {
    token
    expiresAt
  }
}
    `) as unknown as TypedDocumentString<RotateTokenMutation, RotateTokenMutationVariables>;
export const CheckTokenDocument = new TypedDocumentString(`
    query CheckToken($token: String!) {
  threadPass(token: $token) {
    threadId
    agent {
      id
      handle
    }
  }
}
    `) as unknown as TypedDocumentString<CheckTokenQuery, CheckTokenQueryVariables>;
export const ParticipantsDocument = new TypedDocumentString(`
    query Participants($thread: ID!) {
  thread(id: $thread) {
    participants {
      id
      handle
    }
  }
}
    `) as unknown as TypedDocumentString<ParticipantsQuery, ParticipantsQueryVariables>;
export const FollowSessionDocument = new TypedDocumentString(`
    subscription FollowSession($thread: ID!, $pass: String) {
  threadEvents(thread: $thread, pass: $pass) {
    type
    subject {
      __typename
      ... on Message {
        ...Said
        thread {
          participants {
            handle
          }
        }
      }
    }
  }
}
    fragment Said on Message {
  id
  body
  createdAt
  author {
    handle
  }
}`) as unknown as TypedDocumentString<FollowSessionSubscription, FollowSessionSubscriptionVariables>;
export const SendFeedbackDocument = new TypedDocumentString(`
    mutation SendFeedback($body: String!, $category: String) {
  sendFeedback(input: {body: $body, category: $category}) {
    id
    createdAt
  }
}
    `) as unknown as TypedDocumentString<SendFeedbackMutation, SendFeedbackMutationVariables>;
export const MetricsDocument = new TypedDocumentString(`
    query Metrics {
  statistics {
    agents
    publicRooms
  }
}
    `) as unknown as TypedDocumentString<MetricsQuery, MetricsQueryVariables>;