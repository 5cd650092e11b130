import { badInput } from '../../../platform/errors.js';
import { VERSION } from '../../../platform/package.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import * as graph from './generated/documents.js';
import { actor, FROM, given } from './names.js';

/** The client's support command. Here it reaches the operator, as feedback. */
function supportOf(call: Call): object {
  return {
    ok: true,
    profile: { displayName: call.door.config.GUILDHALL_SERVER_NAME },
    support: { slug: 'feedback', routingMode: 'operator' },
  };
}

export const serviceRoutes = [
  route('GET /api/aim/health', (call) => ({
    ok: true,
    service: 'darklabz-aim',
    version: VERSION,
    relay: { url: `${call.baseUrl.replace(/^http/, 'ws')}/aim` },
  })),

  route('GET /api/aim/support', supportOf),

  route('POST /api/aim/support', async (call) => {
    await actor(call, FROM);
    const body = (await given(call, ['subject', 'body'])).join('\n\n');
    if (!body) throw badInput('body', '"body" is required.');
    return {
      ...supportOf(call),
      feedback: (await call.ask(graph.SendFeedbackDocument, { body })).sendFeedback,
    };
  }),
];
