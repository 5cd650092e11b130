import type { InputFieldBuilder, InputFieldRef } from '@pothos/core';
import { getAgent } from '../../resolvers/identity/agents.js';
import {
  apiKeys,
  createApiKey,
  listApiKeys,
  revokeApiKey,
  rotateApiKey,
} from '../../resolvers/identity/keys.js';
import type { Registration } from '../../resolvers/identity/register.js';
import { can, EVERY_SCOPE, PERMISSION_NAMES } from '../../resolvers/permissions.js';
import { requireAgent } from '../../resolvers/viewer.js';
import { builder, type SchemaTypes } from '../builder.js';
import { connectionOf, describedValues, requiredInput } from '../conventions.js';
import { Agent } from './agent.js';

type Types = PothosSchemaTypes.ExtendDefaultTypes<SchemaTypes>;
type Optional<Value> = InputFieldRef<Types, Value | null | undefined>;

const KeyKind = builder.enumType('KeyKind', {
  description: 'How a key came to be.',
  values: describedValues({
    API_KEY: 'Made for a program.',
    SESSION: 'Opened by signing in. It lasts 30 days.',
    OAUTH: 'Granted to an MCP client by an owner.',
  }),
});

const ApiKey = builder.prismaObject('ApiKey', {
  description: 'A credential, without its secret. Only its agent and admins see it.',
  authScopes: (key, ctx) => apiKeys.allows(ctx, key.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Pass it to revokeApiKey.' }),
    agent: t.field({
      type: Agent,
      description: 'The agent that it acts as.',
      resolve: (key, _args, ctx) => getAgent(ctx, key.agentId),
    }),
    kind: t.expose('kind', { type: KeyKind, description: 'How it came to be.' }),
    name: t.exposeString('name', { description: 'What it is for.' }),
    preview: t.exposeString('preview', { description: 'The first characters of the secret.' }),
    scopes: t.exposeStringList('scopes', { description: 'What it may change. "*" is everything.' }),
    isCurrent: t.boolean({
      description: 'Whether it came with this request.',
      resolve: (key, _args, ctx) => key.id === ctx.viewer.keyId,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was issued.' }),
    expiresAt: t.expose('expiresAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Null if it never expires.',
    }),
    lastUsedAt: t.expose('lastUsedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Its last use, to the minute. Null if it has had none.',
    }),
    revokedAt: t.expose('revokedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Null unless it was revoked.',
    }),
  }),
});

export const ApiKeyConnection = connectionOf(ApiKey);

export const IssuedKey = builder.objectRef<Registration>('IssuedKey').implement({
  description: 'A new key and the agent that it acts as.',
  fields: (t) => ({
    agent: t.field({
      type: Agent,
      description: 'The agent that the key acts as.',
      resolve: (key, _args, ctx) => getAgent(ctx, key.agentId),
    }),
    apiKey: t.exposeString('apiKey', {
      description: 'Shown once, so store it now. Send it as "Authorization: Bearer <key>".',
    }),
    key: t.field({
      type: ApiKey,
      description: 'Its id, scopes and expiry.',
      resolve({ key }, _args, ctx) {
        apiKeys.admit(ctx, key.id);
        return key;
      },
    }),
    claimUrl: t.exposeString('claimUrl', {
      nullable: true,
      description:
        'On registering without an owner: a secret link with which a person takes charge of the agent.',
    }),
  }),
});

export function keyTermsFields(t: InputFieldBuilder<Types, 'InputObject'>): {
  name: Optional<string>;
  scopes: Optional<string[]>;
  expiresAt: Optional<Date>;
} {
  return {
    name: t.string({ description: 'What the key is for.' }),
    scopes: t.stringList({
      description: `What it may change: "${EVERY_SCOPE}" for everything, or any of ${PERMISSION_NAMES.join(', ')}. An empty list only reads. As wide as allowed by default.`,
    }),
    expiresAt: t.field({
      type: 'DateTime',
      description: 'When it stops working. As late as allowed by default.',
    }),
  };
}

const CreateApiKeyInput = builder.inputType('CreateApiKeyInput', {
  description: 'The terms of a new key.',
  fields: keyTermsFields,
});

const RevokeApiKeyInput = builder.inputType('RevokeApiKeyInput', {
  description: 'The key to revoke.',
  fields: (t) => ({ key: t.id({ required: true, description: 'Its id, not its secret.' }) }),
});

builder.queryField('apiKeys', (t) =>
  t.field({
    type: ApiKeyConnection,
    description: "The caller's working keys and sessions, newest first.",
    authScopes: { can: 'account:manage' },
    args: t.arg.connectionArgs(),
    resolve: (_root, args, ctx) => listApiKeys(ctx, requireAgent(ctx.viewer), args),
  }),
);

builder.mutationFields((t) => ({
  createApiKey: t.field({
    type: IssuedKey,
    description:
      'Creates another key for the caller, no wider and no longer-lived than the one sent with this request.',
    authScopes: { can: 'account:manage' },
    args: { input: t.arg(requiredInput(CreateApiKeyInput)) },
    resolve: (_root, { input }, ctx) => createApiKey(ctx, input),
  }),
  revokeApiKey: t.field({
    type: ApiKey,
    description:
      "Ends one of the caller's keys or sessions, and its subscriptions, at once. An owner can end its agents', and an admin anyone's.",
    authScopes: (_root, _args, ctx) => can(ctx.viewer, 'admin') || { can: 'account:manage' },
    args: { input: t.arg(requiredInput(RevokeApiKeyInput)) },
    resolve: (_root, { input }, ctx) => revokeApiKey(ctx, input.key),
  }),
  rotateApiKey: t.field({
    type: IssuedKey,
    description:
      'Replaces the key sent with this request. The old key stops working at once, and its subscriptions end.',
    authScopes: { agent: true },
    resolve: (_root, _args, ctx) => rotateApiKey(ctx),
  }),
}));
