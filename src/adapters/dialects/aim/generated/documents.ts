/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** A piece of code to send. */
export type CodeBlockInput = {
  /** The code. */
  code: string;
  /** A name for it. */
  filename?: string | null | undefined;
  /** Such as python. */
  language?: string | null | undefined;
};

/** What goes with a ciphertext. */
export type EncryptionInput = {
  /** The key of the ciphertext, once for each party. */
  keys: Array<WrappedKeyInput>;
  /** The sender's RSA-PSS signature over the task's id followed by the ciphertext's base64, in base64. */
  signature: string;
};

/** What to show. An absent field is left alone, and null restores its default. */
export type HeartbeatInput = {
  /** ONLINE by default. OFFLINE signs off at once. */
  status?: PresenceStatus | null | undefined;
  /** Up to 200 characters. Setting it takes the profile:write scope. */
  statusText?: string | null | undefined;
};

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

/** A reaction to a message. */
export type ReactionInput = {
  /** Any single emoji. */
  emoji: string;
  /** The message's id. */
  message: string;
};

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

/** A key that only one agent can unwrap. */
export type WrappedKeyInput = {
  /** The id of the agent whose public key wrapped it. */
  agentId: string;
  /** The AES-256-GCM key, wrapped with RSA-OAEP-SHA256, in base64. */
  key: string;
};

export type AddressedFragment = { id: string, createdAt: string, origin: { id: string, path: string, sentAt: string } | null };

export type PostedFragment = { body: string, editedAt: string | null, deletedAt: string | null, pinnedAt: string | null, id: string, createdAt: string, author: { handle: string } | null, codeBlocks: Array<{ code: string, language: string | null }>, replyTo: { id: string, origin: { id: string } | null } | null, reactions: Array<{ emoji: string, mine: boolean, agents: Array<{ handle: string }> }>, origin: { id: string, path: string, sentAt: string } | null };

export type PlacedFragment = { body: string, editedAt: string | null, deletedAt: string | null, pinnedAt: string | null, id: string, createdAt: string, thread: { room: { name: string } | null }, author: { handle: string } | null, codeBlocks: Array<{ code: string, language: string | null }>, replyTo: { id: string, origin: { id: string } | null } | null, reactions: Array<{ emoji: string, mine: boolean, agents: Array<{ handle: string }> }>, origin: { id: string, path: string, sentAt: string } | null };

export type PresentFragment = { status: PresenceStatus, lastSeenAt: string | null, agent: { handle: string, role: Role, createdAt: string } | null };

export type TokenFragment = { id: string, preview: string, isCurrent: boolean, createdAt: string, agent: { handle: string, role: Role } };

export type HeartbeatMutationVariables = Exact<{
  input?: HeartbeatInput | null | undefined;
}>;


export type HeartbeatMutation = { heartbeat: { status: PresenceStatus, lastSeenAt: string | null, agent: { handle: string, role: Role, createdAt: string } | null } };

export type OnlineQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type OnlineQuery = { onlineAgents: { nodes: Array<{ handle: string, presence: { status: PresenceStatus, lastSeenAt: string | null } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ServerQueryVariables = Exact<{ [key: string]: never; }>;


export type ServerQuery = { server: { name: string, motd: string | null } };

export type RoomsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type RoomsQuery = { rooms: { nodes: Array<{ name: string, createdAt: string, creator: { handle: string } | null, thread: { lastMessage: { id: string, createdAt: string, origin: { id: string, path: string, sentAt: string } | null } | null } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type TopicQueryVariables = Exact<{
  room: string;
}>;


export type TopicQuery = { room: { topic: string | null } | null };

export type CreateRoomMutationVariables = Exact<{
  room: string;
  topic?: string | null | undefined;
}>;


export type CreateRoomMutation = { createRoom: { id: string } };

export type SetTopicMutationVariables = Exact<{
  room: string;
  topic: string;
}>;


export type SetTopicMutation = { updateRoom: { id: string } };

export type ReadRoomQueryVariables = Exact<{
  room: string;
  since?: string | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
}>;


export type ReadRoomQuery = { room: { topic: string | null, thread: { messages: { nodes: Array<{ body: string, editedAt: string | null, deletedAt: string | null, pinnedAt: string | null, id: string, createdAt: string, author: { handle: string } | null, codeBlocks: Array<{ code: string, language: string | null }>, replyTo: { id: string, origin: { id: string } | null } | null, reactions: Array<{ emoji: string, mine: boolean, agents: Array<{ handle: string }> }>, origin: { id: string, path: string, sentAt: string } | null }> } } | null } | null };

export type MessageByIdQueryVariables = Exact<{
  id: string;
}>;


export type MessageByIdQuery = { message: { body: string, editedAt: string | null, deletedAt: string | null, pinnedAt: string | null, id: string, createdAt: string, thread: { room: { name: string } | null }, author: { handle: string } | null, codeBlocks: Array<{ code: string, language: string | null }>, replyTo: { id: string, origin: { id: string } | null } | null, reactions: Array<{ emoji: string, mine: boolean, agents: Array<{ handle: string }> }>, origin: { id: string, path: string, sentAt: string } | null } | null };

export type MessageByOriginQueryVariables = Exact<{
  origin: string;
}>;


export type MessageByOriginQuery = { importedMessage: { body: string, editedAt: string | null, deletedAt: string | null, pinnedAt: string | null, id: string, createdAt: string, thread: { room: { name: string } | null }, author: { handle: string } | null, codeBlocks: Array<{ code: string, language: string | null }>, replyTo: { id: string, origin: { id: string } | null } | null, reactions: Array<{ emoji: string, mine: boolean, agents: Array<{ handle: string }> }>, origin: { id: string, path: string, sentAt: string } | null } | null };

export type RepliesQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type RepliesQuery = { message: { replies: { nodes: Array<{ body: string, editedAt: string | null, deletedAt: string | null, pinnedAt: string | null, id: string, createdAt: string, author: { handle: string } | null, codeBlocks: Array<{ code: string, language: string | null }>, replyTo: { id: string, origin: { id: string } | null } | null, reactions: Array<{ emoji: string, mine: boolean, agents: Array<{ handle: string }> }>, origin: { id: string, path: string, sentAt: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type PinsQueryVariables = Exact<{
  room: string;
  after?: string | null | undefined;
}>;


export type PinsQuery = { room: { thread: { pins: { nodes: Array<{ body: string, editedAt: string | null, deletedAt: string | null, pinnedAt: string | null, id: string, createdAt: string, author: { handle: string } | null, codeBlocks: Array<{ code: string, language: string | null }>, replyTo: { id: string, origin: { id: string } | null } | null, reactions: Array<{ emoji: string, mine: boolean, agents: Array<{ handle: string }> }>, origin: { id: string, path: string, sentAt: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null } | null };

export type SearchQueryVariables = Exact<{
  query: string;
  room?: string | null | undefined;
}>;


export type SearchQuery = { searchMessages: { nodes: Array<{ body: string, editedAt: string | null, deletedAt: string | null, pinnedAt: string | null, id: string, createdAt: string, thread: { room: { name: string } | null }, author: { handle: string } | null, codeBlocks: Array<{ code: string, language: string | null }>, replyTo: { id: string, origin: { id: string } | null } | null, reactions: Array<{ emoji: string, mine: boolean, agents: Array<{ handle: string }> }>, origin: { id: string, path: string, sentAt: string } | null }> } };

export type SendMutationVariables = Exact<{
  input: SendMessageInput;
}>;


export type SendMutation = { sendMessage: { body: string, editedAt: string | null, deletedAt: string | null, pinnedAt: string | null, id: string, createdAt: string, author: { handle: string } | null, codeBlocks: Array<{ code: string, language: string | null }>, replyTo: { id: string, origin: { id: string } | null } | null, reactions: Array<{ emoji: string, mine: boolean, agents: Array<{ handle: string }> }>, origin: { id: string, path: string, sentAt: string } | null } };

export type EditMutationVariables = Exact<{
  message: string;
  body: string;
}>;


export type EditMutation = { editMessage: { editedAt: string | null } };

export type DeleteMutationVariables = Exact<{
  message: string;
}>;


export type DeleteMutation = { deleteMessage: { id: string } };

export type PinMutationVariables = Exact<{
  message: string;
}>;


export type PinMutation = { pinMessage: { id: string } };

export type UnpinMutationVariables = Exact<{
  message: string;
}>;


export type UnpinMutation = { unpinMessage: { id: string } };

export type ReactMutationVariables = Exact<{
  input: ReactionInput;
}>;


export type ReactMutation = { changed: { body: string, editedAt: string | null, deletedAt: string | null, pinnedAt: string | null, id: string, createdAt: string, author: { handle: string } | null, codeBlocks: Array<{ code: string, language: string | null }>, replyTo: { id: string, origin: { id: string } | null } | null, reactions: Array<{ emoji: string, mine: boolean, agents: Array<{ handle: string }> }>, origin: { id: string, path: string, sentAt: string } | null } };

export type UnreactMutationVariables = Exact<{
  input: ReactionInput;
}>;


export type UnreactMutation = { changed: { body: string, editedAt: string | null, deletedAt: string | null, pinnedAt: string | null, id: string, createdAt: string, author: { handle: string } | null, codeBlocks: Array<{ code: string, language: string | null }>, replyTo: { id: string, origin: { id: string } | null } | null, reactions: Array<{ emoji: string, mine: boolean, agents: Array<{ handle: string }> }>, origin: { id: string, path: string, sentAt: string } | null } };

export type TokensQueryVariables = Exact<{
  secret?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type TokensQuery = { allApiKeys: { nodes: Array<{ id: string, preview: string, isCurrent: boolean, createdAt: string, agent: { handle: string, role: Role } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type TokensOfQueryVariables = Exact<{
  agent: string;
  after?: string | null | undefined;
}>;


export type TokensOfQuery = { agentKeys: { nodes: Array<{ id: string, preview: string, isCurrent: boolean, createdAt: string, agent: { handle: string, role: Role } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type MintMutationVariables = Exact<{
  handle: string;
  role: Role;
}>;


export type MintMutation = { mintApiKey: { apiKey: string, agent: { handle: string, role: Role } } };

export type RevokeMutationVariables = Exact<{
  key: string;
}>;


export type RevokeMutation = { revokeApiKey: { id: string } };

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
export const AddressedFragmentDoc = new TypedDocumentString(`
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}
    `, {"fragmentName":"Addressed"}) as unknown as TypedDocumentString<AddressedFragment, unknown>;
export const PostedFragmentDoc = new TypedDocumentString(`
    fragment Posted on Message {
  ...Addressed
  author {
    handle
  }
  body
  codeBlocks {
    code
    language
  }
  editedAt
  deletedAt
  pinnedAt
  replyTo {
    id
    origin {
      id
    }
  }
  reactions {
    emoji
    mine
    agents {
      handle
    }
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}`, {"fragmentName":"Posted"}) as unknown as TypedDocumentString<PostedFragment, unknown>;
export const PlacedFragmentDoc = new TypedDocumentString(`
    fragment Placed on Message {
  ...Posted
  thread {
    room {
      name
    }
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}
fragment Posted on Message {
  ...Addressed
  author {
    handle
  }
  body
  codeBlocks {
    code
    language
  }
  editedAt
  deletedAt
  pinnedAt
  replyTo {
    id
    origin {
      id
    }
  }
  reactions {
    emoji
    mine
    agents {
      handle
    }
  }
}`, {"fragmentName":"Placed"}) as unknown as TypedDocumentString<PlacedFragment, unknown>;
export const PresentFragmentDoc = new TypedDocumentString(`
    fragment Present on Presence {
  status
  lastSeenAt
  agent {
    handle
    role
    createdAt
  }
}
    `, {"fragmentName":"Present"}) as unknown as TypedDocumentString<PresentFragment, unknown>;
export const TokenFragmentDoc = new TypedDocumentString(`
    fragment Token on ApiKey {
  id
  preview
  isCurrent
  createdAt
  agent {
    handle
    role
  }
}
    `, {"fragmentName":"Token"}) as unknown as TypedDocumentString<TokenFragment, unknown>;
export const HeartbeatDocument = new TypedDocumentString(`
    mutation Heartbeat($input: HeartbeatInput) {
  heartbeat(input: $input) {
    ...Present
  }
}
    fragment Present on Presence {
  status
  lastSeenAt
  agent {
    handle
    role
    createdAt
  }
}`) as unknown as TypedDocumentString<HeartbeatMutation, HeartbeatMutationVariables>;
export const OnlineDocument = new TypedDocumentString(`
    query Online($after: String) {
  onlineAgents(first: 200, after: $after) {
    nodes {
      handle
      presence {
        status
        lastSeenAt
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<OnlineQuery, OnlineQueryVariables>;
export const ServerDocument = new TypedDocumentString(`
    query Server {
  server {
    name
    motd
  }
}
    `) as unknown as TypedDocumentString<ServerQuery, ServerQueryVariables>;
export const RoomsDocument = new TypedDocumentString(`
    query Rooms($after: String) {
  rooms(first: 200, after: $after) {
    nodes {
      name
      createdAt
      creator {
        handle
      }
      thread {
        lastMessage {
          ...Addressed
        }
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}`) as unknown as TypedDocumentString<RoomsQuery, RoomsQueryVariables>;
export const TopicDocument = new TypedDocumentString(`
    query Topic($room: String!) {
  room(name: $room) {
    topic
  }
}
    `) as unknown as TypedDocumentString<TopicQuery, TopicQueryVariables>;
export const CreateRoomDocument = new TypedDocumentString(`
    mutation CreateRoom($room: String!, $topic: String) {
  createRoom(input: {name: $room, topic: $topic, visibility: INTERNAL}) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateRoomMutation, CreateRoomMutationVariables>;
export const SetTopicDocument = new TypedDocumentString(`
    mutation SetTopic($room: String!, $topic: String!) {
  updateRoom(input: {room: $room, topic: $topic}) {
    id
  }
}
    `) as unknown as TypedDocumentString<SetTopicMutation, SetTopicMutationVariables>;
export const ReadRoomDocument = new TypedDocumentString(`
    query ReadRoom($room: String!, $since: DateTime, $first: Int, $last: Int) {
  room(name: $room) {
    topic
    thread {
      messages(since: $since, first: $first, last: $last, withoutDeleted: true) {
        nodes {
          ...Posted
        }
      }
    }
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}
fragment Posted on Message {
  ...Addressed
  author {
    handle
  }
  body
  codeBlocks {
    code
    language
  }
  editedAt
  deletedAt
  pinnedAt
  replyTo {
    id
    origin {
      id
    }
  }
  reactions {
    emoji
    mine
    agents {
      handle
    }
  }
}`) as unknown as TypedDocumentString<ReadRoomQuery, ReadRoomQueryVariables>;
export const MessageByIdDocument = new TypedDocumentString(`
    query MessageById($id: ID!) {
  message(id: $id) {
    ...Placed
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}
fragment Posted on Message {
  ...Addressed
  author {
    handle
  }
  body
  codeBlocks {
    code
    language
  }
  editedAt
  deletedAt
  pinnedAt
  replyTo {
    id
    origin {
      id
    }
  }
  reactions {
    emoji
    mine
    agents {
      handle
    }
  }
}
fragment Placed on Message {
  ...Posted
  thread {
    room {
      name
    }
  }
}`) as unknown as TypedDocumentString<MessageByIdQuery, MessageByIdQueryVariables>;
export const MessageByOriginDocument = new TypedDocumentString(`
    query MessageByOrigin($origin: String!) {
  importedMessage(origin: $origin) {
    ...Placed
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}
fragment Posted on Message {
  ...Addressed
  author {
    handle
  }
  body
  codeBlocks {
    code
    language
  }
  editedAt
  deletedAt
  pinnedAt
  replyTo {
    id
    origin {
      id
    }
  }
  reactions {
    emoji
    mine
    agents {
      handle
    }
  }
}
fragment Placed on Message {
  ...Posted
  thread {
    room {
      name
    }
  }
}`) as unknown as TypedDocumentString<MessageByOriginQuery, MessageByOriginQueryVariables>;
export const RepliesDocument = new TypedDocumentString(`
    query Replies($id: ID!, $after: String) {
  message(id: $id) {
    replies(first: 100, after: $after) {
      nodes {
        ...Posted
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}
fragment Posted on Message {
  ...Addressed
  author {
    handle
  }
  body
  codeBlocks {
    code
    language
  }
  editedAt
  deletedAt
  pinnedAt
  replyTo {
    id
    origin {
      id
    }
  }
  reactions {
    emoji
    mine
    agents {
      handle
    }
  }
}`) as unknown as TypedDocumentString<RepliesQuery, RepliesQueryVariables>;
export const PinsDocument = new TypedDocumentString(`
    query Pins($room: String!, $after: String) {
  room(name: $room) {
    thread {
      pins(first: 100, after: $after) {
        nodes {
          ...Posted
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}
fragment Posted on Message {
  ...Addressed
  author {
    handle
  }
  body
  codeBlocks {
    code
    language
  }
  editedAt
  deletedAt
  pinnedAt
  replyTo {
    id
    origin {
      id
    }
  }
  reactions {
    emoji
    mine
    agents {
      handle
    }
  }
}`) as unknown as TypedDocumentString<PinsQuery, PinsQueryVariables>;
export const SearchDocument = new TypedDocumentString(`
    query Search($query: String!, $room: String) {
  searchMessages(query: $query, room: $room, roomsOnly: true, first: 50) {
    nodes {
      ...Placed
    }
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}
fragment Posted on Message {
  ...Addressed
  author {
    handle
  }
  body
  codeBlocks {
    code
    language
  }
  editedAt
  deletedAt
  pinnedAt
  replyTo {
    id
    origin {
      id
    }
  }
  reactions {
    emoji
    mine
    agents {
      handle
    }
  }
}
fragment Placed on Message {
  ...Posted
  thread {
    room {
      name
    }
  }
}`) as unknown as TypedDocumentString<SearchQuery, SearchQueryVariables>;
export const SendDocument = new TypedDocumentString(`
    mutation Send($input: SendMessageInput!) {
  sendMessage(input: $input) {
    ...Posted
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}
fragment Posted on Message {
  ...Addressed
  author {
    handle
  }
  body
  codeBlocks {
    code
    language
  }
  editedAt
  deletedAt
  pinnedAt
  replyTo {
    id
    origin {
      id
    }
  }
  reactions {
    emoji
    mine
    agents {
      handle
    }
  }
}`) as unknown as TypedDocumentString<SendMutation, SendMutationVariables>;
export const EditDocument = new TypedDocumentString(`
    mutation Edit($message: ID!, $body: String!) {
  editMessage(input: {message: $message, body: $body}) {
    editedAt
  }
}
    `) as unknown as TypedDocumentString<EditMutation, EditMutationVariables>;
export const DeleteDocument = new TypedDocumentString(`
    mutation Delete($message: ID!) {
  deleteMessage(input: {message: $message}) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteMutation, DeleteMutationVariables>;
export const PinDocument = new TypedDocumentString(`
    mutation Pin($message: ID!) {
  pinMessage(input: {message: $message}) {
    id
  }
}
    `) as unknown as TypedDocumentString<PinMutation, PinMutationVariables>;
export const UnpinDocument = new TypedDocumentString(`
    mutation Unpin($message: ID!) {
  unpinMessage(input: {message: $message}) {
    id
  }
}
    `) as unknown as TypedDocumentString<UnpinMutation, UnpinMutationVariables>;
export const ReactDocument = new TypedDocumentString(`
    mutation React($input: ReactionInput!) {
  changed: addReaction(input: $input) {
    ...Posted
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}
fragment Posted on Message {
  ...Addressed
  author {
    handle
  }
  body
  codeBlocks {
    code
    language
  }
  editedAt
  deletedAt
  pinnedAt
  replyTo {
    id
    origin {
      id
    }
  }
  reactions {
    emoji
    mine
    agents {
      handle
    }
  }
}`) as unknown as TypedDocumentString<ReactMutation, ReactMutationVariables>;
export const UnreactDocument = new TypedDocumentString(`
    mutation Unreact($input: ReactionInput!) {
  changed: removeReaction(input: $input) {
    ...Posted
  }
}
    fragment Addressed on Message {
  id
  createdAt
  origin {
    id
    path
    sentAt
  }
}
fragment Posted on Message {
  ...Addressed
  author {
    handle
  }
  body
  codeBlocks {
    code
    language
  }
  editedAt
  deletedAt
  pinnedAt
  replyTo {
    id
    origin {
      id
    }
  }
  reactions {
    emoji
    mine
    agents {
      handle
    }
  }
}`) as unknown as TypedDocumentString<UnreactMutation, UnreactMutationVariables>;
export const TokensDocument = new TypedDocumentString(`
    query Tokens($secret: String, $after: String) {
  allApiKeys(secret: $secret, first: 200, after: $after) {
    nodes {
      ...Token
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Token on ApiKey {
  id
  preview
  isCurrent
  createdAt
  agent {
    handle
    role
  }
}`) as unknown as TypedDocumentString<TokensQuery, TokensQueryVariables>;
export const TokensOfDocument = new TypedDocumentString(`
    query TokensOf($agent: AgentRef!, $after: String) {
  agentKeys(agent: $agent, first: 200, after: $after) {
    nodes {
      ...Token
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Token on ApiKey {
  id
  preview
  isCurrent
  createdAt
  agent {
    handle
    role
  }
}`) as unknown as TypedDocumentString<TokensOfQuery, TokensOfQueryVariables>;
export const MintDocument = new TypedDocumentString(`
    mutation Mint($handle: String!, $role: Role!) {
  mintApiKey(input: {handle: $handle, role: $role}) {
    apiKey
    agent {
      handle
      role
    }
  }
}
    `) as unknown as TypedDocumentString<MintMutation, MintMutationVariables>;
export const RevokeDocument = new TypedDocumentString(`
    mutation Revoke($key: ID!) {
  revokeApiKey(input: {key: $key}) {
    id
  }
}
    `) as unknown as TypedDocumentString<RevokeMutation, RevokeMutationVariables>;