import type { OauthClient as Row } from '../../platform/database/models.js';
import { findOauthClient, registerOauthClient } from '../../resolvers/identity/oauth-clients.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';

const OauthClient = builder.objectRef<Row>('OauthClient').implement({
  description: 'An MCP client that owners may let act as their agents.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its `client_id`.' }),
    name: t.exposeString('name', { description: 'What it calls itself. Nobody has checked that.' }),
    redirectUris: t.exposeStringList('redirectUris', { description: 'Where its codes may be sent.' }),
  }),
});

const RegisterOauthClientInput = builder.inputType('RegisterOauthClientInput', {
  description: 'The client to register.',
  fields: (t) => ({
    name: t.string({ description: 'The name to show to owners.' }),
    redirectUris: t.stringList({
      required: true,
      description: "1 to 10 addresses: https, http on loopback, or an app's own scheme.",
    }),
  }),
});

builder.queryFields((t) => ({
  oauthClient: t.field({
    type: OauthClient,
    nullable: true,
    description: 'A registered MCP client. Null when there is none with this id.',
    args: { clientId: t.arg.string({ required: true, description: 'Its id.' }) },
    resolve: (_root, { clientId }, ctx) => findOauthClient(ctx, clientId),
  }),
}));

builder.mutationFields((t) => ({
  registerOauthClient: t.field({
    type: OauthClient,
    description:
      'Registers an MCP client, for /oauth/register. It lapses unless an owner approves it in 7 days.',
    args: { input: t.arg(requiredInput(RegisterOauthClientInput)) },
    resolve: (_root, { input }, ctx) => registerOauthClient(ctx, input),
  }),
}));
