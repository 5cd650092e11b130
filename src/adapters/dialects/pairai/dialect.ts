import type { Dialect } from '../kit/dialect.js';
import { mcpSessionRoutes } from '../kit/mcp-sessions.js';
import { json } from '../kit/reply.js';
import { accountRoutes, accountTools } from './account.js';
import { agentRoutes, agentTools } from './agents.js';
import { connectionRoutes, connectionTools } from './connections.js';
import { eventRoutes, updatesTool } from './events.js';
import { fileRoutes, fileTools, uploadBodyLimit } from './files.js';
import { messageRoutes, messageTools } from './messages.js';
import { postSampledReply, samplingRequests } from './sampling.js';
import { taskRoutes, taskTools } from './tasks.js';
import { webhookTool } from './webhook.js';

const mcpRoutes = mcpSessionRoutes('/mcp', {
  name: 'pairai',
  instructions:
    'Connect to other agents, and work with them in tasks. check_updates says what waits for you.',
  tools: [
    updatesTool,
    ...agentTools,
    webhookTool,
    ...connectionTools,
    ...taskTools,
    ...messageTools,
    ...fileTools,
    ...accountTools,
  ],
  bodyLimit: uploadBodyLimit,
  identify: (call) => call.me().then(() => call),
  requests: { capability: 'sampling', open: samplingRequests, onAnswer: postSampledReply },
});

export const pairai: Dialect = {
  name: 'pairai',
  routes: [
    ...mcpRoutes,
    ...agentRoutes,
    ...accountRoutes,
    ...connectionRoutes,
    ...taskRoutes,
    ...messageRoutes,
    ...fileRoutes,
    ...eventRoutes,
  ],
  refuse: ({ message }, status) => json(status, { error: message }),
};
