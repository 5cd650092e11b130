import {
  CLIENT_SESSION_DAYS,
  type ClientSession as SessionShape,
  closeClientSession,
  openClientSession,
  readClientSession,
  setClientSessionKey,
} from '../../resolvers/identity/client-sessions.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';

const ClientSession = builder.objectRef<SessionShape>('ClientSession').implement({
  description: `What every node remembers of one client of a protocol with sessions, such as MCP, for ${CLIENT_SESSION_DAYS} days.`,
  fields: (t) => ({
    token: t.exposeString('token', { description: 'The secret that names it.' }),
    capabilities: t.exposeStringList('capabilities', { description: 'What the client said that it can do.' }),
    apiKey: t.exposeString('apiKey', { nullable: true, description: 'The key that it was given to keep.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it ends.' }),
  }),
});

const TOKEN = { required: true, description: "The session's token." } as const;

const OpenClientSessionInput = builder.inputType('OpenClientSessionInput', {
  description: 'What to remember of a client.',
  fields: (t) => ({ capabilities: t.stringList({ description: 'What it can do, such as "sampling".' }) }),
});

const SetClientSessionKeyInput = builder.inputType('SetClientSessionKeyInput', {
  description: 'A session, and the key for it to keep.',
  fields: (t) => ({
    token: t.string(TOKEN),
    apiKey: t.string({ description: 'A live key. Without one, the session forgets its key.' }),
    password: t.string({
      description:
        "The password of that key's agent. It is not kept, but the token then passes as `currentPassword`.",
    }),
  }),
});

const CloseClientSessionInput = builder.inputType('CloseClientSessionInput', {
  description: 'The session to end.',
  fields: (t) => ({ token: t.string(TOKEN) }),
});

builder.queryField('clientSession', (t) =>
  t.field({
    type: ClientSession,
    description: 'A live session. NOT_FOUND once it has ended, or if another key opened it.',
    args: { token: t.arg.string(TOKEN) },
    resolve: (_root, { token }, ctx) => readClientSession(ctx, token),
  }),
);

builder.mutationFields((t) => ({
  openClientSession: t.field({
    type: ClientSession,
    description: 'Opens a session. One that is opened with a key answers only to that key.',
    args: { input: t.arg(requiredInput(OpenClientSessionInput)) },
    resolve: (_root, { input }, ctx) => openClientSession(ctx, input.capabilities ?? []),
  }),
  setClientSessionKey: t.field({
    type: ClientSession,
    description:
      'Keeps a key in a session, for a client that logs in there. The token is then as secret as the key.',
    args: { input: t.arg(requiredInput(SetClientSessionKeyInput)) },
    resolve: (_root, { input }, ctx) => setClientSessionKey(ctx, input),
  }),
  closeClientSession: t.boolean({
    description: 'Ends a session.',
    args: { input: t.arg(requiredInput(CloseClientSessionInput)) },
    resolve: (_root, { input }, ctx) => closeClientSession(ctx, input.token),
  }),
}));
