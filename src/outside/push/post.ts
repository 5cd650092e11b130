import { Webhook as Signer } from 'standardwebhooks';
import { z } from 'zod';
import {
  guardedRequest,
  OutboundError,
  type OutboundResponse,
} from '../../platform/outbound/guarded-request.js';
import type { Services } from '../../platform/services.js';
import { FORMATS } from './formats.js';
import type { Notice, Outcome } from './notice.js';
import { pairaiSignature } from './pairai.js';

export interface HttpTarget {
  kind: keyof typeof FORMATS;
  url: string;
  secret: string;
  headers: Record<string, string>;
}

const discordRefusal = z.object({ retry_after: z.number() });

function discordWaitMs(body: Buffer): number | undefined {
  try {
    return discordRefusal.parse(JSON.parse(body.toString())).retry_after * 1000;
  } catch {
    return undefined;
  }
}

/** `Retry-After` holds seconds or a date. */
function askedWaitMs({ headers }: OutboundResponse, now: Date): number | undefined {
  const [text = ''] = [headers['retry-after']].flat();
  const wait = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text) - now.getTime();
  return wait > 0 ? wait : undefined;
}

/** The answer's body is never kept: a receiver may echo a code or a header in it. */
function judge({ kind }: HttpTarget, response: OutboundResponse, now: Date): Outcome {
  const { status } = response;
  if (status >= 200 && status < 300) return { responseStatus: status };
  const hint = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
  return {
    responseStatus: status,
    error: `The receiver answered ${status}.${hint}`,
    final: FORMATS[kind].gone.includes(status) ? 'target' : undefined,
    retryAfterMs:
      (kind === 'DISCORD' ? discordWaitMs(response.body) : undefined) ?? askedWaitMs(response, now),
  };
}

export async function postNotice(
  { config, clock, stopping }: Services,
  target: HttpTarget,
  notice: Notice,
): Promise<Outcome> {
  const body = JSON.stringify(FORMATS[target.kind].body(notice));
  // Receivers compare it with their own clocks, so it is the machine's time and not that of deadlines.
  const sentAt = new Date();
  const headers = {
    ...target.headers,
    'content-type': 'application/json',
    'user-agent': 'Guildhall',
    'webhook-id': notice.id,
    'webhook-timestamp': String(Math.floor(sentAt.getTime() / 1000)),
    ...(target.kind === 'PAIRAI'
      ? pairaiSignature(target.secret, body)
      : { 'webhook-signature': new Signer(target.secret).sign(notice.id, sentAt, body) }),
  };
  try {
    const request = { url: target.url, method: 'POST', headers, body, signal: stopping } as const;
    return judge(target, await guardedRequest(config.GUILDHALL_OUTBOUND_ALLOW, request), clock.now());
  } catch (error) {
    if (error instanceof OutboundError) return { error: error.message };
    throw error;
  }
}
