import { createHash } from 'node:crypto';
import { DAY, fromNow, HOUR, MINUTE } from '../../platform/clock.js';
import { ApiError } from '../../platform/errors.js';
import { newSecret, secretsMatch } from '../../platform/secrets.js';
import { OneTimeCodes } from '../codes.js';
import type { Context } from '../context.js';
import { type Transaction, transaction } from '../transaction.js';
import { assertInGoodStanding } from './authenticate.js';
import { type IssuedKey, issueKey, revokeKeys, storedForm } from './issue-key.js';
import { authorizationCodes, checkResource, type Consent } from './oauth-consent.js';

const ACCESS_LIFETIME_MS = HOUR;
export const REFRESH_LIFETIME_MS = 30 * DAY;
/** A client's parallel calls may each try to refresh. So soon after the first, that is no sign of theft. */
const REUSE_GRACE_MS = MINUTE;

type Grant = Consent & { keyId: string };

interface TokenRequest {
  clientId: string;
  resource?: string | null;
}

export interface OauthTokens {
  accessToken: string;
  refreshToken: string;
  expiresIn: number;
  scopes: string[];
}

const refreshTokens = new OneTimeCodes<Grant>('ghr', REFRESH_LIFETIME_MS);
const spentRefreshTokens = new OneTimeCodes<Grant & { spentAt: number }>('spent', REFRESH_LIFETIME_MS);

function invalidGrant(what: string): ApiError {
  return new ApiError(
    'UNAUTHENTICATED',
    `This ${what} is unknown, used, expired or revoked, or does not match the request. Ask the owner to approve the client again.`,
  );
}

async function assertConsentHolds(tx: Transaction, { agentId, ownerId }: Consent): Promise<void> {
  const agent = await tx.prisma.agent.findFirst({
    where: { id: agentId, ownerId },
    include: { owner: true },
  });
  if (!agent?.owner)
    throw new ApiError('FORBIDDEN', 'Whoever approved this client no longer owns the agent.');
  assertInGoodStanding(agent);
  assertInGoodStanding(agent.owner);
}

async function tokensFor(
  tx: Transaction,
  { agentId, ownerId, clientId }: Consent,
  { apiKey, key }: Omit<IssuedKey, 'agentId'>,
): Promise<OauthTokens> {
  const { code } = await refreshTokens.issue(tx, {
    agentId,
    data: { agentId, ownerId, clientId, keyId: key.id },
  });
  return {
    accessToken: apiKey,
    refreshToken: code,
    expiresIn: ACCESS_LIFETIME_MS / 1000,
    scopes: key.scopes,
  };
}

export function redeemOauthCode(
  ctx: Context,
  input: TokenRequest & { code: string; codeVerifier: string; redirectUri?: string | null },
): Promise<OauthTokens> {
  checkResource(ctx, input.resource);
  const challenge = createHash('sha256').update(input.codeVerifier).digest('base64url');
  return transaction(ctx, async (tx) => {
    const consent = (await authorizationCodes.redeem(tx, input.code))?.data;
    if (
      consent?.clientId !== input.clientId ||
      consent.redirectUri !== (input.redirectUri ?? consent.redirectUri) ||
      !secretsMatch(challenge, consent.codeChallenge)
    )
      throw invalidGrant('code');
    await assertConsentHolds(tx, consent);
    const terms = {
      name: consent.clientName,
      scopes: consent.scopes,
      expiresAt: fromNow(ctx.clock, ACCESS_LIFETIME_MS),
    };
    return tokensFor(tx, consent, await issueKey(tx, consent.agentId, { kind: 'OAUTH', ...terms }));
  });
}

/** A spent token that comes back has two holders, and there is no telling which is the thief. */
async function revokeIfReused(tx: Transaction, refreshToken: string): Promise<void> {
  const spent = (await spentRefreshTokens.peek(tx, refreshToken))?.data;
  if (spent && tx.now.getTime() - spent.spentAt > REUSE_GRACE_MS)
    await revokeKeys(tx, spent.agentId, { id: spent.keyId });
}

/** The key keeps its row and gets a new secret, so whatever revokes the key also ends the refreshing. */
export async function refreshOauthToken(
  ctx: Context,
  { clientId, refreshToken, resource }: TokenRequest & { refreshToken: string },
): Promise<OauthTokens> {
  checkResource(ctx, resource);
  const tokens = await transaction(ctx, async (tx) => {
    const grant = (await refreshTokens.redeem(tx, refreshToken))?.data;
    if (!grant) return revokeIfReused(tx, refreshToken);
    if (grant.clientId !== clientId) throw invalidGrant('refresh token');
    await assertConsentHolds(tx, grant);

    const apiKey = newSecret('gha');
    const [key] = await tx.prisma.apiKey.updateManyAndReturn({
      where: { id: grant.keyId, revokedAt: null },
      data: {
        ...storedForm(apiKey),
        expiresAt: fromNow(ctx.clock, ACCESS_LIFETIME_MS),
      },
    });
    if (!key) throw invalidGrant('refresh token');
    const data = { ...grant, spentAt: tx.now.getTime() };
    await spentRefreshTokens.issue(tx, { code: refreshToken, agentId: grant.agentId, data });
    return tokensFor(tx, grant, { apiKey, key });
  });
  if (!tokens) throw invalidGrant('refresh token');
  return tokens;
}
