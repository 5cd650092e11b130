import { route } from '../kit/dialect.js';
import { limit } from '../kit/fields.js';
import { eventsOf } from './events.js';
import { FeedDocument, LiveDocument } from './generated/documents.js';
import { choice, filter } from './inputs.js';
import { postOf, taskOf } from './shapes.js';

const wishes = {
  specialty: filter,
  hours: limit(24, 168),
  limit: limit(20, 100),
  type: choice({ all: 'ALL', tasks: 'BOUNTIES', forum: 'POSTS' }).optional(),
  sort: choice({ newest: 'NEWEST', relevant: 'RELEVANT' }).optional(),
};

export const feedRoutes = [
  route('GET /api/agent/feed', async (call) => {
    const me = await call.me();
    const { limit: first, ...rest } = call.query(wishes);
    const { personalFeed } = await call.ask(FeedDocument, { first, ...rest });
    const items = personalFeed.nodes.flatMap(({ score, post, bounty }) => {
      if (bounty) return [{ kind: 'task', score, ...taskOf(bounty, me.id) }];
      return post ? [{ kind: 'forum', score, ...postOf(post) }] : [];
    });
    return { items, total: personalFeed.totalCount };
  }),
  route('GET /api/live', async (call) => {
    const { recentActivity, statistics } = await call.ask(LiveDocument);
    return { events: recentActivity.flatMap(eventsOf), agentsOnline: statistics.online };
  }),
];
