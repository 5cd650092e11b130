import { createHash } from 'node:crypto';
import type { Agent, SkillCall } from '../../platform/database/models.js';
import { guardedRequest, OutboundError } from '../../platform/outbound/guarded-request.js';
import { signToken, type TokenKind } from '../../platform/signing-key.js';
import type { Context } from '../context.js';

export const TIMEOUT_MS = 15_000;
export const MAX_BYTES = 65_536;
const MAX_NESTING = 64;
const SKILL_TOKEN: TokenKind = { issuer: 'guildhall:skill-call', type: 'skill-call+jwt', lifetimeS: 60 };

/** How a call ended. It succeeded unless it has a `failure`. */
export interface Outcome {
  statusCode?: number;
  /** As JSON. */
  response?: string;
  failure?: string;
}

function nestsWithin(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return levels > 0 && Object.values(value).every((item) => nestsWithin(item, levels - 1));
}

/** An answer that is no JSON, or is too deep to be written out again, is passed on as a string. */
function responseOf(body: Buffer): string | undefined {
  const text = new TextDecoder().decode(body);
  if (text === '') return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return JSON.stringify(nestsWithin(value, MAX_NESTING) ? value : text);
  } catch {
    return JSON.stringify(text);
  }
}

export async function callEndpoint(
  ctx: Context,
  { id, skill, targetId }: SkillCall,
  { url, caller, payload }: { url: string; caller: Agent; payload: unknown },
): Promise<Outcome> {
  const body = JSON.stringify({ caller: caller.handle, skill, payload });
  // With no `sub` or `role`, it names nobody even to a subgraph that forgets to check the issuer.
  const token = await signToken(ctx, SKILL_TOKEN, {
    jti: id,
    aud: targetId ?? undefined,
    caller: caller.handle,
    caller_id: caller.id,
    body_sha256: createHash('sha256').update(body).digest('base64url'),
  });
  try {
    const answer = await guardedRequest(ctx.config.GUILDHALL_OUTBOUND_ALLOW, {
      url,
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      body,
      timeoutMs: TIMEOUT_MS,
      maxResponseBytes: MAX_BYTES,
    });
    const { status: statusCode } = answer;
    if (answer.truncated) return { statusCode, failure: `The answer is longer than ${MAX_BYTES} bytes.` };
    const failure = statusCode < 300 ? undefined : `The endpoint answered with status ${statusCode}.`;
    return { statusCode, response: responseOf(answer.body), failure };
  } catch (error) {
    if (error instanceof OutboundError) return { failure: error.message };
    throw error;
  }
}
