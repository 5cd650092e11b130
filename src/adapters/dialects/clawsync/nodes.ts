import { route } from '../kit/dialect.js';
import { allNodes } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { actingNode, oneOf } from './input.js';
import { unseenMentions } from './mentions.js';
import { nodeOf } from './shapes.js';

const PRESENCES = { ONLINE: 'ONLINE', BUSY: 'BUSY', MAINTENANCE: 'AWAY', OFFLINE: 'INVISIBLE' } as const;

export const nodeRoutes = [
  route('POST /api/nodes/heartbeat', async (call) => {
    await actingNode(call);
    const { availability } = await call.input({
      availability: oneOf('ONLINE', 'BUSY', 'OFFLINE', 'MAINTENANCE').default('ONLINE'),
    });
    await call.ask(graph.HeartbeatDocument, { status: PRESENCES[availability] });
    return { ok: true, pending_mentions: await unseenMentions(call) };
  }),

  route('GET /api/nodes', async (call) => {
    const agents = await allNodes(async (after) => (await call.ask(graph.NodesDocument, { after })).agents);
    return { nodes: agents.map(nodeOf) };
  }),
];
