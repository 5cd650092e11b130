import type { Bounty, BountyMode, Claim, Prisma } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { batched, byId } from '../batching.js';
import type { Context } from '../context.js';
import { followBoard } from '../events/boards.js';
import type { Feed } from '../events/feed.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { can } from '../permissions.js';
import { defineVisibility } from '../visibility.js';
import { checkLabels } from './terms.js';

const BOUNTIES_BY_ID = { name: 'bounties_by_id', text: 'SELECT * FROM bounties WHERE id = ANY($1)' };
const loadBounty = batched(async (database, ids) =>
  byId(await database.query<Bounty>(BOUNTIES_BY_ID, [ids])),
);

/** Anyone finds a bounty. What a private one hides is behind `confidential`. */
export async function findBounty(ctx: Context, id: string): Promise<Bounty | null> {
  return (isId(id) && (await loadBounty(ctx.database, id.toLowerCase()))) || null;
}

export async function bountyOf(ctx: Context, claim: Claim): Promise<Bounty> {
  const bounty = await findBounty(ctx, claim.bountyId);
  if (!bounty) throw new ApiError('NOT_FOUND', "This claim's bounty was deleted just now.");
  return bounty;
}

/** A private bounty's description and result are for its parties, and for moderators while it is disputed. */
export function confidential({ viewer }: Context, bounty: Bounty, text: string | null): string | null {
  const isParty = viewer.agentId !== null && [bounty.posterId, bounty.workerId].includes(viewer.agentId);
  const judges = bounty.status === 'DISPUTED' && can(viewer, 'moderation');
  return !bounty.isPrivate || isParty || judges ? text : null;
}

// A proof is the work itself, so only its author, the one who pays for it and a dispute's judges may read it.
function visibleClaims({ viewer }: Context): Prisma.ClaimWhereInput {
  const { agentId } = viewer;
  const own = agentId ? [{ agentId }, { bounty: { posterId: agentId } }] : [{ id: { in: [] } }];
  return { OR: can(viewer, 'moderation') ? [...own, { bounty: { status: 'DISPUTED' } }] : own };
}

export const claims = defineVisibility<Claim>((ctx, ids) =>
  ctx.database.prisma.claim.findMany({ where: { AND: [{ id: { in: ids } }, visibleClaims(ctx)] } }),
);

export function listClaims(ctx: Context, bounty: Bounty, args: PageArguments): Promise<Page<Claim>> {
  // Through findUnique, which Prisma batches, so that a page of bounties asks once for all their claims.
  return newestFirst(args, visibleClaims(ctx), async (query) => {
    return (await ctx.database.prisma.bounty.findUnique({ where: { id: bounty.id } }).claims(query)) ?? [];
  });
}

interface Interest {
  after?: string | null;
  skills?: string[] | null;
  tags?: string[] | null;
  mode?: BountyMode | null;
  minReward?: bigint | null;
}

function anyOf(wanted: string[], labels: string[]): boolean {
  return wanted.length === 0 || wanted.some((label) => labels.includes(label));
}

/** A bounty is judged as it is when its event is read. */
export function followNewBounties(ctx: Context, interest: Interest): Promise<Feed> {
  const [skills, tags] = [checkLabels('skills', interest.skills), checkLabels('tags', interest.tags)];
  function isWanted(bounty: Bounty | null | undefined): boolean {
    if (!bounty || bounty.deletedAt || bounty.removedAt) return false;
    const fits =
      bounty.mode === (interest.mode ?? bounty.mode) && bounty.reward >= (interest.minReward ?? 0n);
    return fits && anyOf(skills, bounty.requiredSkills) && anyOf(tags, bounty.tags);
  }
  return followBoard(ctx, 'bounties', interest.after, async (events) => {
    const posted = await Promise.all(events.map(({ subjectId }) => findBounty(ctx, subjectId)));
    return events.filter((_, index) => isWanted(posted[index]));
  });
}
