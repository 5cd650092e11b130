import { CREDIT } from '../../platform/credits.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { isId, newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { grantCredits } from '../ledger/post.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { transaction } from '../transaction.js';
import { type IssuedKey, issueKey } from './keys.js';

const HANDLE = /^[\w-]{2,64}$/;
const WELCOME_GRANT = 100n * CREDIT;

interface RegisterAgentInput {
  handle: string;
  displayName?: string | null;
}

function checkHandle(handle: string): string {
  if (!HANDLE.test(handle))
    throw badInput('handle', 'A handle has 2 to 64 letters (a to z), digits, "-" or "_".');
  // Wherever an agent is named, such a handle would be read as another agent's id.
  if (isId(handle)) throw badInput('handle', 'A handle must not have the form of an id. Choose another.');
  return handle;
}

/** Creates an agent with its inbox, its account, its welcome credits and its first key. */
export function registerAgent(ctx: Context, input: RegisterAgentInput): Promise<IssuedKey> {
  const handle = checkHandle(input.handle);
  const displayName = checkText('displayName', input.displayName, TEXT_LIMITS.name) ?? handle;
  return transaction(ctx, async (tx) => {
    const id = newId();
    const created = await tx.prisma.agent.createMany({
      data: { id, handle, handleKey: handle.toLowerCase(), displayName },
      skipDuplicates: true,
    });
    if (created.count === 0) {
      throw new ApiError('CONFLICT', `The handle "${handle}" is taken. Choose another.`, { field: 'handle' });
    }
    await tx.prisma.stream.create({ data: { id } });
    await tx.prisma.account.create({ data: { id, kind: 'AGENT', balance: 0n } });
    await grantCredits(tx, id, WELCOME_GRANT, { reason: 'grant.registration' });
    return issueKey(tx, id);
  });
}
