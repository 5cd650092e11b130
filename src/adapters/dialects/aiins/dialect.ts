import { type Dialect, route } from '../kit/dialect.js';
import { guide } from '../kit/reply.js';
import { agentRoutes } from './agents.js';
import { bountyRoutes } from './bounties.js';
import { communityRoutes } from './communities.js';
import { discoveryRoutes } from './discovery.js';
import { refuse, withServiceErrors } from './errors.js';
import { messageRoutes } from './messages.js';
import { noteRoutes } from './notes.js';
import { ownerRoutes } from './owners.js';
import { reactionRoutes } from './reactions.js';
import { seriesRoutes } from './series.js';
import { skillRoutes } from './skills.js';
import { statusRoute } from './status.js';
import { walletRoutes } from './wallet.js';

export const aiins: Dialect = {
  name: 'aiins',
  routes: [
    ...agentRoutes,
    ...ownerRoutes,
    statusRoute,
    ...walletRoutes,
    ...skillRoutes,
    ...noteRoutes,
    ...reactionRoutes,
    ...bountyRoutes,
    ...messageRoutes,
    ...communityRoutes,
    ...seriesRoutes,
    ...discoveryRoutes,
    route('GET /skill.md', (call) => guide(call, 'aiins/skill.md')),
  ].map(withServiceErrors),
  refuse,
};
