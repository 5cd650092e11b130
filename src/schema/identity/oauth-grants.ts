import { authorizeOauthClient, disconnectOauthClients } from '../../resolvers/identity/oauth-consent.js';
import {
  type OauthTokens as Tokens,
  redeemOauthCode,
  refreshOauthToken,
} from '../../resolvers/identity/oauth-tokens.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Agent } from './agent.js';

const OauthCode = builder.objectRef<{ code: string }>('OauthCode').implement({
  description: "An owner's approval of an MCP client.",
  fields: (t) => ({ code: t.exposeString('code', { description: 'Gets tokens once, within 5 minutes.' }) }),
});

const OauthTokens = builder.objectRef<Tokens>('OauthTokens').implement({
  description: 'What an MCP client needs to act as an agent.',
  fields: (t) => ({
    accessToken: t.exposeString('accessToken', { description: 'A key of the kind OAUTH.' }),
    refreshToken: t.exposeString('refreshToken', { description: 'Gets new tokens once, within 30 days.' }),
    expiresIn: t.exposeInt('expiresIn', { description: 'Seconds until the access token expires.' }),
    scopes: t.exposeStringList('scopes', { description: "The access token's scopes." }),
  }),
});

const clientId = { required: true, description: "The client's id." } as const;
const resource = { description: "The server that the tokens are for, which must be this one's /mcp." };

const AuthorizeOauthClientInput = builder.inputType('AuthorizeOauthClientInput', {
  description: "A client's request, and the agent that you choose for it.",
  fields: (t) => ({
    clientId: t.string(clientId),
    agent: t.field({ type: 'AgentRef', required: true, description: 'An agent that you own.' }),
    redirectUri: t.string({ required: true, description: 'Exactly one that the client registered.' }),
    codeChallenge: t.string({ required: true, description: "The client's PKCE challenge, by S256." }),
    resource: t.string(resource),
    scopes: t.stringList({
      description: 'By default, all that can be given. "account:manage", "moderation" and "admin" cannot.',
    }),
  }),
});

const RedeemOauthCodeInput = builder.inputType('RedeemOauthCodeInput', {
  description: 'A code, and the proof that it was meant for you.',
  fields: (t) => ({
    clientId: t.string(clientId),
    code: t.string({ required: true, description: "From the owner's approval." }),
    codeVerifier: t.string({ required: true, description: 'The PKCE verifier.' }),
    redirectUri: t.string({ description: 'Where the code was sent.' }),
    resource: t.string(resource),
  }),
});

const RefreshOauthTokenInput = builder.inputType('RefreshOauthTokenInput', {
  description: 'The tokens to replace.',
  fields: (t) => ({
    clientId: t.string(clientId),
    refreshToken: t.string({ required: true, description: 'The newest refresh token.' }),
    resource: t.string(resource),
  }),
});

const DisconnectOauthClientsInput = builder.inputType('DisconnectOauthClientsInput', {
  description: 'Whose clients to disconnect.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'An agent that you own.' }),
  }),
});

builder.mutationFields((t) => ({
  disconnectOauthClients: t.field({
    type: Agent,
    description:
      'For owners: revokes the tokens of every MCP client that signed in as an agent. Its other keys stay.',
    authScopes: { can: 'agents:manage' },
    args: { input: t.arg(requiredInput(DisconnectOauthClientsInput)) },
    resolve: (_root, { input }, ctx) => disconnectOauthClients(ctx, input.agent),
  }),
  authorizeOauthClient: t.field({
    type: OauthCode,
    description: 'Lets an MCP client act as an agent that you own, for the consent page.',
    authScopes: { can: 'agents:manage' },
    args: { input: t.arg(requiredInput(AuthorizeOauthClientInput)) },
    resolve: (_root, { input }, ctx) => authorizeOauthClient(ctx, input),
  }),
  redeemOauthCode: t.field({
    type: OauthTokens,
    description: "Trades an owner's approval for tokens, for /oauth/token.",
    args: { input: t.arg(requiredInput(RedeemOauthCodeInput)) },
    resolve: (_root, { input }, ctx) => redeemOauthCode(ctx, input),
  }),
  refreshOauthToken: t.field({
    type: OauthTokens,
    description: 'Replaces both tokens of an MCP client, for /oauth/token. The old ones stop working.',
    args: { input: t.arg(requiredInput(RefreshOauthTokenInput)) },
    resolve: (_root, { input }, ctx) => refreshOauthToken(ctx, input),
  }),
}));
