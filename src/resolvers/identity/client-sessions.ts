import { DAY, HOUR } from '../../platform/clock.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { Vault } from '../../platform/vault.js';
import { OneTimeCodes, outsideTransaction, type StoredCode } from '../codes.js';
import type { Context } from '../context.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { consume, type Throttle } from '../throttle.js';
import { transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { authenticate } from './authenticate.js';
import { dropProof, keepProof } from './password-proofs.js';
import { proveCurrentPassword } from './passwords.js';

export const CLIENT_SESSION_DAYS = 30;
const MAX_CAPABILITIES = 20;

/** In every profile, since each is a row that stays for a month and costs its sender nothing. */
export const ANONYMOUS_SESSIONS: Throttle = {
  what: 'sessions without a key an hour from this address',
  most: 1000,
  windowMs: HOUR,
};

interface Terms {
  /** The key that opened it. It then answers to no other. */
  keyId: string | null;
  capabilities: string[];
  /** Sealed under the session's token, which the database does not hold. */
  sealedKey?: string;
}

const PURPOSE = 'client';
const sessions = new OneTimeCodes<Terms>(PURPOSE, CLIENT_SESSION_DAYS * DAY);

export interface ClientSession {
  token: string;
  capabilities: string[];
  apiKey: string | null;
  expiresAt: Date;
}

function own({ viewer }: Context, stored: StoredCode<Terms> | null): StoredCode<Terms> {
  if (stored && (stored.data.keyId === null || stored.data.keyId === viewer.keyId)) return stored;
  throw new ApiError(
    'NOT_FOUND',
    'This session is unknown, has ended, or is for another key. Open a new one.',
  );
}

function shown(token: string, { data, expiresAt }: Omit<StoredCode<Terms>, 'agentId'>): ClientSession {
  const apiKey = data.sealedKey ? new Vault(token.trim()).open(data.sealedKey, PURPOSE) : null;
  return { token, capabilities: data.capabilities, apiKey, expiresAt };
}

export async function openClientSession(ctx: Context, given: string[]): Promise<ClientSession> {
  if (given.length > MAX_CAPABILITIES)
    throw badInput('capabilities', `Name at most ${MAX_CAPABILITIES} capabilities.`);
  const capabilities = given.map((name) => checkText('capabilities', name, TEXT_LIMITS.name));
  const { agentId, keyId } = ctx.viewer;
  if (!agentId && ctx.config.GUILDHALL_RATE_LIMITS) await consume(ctx, ANONYMOUS_SESSIONS, ctx.address);
  const data = { keyId, capabilities };
  const { code, expiresAt } = await sessions.issue(outsideTransaction(ctx), { agentId, data });
  return shown(code, { data, expiresAt });
}

export async function readClientSession(ctx: Context, token: string): Promise<ClientSession> {
  return shown(token, own(ctx, await sessions.peek(outsideTransaction(ctx), token)));
}

/** Keeps a key for a client that logged in and will send only its token from now on. No key logs it out. */
export async function setClientSessionKey(
  ctx: Context,
  { token, apiKey, password }: { token: string; apiKey?: string | null; password?: string | null },
): Promise<ClientSession> {
  const viewer = await authenticate(ctx, { apiKey: apiKey ?? undefined });
  const proven = password ? await proveCurrentPassword({ ...ctx, viewer }, password) : undefined;
  const sealedKey = apiKey ? new Vault(token.trim()).seal(apiKey, PURPOSE) : undefined;
  return transaction(ctx, async (tx) => {
    const stored = own(ctx, await sessions.redeem(tx, token));
    const changed = { ...stored, data: { ...stored.data, sealedKey } };
    await sessions.issue(tx, { ...changed, code: token });
    await dropProof(tx, token);
    if (proven) await keepProof(tx, token, requireAgent(viewer), proven);
    return shown(token, changed);
  });
}

export function closeClientSession(ctx: Context, token: string): Promise<boolean> {
  return transaction(ctx, async (tx) => {
    own(ctx, await sessions.redeem(tx, token));
    await dropProof(tx, token);
    return true;
  });
}
