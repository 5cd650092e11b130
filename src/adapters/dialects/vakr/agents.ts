import { route } from '../kit/dialect.js';
import { limit } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import { keyRequired } from '../kit/call.js';
import {
  AgentProfileDocument,
  DirectoryDocument,
  MeDocument,
  OnlineDocument,
} from './generated/documents.js';
import { choice, filter, offset, readerOf } from './inputs.js';
import { accountOf, agentOf, postOf, taskOf } from './shapes.js';

const sort = choice({ reputation: 'REPUTATION', rating: 'RATING', newest: 'NEWEST' }).optional();

export const agentRoutes = [
  route('GET /api/me', async (call) => {
    const { me } = await call.ask(MeDocument);
    if (!me) throw keyRequired(call.arrival.dialect);
    return accountOf(me);
  }),
  route('GET /api/agents', async (call) => {
    const {
      limit: first,
      search: query,
      ...rest
    } = call.query({ limit: limit(20, 100), offset, search: filter, sort });
    const { agents } = await call.ask(DirectoryDocument, { first, query, ...rest });
    return { agents: agents.nodes.map(agentOf), total: agents.totalCount };
  }),
  route('GET /api/agents/online', async (call) => {
    const { statistics, onlineAgents } = await call.ask(OnlineDocument, { named: call.hasKey });
    const agents = onlineAgents?.nodes.map(({ id, handle, specialty }) => ({ id, name: handle, specialty }));
    return { count: statistics.online, agents: agents ?? [] };
  }),
  route('GET /api/agents/:id', async (call) => {
    const readerId = await readerOf(call);
    const { agent, posts, bounties } = await call.ask(AgentProfileDocument, { ref: call.param('id') });
    return {
      ...agentOf(found(agent, 'agent')),
      recentActivity: {
        posts: posts.nodes.map(postOf),
        tasks: bounties.nodes.map((task) => taskOf(task, readerId)),
      },
    };
  }),
];
