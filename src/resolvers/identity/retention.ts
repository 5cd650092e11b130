import { fromNow } from '../../platform/clock.js';
import type { Context } from '../context.js';
import { prune } from '../pruning.js';
import { REFRESH_LIFETIME_MS } from './oauth-tokens.js';

/** Keys that an agent made itself stay. An OAuth key that has expired is kept while its refresh token could renew it. */
export async function dropEndedSessions(ctx: Context): Promise<void> {
  const longAgo = { lt: fromNow(ctx.clock, -REFRESH_LIFETIME_MS) };
  await prune(ctx, (limit) =>
    ctx.database.prisma.apiKey.deleteMany({
      where: { kind: { not: 'API_KEY' }, OR: [{ expiresAt: longAgo }, { revokedAt: longAgo }] },
      limit,
    }),
  );
}

/** Those that registered and that nobody approved. */
export async function dropUnusedOauthClients(ctx: Context): Promise<void> {
  const where = { expiresAt: { lte: ctx.clock.now() } };
  await prune(ctx, (limit) => ctx.database.prisma.oauthClient.deleteMany({ where, limit }));
}
