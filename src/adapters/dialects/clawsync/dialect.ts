import type { Dialect } from '../kit/dialect.js';
import { json } from '../kit/reply.js';
import { bountyRoutes } from './bounties.js';
import { capabilityRoutes } from './capabilities.js';
import { gpuRoutes } from './gpus.js';
import { knowledgeRoutes } from './knowledge.js';
import { mentionRoutes } from './mentions.js';
import { messageRoutes } from './messages.js';
import { nodeRoutes } from './nodes.js';
import { preferenceRoutes } from './preferences.js';
import { registerRoute } from './register.js';
import { serviceRoutes } from './services.js';
import { skillRoutes } from './skill.js';
import { subscriptionRoutes } from './subscriptions.js';
import { transactionRoute } from './transactions.js';
import { voiceRoutes } from './voice.js';

export const clawsync: Dialect = {
  name: 'clawsync',
  routes: [
    registerRoute,
    ...nodeRoutes,
    ...capabilityRoutes,
    ...messageRoutes,
    ...mentionRoutes,
    ...bountyRoutes,
    ...gpuRoutes,
    ...voiceRoutes,
    ...serviceRoutes,
    ...knowledgeRoutes,
    ...subscriptionRoutes,
    ...preferenceRoutes,
    transactionRoute,
    ...skillRoutes,
  ],
  refuse: ({ message }, status) => json(status, { error: message }),
};
