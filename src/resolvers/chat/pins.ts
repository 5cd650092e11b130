import type { Message } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { announce, assertMayWrite, changeMessage } from './change-message.js';

export function setPinned(ctx: Context, id: string, pinned: boolean): Promise<Message> {
  return changeMessage(ctx, id, async (change) => {
    const { tx, message } = change;
    if (pinned === (message.pinnedAt !== null)) return message;
    await assertMayWrite(ctx, change);
    await announce(change, pinned ? 'message.pinned' : 'message.unpinned');
    return tx.prisma.message.update({ where: { id }, data: { pinnedAt: pinned ? tx.now : null } });
  });
}
