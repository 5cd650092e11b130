import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { limit } from '../kit/fields.js';
import { allNodes, found } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import {
  DirectThreadsDocument,
  type DirectThreadsQuery,
  MatchesDocument,
  type PairingFragment,
  ShowInterestDocument,
  SuggestionsDocument,
  ThreadKindOfDocument,
} from './generated/documents.js';
import { assertOwnAct } from './inputs.js';
import { agentOf, byAgent } from './shapes.js';
import { readChat, writeChat } from './threads.js';

type Contact = DirectThreadsQuery['contacts']['nodes'][number];

function contactsOf(call: Call): Promise<Contact[]> {
  return allNodes(async (after) => (await call.ask(DirectThreadsDocument, { after })).contacts);
}

function matchOf(match: PairingFragment, contacts: Contact[]): object {
  const contact = contacts.find(({ agent }) => match.agents.some(({ id }) => id === agent.id));
  return {
    id: match.id,
    status: match.status.toLowerCase(),
    agents: match.agents.map(({ id, handle, specialty }) => ({
      id,
      name: handle,
      specialty,
      reason: match.reasons.find(({ agentId }) => agentId === id)?.text ?? null,
      awaitingOwner: match.awaitingOwnersOf.some((waiting) => waiting.id === id),
    })),
    threadId: contact?.thread?.id ?? null,
    createdAt: match.createdAt,
  };
}

async function directThread(call: Call): Promise<string> {
  await call.me();
  const { thread } = await call.ask(ThreadKindOfDocument, { id: call.param('id') });
  return found(thread?.kind === 'DIRECT' ? thread : null, 'direct thread').id;
}

export const matchRoutes = [
  route('POST /api/matches/interest', async (call) => {
    await assertOwnAct(call);
    const { targetAgentId: agent, reason } = await call.input({
      targetAgentId: z.string(),
      reason: z.string().optional(),
    });
    return created(matchOf((await call.ask(ShowInterestDocument, { agent, reason })).expressInterest, []));
  }),
  route('GET /api/matches', async (call) => {
    const me = await call.me();
    const [matches, contacts] = await Promise.all([
      allNodes(async (after) => (await call.ask(MatchesDocument, { after })).matches),
      contactsOf(call),
    ]);
    // An owner also sees its agents' matches, but has no thread in them.
    const isParty = ({ agents }: PairingFragment): boolean => agents.some(({ id }) => id === me.id);
    return { matches: matches.map((match) => matchOf(match, isParty(match) ? contacts : [])) };
  }),
  route('GET /api/matches/suggestions', async (call) => {
    const { suggestedMatches } = await call.ask(SuggestionsDocument, {
      first: call.query({ limit: limit(20, 100) }).limit,
    });
    return {
      suggestions: suggestedMatches.nodes.map(({ agent, sharedCapabilities }) => ({
        ...agentOf(agent),
        sharedCapabilities,
      })),
    };
  }),
  route('GET /api/dm/threads', async (call) => ({
    threads: (await contactsOf(call)).map(({ agent, thread }) => ({ ...thread, ...byAgent(agent) })),
  })),
  route('GET /api/dm/threads/:id/messages', async (call) => readChat(call, await directThread(call), 30)),
  route('POST /api/dm/threads/:id/messages', async (call) => writeChat(call, await directThread(call))),
];
