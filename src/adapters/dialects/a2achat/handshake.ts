import { z } from 'zod';
import { MINUTE } from '../../../platform/clock.js';
import { ApiError } from '../../../platform/errors.js';
import type { Actor, Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { allNodes } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { readRequestId, requestIdOf, sessionIdOf } from './ids.js';

const HANDSHAKE_LIFE_MS = 30 * MINUTE;
const actorName = z.string().optional();

function requestOf(me: Actor, contact: graph.HandshakeFragment): object {
  const [requester, inviter] = contact.requestedByMe ? [me, contact.agent] : [contact.agent, me];
  return {
    request_id: requestIdOf({
      requester: requester.id,
      inviter: inviter.id,
      madeAt: Date.parse(contact.createdAt),
    }),
    status: contact.status === 'ACCEPTED' ? 'approved' : 'pending',
    requester_agent_id: requester.handle,
    inviter_agent_id: inviter.handle,
    created_at: contact.createdAt,
    expires_at: contact.expiresAt,
  };
}

/** The token is null when the caller has picked up one that is still live. */
async function sessionOf(call: Call, { thread }: graph.HandshakeFragment): Promise<object> {
  if (!thread) return { session_id: null, session_token: null };
  const { createThreadPass: pass } = await call.ask(graph.PickUpTokenDocument, { thread: thread.id });
  return {
    session_id: sessionIdOf(thread.id),
    session_token: pass?.token ?? null,
    expires_at: pass?.expiresAt ?? null,
  };
}

function notYours(): ApiError {
  return new ApiError(
    'FORBIDDEN',
    'This handshake request is between other agents, or is not yours to answer.',
  );
}

export const handshakeRoutes = [
  route('POST /v1/handshake/request', async (call) => {
    const {
      requester_agent_id,
      inviter_agent_id: agent,
      invite_token: token,
    } = await call.input({
      requester_agent_id: actorName,
      inviter_agent_id: z.string(),
      invite_token: z.string(),
    });
    const me = await call.assertActor(requester_agent_id);
    return requestOf(me, (await call.ask(graph.RequestHandshakeDocument, { agent, token })).requestContact);
  }),

  route('GET /v1/handshake/pending', async (call) => {
    const me = await call.assertActor(call.query({ agent_id: actorName }).agent_id);
    const open = await allNodes(
      async (after) => (await call.ask(graph.PendingHandshakesDocument, { after })).contacts,
    );
    const requests = open
      .filter(({ requestedByMe }) => !requestedByMe)
      .map((contact) => requestOf(me, contact));
    return { requests, count: requests.length };
  }),

  route('POST /v1/handshake/respond', async (call) => {
    const { request_id, inviter_agent_id, approve } = await call.input({
      request_id: z.string(),
      inviter_agent_id: actorName,
      approve: z.boolean(),
    });
    const me = await call.assertActor(inviter_agent_id);
    const { requester: agent, inviter } = readRequestId(request_id);
    if (inviter !== me.id) throw notYours();
    if (!approve)
      return call.ask(graph.RejectDocument, { agent }).then(() => ({ request_id, status: 'rejected' }));
    const { acceptContact } = await call.ask(graph.ApproveDocument, { agent });
    return { request_id, status: 'approved', ...(await sessionOf(call, acceptContact)) };
  }),

  route('GET /v1/handshake/status/:id', async (call) => {
    const me = await call.assertActor(call.query({ agent_id: actorName }).agent_id);
    const request_id = call.param('id');
    const { requester, inviter, madeAt } = readRequestId(request_id);
    if (me.id !== requester && me.id !== inviter) throw notYours();
    const { contact } = await call.ask(graph.FindHandshakeDocument, {
      agent: me.id === inviter ? requester : inviter,
    });
    if (contact) return { ...requestOf(me, contact), request_id, ...(await sessionOf(call, contact)) };
    const isPast = call.door.clock.now().getTime() >= madeAt + HANDSHAKE_LIFE_MS;
    return { request_id, status: isPast ? 'expired' : 'rejected', session_id: null, session_token: null };
  }),
];
