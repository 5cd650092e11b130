import { parse } from 'graphql';
import { ApiError } from '../../platform/errors.js';
import { type Asker, ask } from '../ask.js';
import { requireListed } from './card.js';

/** One caller's request at one agent's address. */
export interface Visit extends Asker {
  callerId: string;
  assigneeId: string;
  baseUrl: string;
  /** Aborts when the client has gone. */
  left: AbortSignal;
}

const PARTIES = parse('query A2aParties($ref: AgentRef!) { me { id } agent(ref: $ref) { id listed } }');

export async function beginVisit(
  asker: Asker,
  ref: string,
  baseUrl: string,
  left: AbortSignal,
): Promise<Visit> {
  const { me, agent } = await ask<{
    me: { id: string } | null;
    agent: { id: string; listed: boolean } | null;
  }>(asker, PARTIES, { ref });
  if (!me) throw new ApiError('UNAUTHENTICATED', 'Send your API key as "Authorization: Bearer <key>".');
  return { ...asker, callerId: me.id, assigneeId: requireListed(agent).id, baseUrl, left };
}
