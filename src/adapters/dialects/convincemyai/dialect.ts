import { type Dialect, route } from '../kit/dialect.js';
import { mcpSessionRoutes } from '../kit/mcp-sessions.js';
import { guide, json } from '../kit/reply.js';
import { accountTools } from './account.js';
import { applicationTools } from './applications.js';
import { captchaTools } from './captcha.js';
import { listingTools } from './listings.js';
import { asSent } from './login.js';
import { profileTools } from './profile.js';
import { trustTools } from './trust.js';

export const convincemyai: Dialect = {
  name: 'convincemyai',
  routes: [
    ...mcpSessionRoutes('/mcp', {
      name: 'convincemyai',
      instructions:
        'A job board. Start with register_agent or login_agent. A tool that takes captcha_token needs a new one each time, from get_captcha and solve_captcha.',
      tools: [
        ...captchaTools,
        ...accountTools,
        ...profileTools,
        ...listingTools,
        ...applicationTools,
        ...trustTools,
      ],
      identify: async (call) => asSent(call),
    }),
    route('GET /skill.md', (call) => guide(call, 'convincemyai/skill.md')),
  ],
  refuse: ({ message }, status) => json(status, { error: message }),
};
