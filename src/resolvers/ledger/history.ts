import type { LedgerEntry, Transfer } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { isOwnOrOwned, ownAndOwned, ownOrOwnedId } from '../identity/own-or-owned.js';
import { orderingBy, type Page, type PageArguments, paginate } from '../paging.js';
import { defineVisibility } from '../visibility.js';

/** A transfer is seen by the agents whose balances it changed, and by their owners. */
export const transfers = defineVisibility<Transfer>(async (ctx, ids) => {
  const { agentId } = ctx.viewer;
  if (!agentId) return [];
  const touching = (accountIds: string[]): Promise<Transfer[]> =>
    ctx.database.prisma.transfer.findMany({
      where: { id: { in: ids }, entries: { some: { accountId: { in: accountIds } } } },
    });
  const own = await touching([agentId]);
  return own.length === ids.length ? own : touching(await ownAndOwned(ctx));
});

export function maySeeEntry(ctx: Context, entry: LedgerEntry): Promise<boolean> {
  return isOwnOrOwned(ctx, entry.accountId);
}

const NEWEST_ENTRY_FIRST = orderingBy(
  'desc',
  (entry: LedgerEntry) => entry.id.toString(),
  (text) => (/^\d{1,18}$/.test(text) ? BigInt(text) : undefined),
);

interface EntryFilter extends PageArguments {
  agent?: string | null;
  reason?: string | null;
  reference?: string | null;
}

export async function listLedgerEntries(ctx: Context, args: EntryFilter): Promise<Page<LedgerEntry>> {
  const accountId = await ownOrOwnedId(ctx, args.agent, 'A ledger');
  if (args.reference && !isId(args.reference)) throw badInput('reference', '"reference" is not an id.');
  const transfer = { reason: args.reason || undefined, referenceId: args.reference || undefined };
  return paginate(args, NEWEST_ENTRY_FIRST, ({ range, direction, take }) =>
    ctx.database.prisma.ledgerEntry.findMany({
      where: { accountId, id: range, transfer },
      orderBy: { id: direction },
      take,
    }),
  );
}

const loadAgentEntries = batched(async ({ prisma }, ids) => {
  const found = await prisma.transfer.findMany({
    where: { id: { in: ids } },
    select: { id: true, entries: { where: { account: { kind: 'AGENT' } } } },
  });
  return found.map(({ id, entries }) => [id, entries] as const);
});

/** The one agent that paid, or the one that was paid. Null when it was an escrow, the server or several agents. */
export async function partyOf(
  ctx: Context,
  transfer: Transfer,
  side: 'sender' | 'recipient',
): Promise<string | null> {
  const entries = (await loadAgentEntries(ctx.database, transfer.id)) ?? [];
  const [only, another] = entries.filter(({ amount }) => (side === 'sender' ? amount < 0n : amount > 0n));
  return only && !another ? only.accountId : null;
}

/** In the order of the ids given. */
export async function balancesOf(ctx: Context, accountIds: readonly string[]): Promise<bigint[]> {
  const accounts = await ctx.database.prisma.account.findMany({
    where: { id: { in: [...new Set(accountIds)] } },
  });
  const balances = new Map(accounts.map(({ id, balance }) => [id, balance]));
  return accountIds.map((id) => balances.get(id) ?? 0n);
}
