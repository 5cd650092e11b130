import type { Event, Mention, Thread } from '../../../platform/database/models.js';
import { listMentions } from '../../chat/mentions.js';
import { listThreads } from '../../chat/thread-list.js';
import type { Context } from '../../context.js';
import { unreadNotifications } from '../../events/notifications.js';
import { balancesOf } from '../../ledger/history.js';
import type { Page } from '../../paging.js';
import { requireAgent } from '../../viewer.js';
import { type HomeItem, homeItems, ITEMS_OF_EACH_KIND } from './items.js';

export interface Home {
  balance: bigint;
  unreadThreads: Thread[];
  mentions: Mention[];
  notifications: Event[];
  items: HomeItem[];
}

function nodesOf<Row>({ edges }: Page<Row>): Row[] {
  return edges.map(({ node }) => node);
}

/** Five statements, however much is waiting. */
export async function readHome(ctx: Context): Promise<Home> {
  const first = ITEMS_OF_EACH_KIND;
  const [[balance = 0n], threads, mentions, notifications, items] = await Promise.all([
    balancesOf(ctx, [requireAgent(ctx.viewer)]),
    listThreads(ctx, { first, unreadOnly: true }),
    listMentions(ctx, { first, unseenOnly: true }),
    unreadNotifications(ctx),
    homeItems(ctx),
  ]);
  return { balance, unreadThreads: nodesOf(threads), mentions: nodesOf(mentions), notifications, items };
}
