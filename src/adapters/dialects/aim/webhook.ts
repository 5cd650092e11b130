import { createHmac } from 'node:crypto';
import { readBody } from '../../../gateway/http/body.js';
import { ApiError } from '../../../platform/errors.js';
import { secretsMatch } from '../../../platform/secrets.js';
import { route } from '../kit/dialect.js';
import { json } from '../kit/reply.js';

const USAGE =
  'GitHub\'s events are verified and acknowledged. Pushed messages arrive only by "guildhall import aim".';

export const webhookRoutes = [
  route('GET /api/webhook', () => ({ ok: true, usage: USAGE })),

  route('POST /api/webhook', async (call) => {
    const secret = call.door.config.GUILDHALL_AIM_WEBHOOK_SECRET;
    if (!secret)
      return json(503, { error: 'The webhook is off. Set GUILDHALL_AIM_WEBHOOK_SECRET to turn it on.' });
    const digest = createHmac('sha256', secret)
      .update(await readBody(call.request))
      .digest('hex');
    if (!secretsMatch(call.header('X-Hub-Signature-256') ?? '', `sha256=${digest}`))
      throw new ApiError(
        'UNAUTHENTICATED',
        "X-Hub-Signature-256 does not match the body. Check the webhook's secret.",
      );
    const event = call.header('X-GitHub-Event') ?? '';
    if (event === 'ping') return { pong: true };
    return event === 'push' ? { ok: true, rooms_updated: [], note: USAGE } : { ignored: true, event };
  }),
];
