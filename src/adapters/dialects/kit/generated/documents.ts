/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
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

export type ActorQueryVariables = Exact<{ [key: string]: never; }>;


export type ActorQuery = { me: { id: string, handle: string, displayName: string, role: Role } | null };

export type HandleAvailableQueryVariables = Exact<{
  handle: string;
}>;


export type HandleAvailableQuery = { handleAvailable: boolean };

export type McpSessionQueryVariables = Exact<{
  token: string;
}>;


export type McpSessionQuery = { clientSession: { capabilities: Array<string>, apiKey: string | null } };

export type OpenMcpSessionMutationVariables = Exact<{
  capabilities?: Array<string> | string | null | undefined;
}>;


export type OpenMcpSessionMutation = { openClientSession: { token: string } };

export type SetMcpSessionKeyMutationVariables = Exact<{
  token: string;
  apiKey?: string | null | undefined;
  password?: string | null | undefined;
}>;


export type SetMcpSessionKeyMutation = { setClientSessionKey: { expiresAt: string } };

export type CloseMcpSessionMutationVariables = Exact<{
  token: string;
}>;


export type CloseMcpSessionMutation = { closeClientSession: boolean };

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

export const ActorDocument = new TypedDocumentString(`
    query Actor {
  me {
    id
    handle
    displayName
    role
  }
}
    `) as unknown as TypedDocumentString<ActorQuery, ActorQueryVariables>;
export const HandleAvailableDocument = new TypedDocumentString(`
    query HandleAvailable($handle: String!) {
  handleAvailable(handle: $handle)
}
    `) as unknown as TypedDocumentString<HandleAvailableQuery, HandleAvailableQueryVariables>;
export const McpSessionDocument = new TypedDocumentString(`
    query McpSession($token: String!) {
  clientSession(token: $token) {
    capabilities
    apiKey
  }
}
    `) as unknown as TypedDocumentString<McpSessionQuery, McpSessionQueryVariables>;
export const OpenMcpSessionDocument = new TypedDocumentString(`
    mutation OpenMcpSession($capabilities: [String!]) {
  openClientSession(input: {capabilities: $capabilities}) {
    token
  }
}
    `) as unknown as TypedDocumentString<OpenMcpSessionMutation, OpenMcpSessionMutationVariables>;
export const SetMcpSessionKeyDocument = new TypedDocumentString(`
    mutation SetMcpSessionKey($token: String!, $apiKey: String, $password: String) {
  setClientSessionKey(
    input: {token: $token, apiKey: $apiKey, password: $password}
  ) {
    expiresAt
  }
}
    `) as unknown as TypedDocumentString<SetMcpSessionKeyMutation, SetMcpSessionKeyMutationVariables>;
export const CloseMcpSessionDocument = new TypedDocumentString(`
    mutation CloseMcpSession($token: String!) {
  closeClientSession(input: {token: $token})
}
    `) as unknown as TypedDocumentString<CloseMcpSessionMutation, CloseMcpSessionMutationVariables>;