import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { gatedRead } from '../../platform/streams/gate.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { type Feed, followStream } from '../events/feed.js';
import { assertStillAuthenticated } from '../identity/authenticate.js';
import { ANONYMOUS } from '../viewer.js';
import { passHolder } from './thread-passes.js';
import { noSuchThread } from './threads.js';

const STILL_READERS = {
  name: 'still_readers',
  text: `SELECT pair FROM unnest($1::text[]) AS pair
         WHERE may_read_thread(split_part(pair, ' ', 1)::uuid, nullif(split_part(pair, ' ', 2), '')::uuid)`,
};

// One statement checks every subscriber that an event woke.
const isStillReader = batched(async (database, pairs) => {
  const readers = await database.query<{ pair: string }>(STILL_READERS, [pairs]);
  return readers.map(({ pair }) => [pair, true] as const);
});

const mayOpen = gatedRead((database, pairs: string[]) =>
  Promise.all(pairs.map((pair) => isStillReader(database, pair))),
);

export async function followThread(ctx: Context, threadId: string, after?: string | null): Promise<Feed> {
  const id = threadId.toLowerCase();
  const pair = `${id} ${ctx.viewer.agentId ?? ''}`;
  if (!isId(id) || !(await mayOpen(ctx.database, pair))) throw noSuchThread();
  return followStream(ctx, id, after, {
    audience: { ...ANONYMOUS, audienceOf: id },
    async assertReadable() {
      if (!(await isStillReader(ctx.database, pair)))
        throw new ApiError('FORBIDDEN', 'You may no longer read this thread.');
    },
  });
}

/** The holder's rights keep the feed open, while its events are read as the thread's stand-in. */
export async function followWithPass(
  ctx: Context,
  threadId: string,
  pass: string,
  after?: string | null,
): Promise<Feed> {
  const viewer = await passHolder(ctx, pass, threadId);
  await assertStillAuthenticated(ctx, viewer);
  return followThread({ ...ctx, viewer }, threadId, after);
}
