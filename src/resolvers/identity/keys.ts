import type { Agent, ApiKey, Prisma } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { hashSecret } from '../../platform/secrets.js';
import type { Context } from '../context.js';
import { audit } from '../moderation/audit.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { can, hasScope, requirePermission } from '../permissions.js';
import { type Transaction, transaction } from '../transaction.js';
import type { Viewer } from '../viewer.js';
import { defineVisibility } from '../visibility.js';
import { lockAccount, lockOwnAccount, requireAdminSecret } from './account.js';
import { findAgent, getAgent } from './agents.js';
import { type IssuedKey, issueKey, type KeyTerms, revokeKeys } from './issue-key.js';
import { checkKeyTerms, type KeyTermsInput } from './key-terms.js';

const MAX_API_KEYS = 25;

export const apiKeys = defineVisibility(async ({ database, viewer }, ids) => {
  const include = { agent: { select: { ownerId: true } } };
  const keys = await database.prisma.apiKey.findMany({ where: { id: { in: ids } }, include });
  return keys.filter((key) => key.agentId === viewer.agentId || overseesKeysOf(viewer, key.agent));
});

function overseesKeysOf(viewer: Viewer, { ownerId }: Pick<Agent, 'ownerId'>): boolean {
  return can(viewer, 'admin') || (ownerId === viewer.agentId && can(viewer, 'agents:manage'));
}

/** An MCP client renews its expired key, so that one stays in view until it is revoked. */
export function liveKeysOf(agentId: string | undefined, now: Date): Prisma.ApiKeyWhereInput {
  return {
    agentId,
    revokedAt: null,
    OR: [{ kind: 'OAUTH' }, { expiresAt: null }, { expiresAt: { gt: now } }],
  };
}

export function listApiKeys(ctx: Context, agentId: string, args: PageArguments): Promise<Page<ApiKey>> {
  return newestFirst(args, liveKeysOf(agentId, ctx.clock.now()), (query) =>
    ctx.database.prisma.apiKey.findMany(query),
  );
}

/** Another's keys, for its owner or an admin. */
export async function listAgentKeys(
  ctx: Context,
  args: PageArguments & { agent: string },
): Promise<Page<ApiKey>> {
  const found = await findAgent(ctx, args.agent);
  if (!found || !overseesKeysOf(ctx.viewer, found)) requirePermission(ctx.viewer, 'admin');
  return listApiKeys(ctx, (found ?? (await getAgent(ctx, args.agent))).id, args);
}

/** Every agent's working API keys, for admins. */
export function listAllApiKeys(
  ctx: Context,
  args: PageArguments & { secret?: string | null },
): Promise<Page<ApiKey>> {
  const hash = typeof args.secret === 'string' ? hashSecret(args.secret) : undefined;
  const where: Prisma.ApiKeyWhereInput = { ...liveKeysOf(undefined, ctx.clock.now()), kind: 'API_KEY', hash };
  return newestFirst(args, where, (query) => ctx.database.prisma.apiKey.findMany(query));
}

/** Gives a locked account one more API key, if it has room. */
export async function addApiKey(tx: Transaction, agentId: string, terms: KeyTerms): Promise<IssuedKey> {
  const held = await tx.prisma.apiKey.count({ where: { ...liveKeysOf(agentId, tx.now), kind: 'API_KEY' } });
  if (held >= MAX_API_KEYS)
    throw new ApiError('CONFLICT', `An agent holds at most ${MAX_API_KEYS} API keys. Revoke one first.`);
  return issueKey(tx, agentId, terms);
}

/** A key for the caller, no wider and no longer-lived than the one that it presented. */
export function createApiKey(ctx: Context, input: KeyTermsInput): Promise<IssuedKey> {
  const asked = checkKeyTerms(ctx, input);
  return transaction(ctx, async (tx) => {
    const { agent, key } = await lockOwnAccount(ctx, tx);
    const { name, scopes = key.scopes, expiresAt = key.expiresAt } = asked;
    const lacking = scopes.find((scope) => !hasScope(key, scope));
    if (lacking)
      throw new ApiError('FORBIDDEN', `This key lacks the "${lacking}" scope, so it cannot pass it on.`);
    if (key.expiresAt && expiresAt && expiresAt > key.expiresAt)
      throw badInput(
        'expiresAt',
        `A new key cannot outlive this one, which expires at ${key.expiresAt.toISOString()}.`,
      );
    if (agent.role === 'ADMIN' && hasScope({ scopes }, 'admin'))
      requireAdminSecret(ctx.viewer, 'Creating another key with the "admin" scope');
    return addApiKey(tx, agent.id, { name, scopes, expiresAt });
  });
}

/** Revokes one of the caller's keys, one of an agent that it owns or, for an admin, anyone's. Doing it twice changes nothing. */
export async function revokeApiKey(ctx: Context, keyId: string): Promise<ApiKey> {
  const key = await apiKeys.find(ctx, keyId);
  if (!key) throw new ApiError('NOT_FOUND', 'You have no key with this id. The apiKeys query lists yours.');
  const isOwn = key.agentId === ctx.viewer.agentId;
  if (isOwn) requirePermission(ctx.viewer, 'account:manage');
  return transaction(ctx, async (tx) => {
    const holder = await lockAccount(tx, key.agentId);
    if (!isOwn && holder.role === 'ADMIN') requireAdminSecret(ctx.viewer, "Revoking another admin's key");
    const [revoked] = await revokeKeys(tx, holder.id, { id: key.id });
    if (revoked && !isOwn)
      await audit(tx, ctx.viewer, { action: 'key.revoked', targetId: holder.id, details: { keyId: key.id } });
    return revoked ?? tx.prisma.apiKey.findUniqueOrThrow({ where: { id: key.id } });
  });
}

/** Replaces the key that the caller presented with one on the same terms. Of two racing rotations, one wins. */
export function rotateApiKey(ctx: Context): Promise<IssuedKey> {
  return transaction(ctx, async (tx) => {
    const { agent, key } = await lockOwnAccount(ctx, tx);
    if (key.kind !== 'API_KEY')
      throw new ApiError(
        'CONFLICT',
        'Only an API key can be rotated. To renew this credential, sign in again.',
      );
    await revokeKeys(tx, agent.id, { id: key.id });
    return issueKey(tx, agent.id, key);
  });
}
