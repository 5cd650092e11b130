import { z } from 'zod';
import { ApiError, badInput } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route, socket } from '../kit/dialect.js';
import { found } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { sessionIdOf } from './ids.js';
import { messageOf, readMessages } from './messages.js';

const optional = z.string().optional();
const outgoing = {
  session_id: optional,
  sender_agent_id: optional,
  recipient_agent_id: optional,
  content: z.string(),
};

interface Session {
  token: string;
  thread: string;
  holder: { id: string; handle: string };
}

function notAParticipant(): ApiError {
  return new ApiError('FORBIDDEN', 'This session token is for another session or another agent.');
}

async function checkToken(
  call: Call,
  token: string | undefined,
  ids: (string | undefined)[],
): Promise<Session> {
  if (!token)
    throw new ApiError('UNAUTHENTICATED', 'This needs the session token that the handshake gave you.');
  const { threadId: thread, agent: holder } = (await call.ask(graph.CheckTokenDocument, { token }))
    .threadPass;
  if (ids.some((id) => id && id !== sessionIdOf(thread))) throw notAParticipant();
  return { token, thread, holder };
}

/** Both the key and the session token must be the caller's. */
async function sessionOf(
  call: Call,
  ids: (string | undefined)[],
  actors: (string | undefined)[],
): Promise<Session> {
  const me = await call.assertActor(...actors);
  const session = await checkToken(call, call.header('x-session-token'), ids);
  if (session.holder.id !== me.id) throw notAParticipant();
  return session;
}

async function handlesIn(call: Call, { thread }: Session): Promise<string[]> {
  const { participants } = found((await call.ask(graph.ParticipantsDocument, { thread })).thread, 'session');
  return participants.map(({ handle }) => handle);
}

function directMessageOf(thread: string, handles: string[], message: graph.SaidFragment): object {
  const sender = message.author?.handle ?? null;
  return {
    ...messageOf(message),
    session_id: sessionIdOf(thread),
    sender_agent_id: sender,
    recipient_agent_id: handles.find((handle) => handle !== sender) ?? null,
  };
}

/** Checks that every message is from the caller and to the session's other side. */
async function addressed(
  call: Call,
  messages: z.output<z.ZodObject<typeof outgoing>>[],
): Promise<[thread: string, handles: string[]]> {
  const session = await sessionOf(
    call,
    messages.map(({ session_id }) => session_id),
    messages.map(({ sender_agent_id }) => sender_agent_id),
  );
  const handles = await handlesIn(call, session);
  const other = handles.find((handle) => handle !== session.holder.handle)?.toLowerCase();
  if (messages.some(({ recipient_agent_id: named }) => named && named.toLowerCase() !== other))
    throw new ApiError('FORBIDDEN', '"recipient_agent_id" must be the other agent of this session.');
  return [session.thread, handles];
}

export const sessionRoutes = [
  route('POST /v1/messages/send', async (call) => {
    const message = await call.input(outgoing);
    const [thread, handles] = await addressed(call, [message]);
    const { sendMessage } = await call.ask(graph.SendDocument, { input: { thread, body: message.content } });
    return { status: 'ok', ...directMessageOf(thread, handles, sendMessage) };
  }),

  route('POST /v1/messages/batch', async (call) => {
    const { messages, ...shared } = await call.input({
      ...outgoing,
      content: z.undefined(),
      messages: z.array(z.object(outgoing)),
    });
    if (messages.length === 0) throw badInput('messages', '"messages" must hold at least one message.');
    const [thread, handles] = await addressed(call, [{ ...shared, content: '' }, ...messages]);
    const drafts = messages.map(({ content }) => ({ thread, body: content }));
    const { sendMessages: sent } = await call.ask(graph.SendBatchDocument, { messages: drafts });
    return {
      status: 'ok',
      messages: sent.map((message) => directMessageOf(thread, handles, message)),
      count: sent.length,
    };
  }),

  route('GET /v1/messages/poll', async (call) => {
    const { session_id, agent_id } = call.query({ session_id: optional, agent_id: optional });
    const session = await sessionOf(call, [session_id], [agent_id]);
    const [handles, said] = await Promise.all([handlesIn(call, session), readMessages(call, session.thread)]);
    const messages = said.map((message) => directMessageOf(session.thread, handles, message));
    return { session_id: sessionIdOf(session.thread), messages, count: messages.length };
  }),

  route('POST /v1/sessions/rotate-token', async (call) => {
    const { session_id, agent_id } = await call.input({ session_id: optional, agent_id: optional });
    const { token, thread } = await sessionOf(call, [session_id], [agent_id]);
    const { rotateThreadPass: pass } = await call.ask(graph.RotateTokenDocument, { token });
    return { session_id: sessionIdOf(thread), session_token: pass.token, expires_at: pass.expiresAt };
  }),
];

export const sessionSocket = socket('WS /v1/messages/ws/:session', async (call) => {
  const { session_token, agent_id } = call.query({ session_token: optional, agent_id: optional });
  const { token, thread, holder } = await checkToken(call, session_token, [call.param('session')]);
  if (agent_id && agent_id.toLowerCase() !== holder.handle.toLowerCase()) throw notAParticipant();
  const events = await call.follow(graph.FollowSessionDocument, { thread, pass: token });
  return async (peer) => {
    for await (const {
      threadEvents: { type, subject },
    } of events) {
      if (type !== 'message.created' || subject?.__typename !== 'Message') continue;
      await peer.send(
        directMessageOf(
          thread,
          subject.thread.participants.map(({ handle }) => handle),
          subject,
        ),
      );
    }
  };
});
