import { badInput } from '../../platform/errors.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { Feed, type Reader } from '../events/feed.js';
import { getAgent } from '../identity/agents.js';
import { MAX_PAGE_SIZE } from '../paging.js';
import { requireAgent } from '../viewer.js';
import { presenceOf, presenceTopic, type SeenPresence, unseen } from './presence.js';

const CONTACT_IDS = {
  name: 'contact_ids',
  text: `SELECT a.id, ARRAY(
           SELECT CASE low_id WHEN a.id THEN high_id ELSE low_id END FROM contacts
           WHERE a.id IN (low_id, high_id) AND status = 'ACCEPTED' ORDER BY contacts.id)::text[] AS others
         FROM unnest($1::uuid[]) AS a (id)`,
};

const loadContactIds = batched(async (database, ids) => {
  const rows = await database.query<{ id: string; others: string[] }>(CONTACT_IDS, [ids]);
  return rows.map(({ id, others }) => [id, others] as const);
});

interface Watch {
  stop(): void;
  /** What the reader was last told. */
  told?: string;
}

/** Gives states rather than a log: a slow reader skips to the latest, and holds one entry for each agent. */
class PresenceReader implements Reader<SeenPresence> {
  readonly #watches = new Map<string, Watch>();
  readonly #stale = new Set<string>();
  readonly #stopListening: () => void;
  #isListStale = true;
  #isClosed = false;
  #wake: (() => void) | undefined;

  constructor(
    private readonly ctx: Context,
    private readonly listWatched: () => Promise<string[]>,
  ) {
    this.#stopListening = ctx.wakeups.listen(presenceTopic(requireAgent(ctx.viewer)), () => {
      this.#isListStale = true;
      this.#wake?.();
    });
  }

  async next(): Promise<SeenPresence[]> {
    while (!this.#isClosed) {
      if (this.#isListStale) await this.#updateWatches();
      else if (this.#stale.size === 0) await new Promise<void>((resolve) => (this.#wake = resolve));
      else {
        const changes = await this.#readChanges();
        if (changes.length > 0) return changes;
      }
    }
    return [];
  }

  close(): void {
    this.#isClosed = true;
    this.#stopListening();
    for (const watch of this.#watches.values()) watch.stop();
    this.#watches.clear();
    this.#wake?.();
  }

  async #updateWatches(): Promise<void> {
    this.#isListStale = false;
    const wanted = new Set(await this.listWatched());
    if (this.#isClosed) return;
    for (const [id, watch] of this.#watches) {
      if (wanted.has(id)) continue;
      watch.stop();
      this.#watches.delete(id);
      // Marked so that the reader's last word on a former contact is not that it is online.
      this.#stale.add(id);
    }
    for (const id of wanted) {
      if (this.#watches.has(id)) continue;
      const markStale = (): void => {
        this.#stale.add(id);
        this.#wake?.();
      };
      this.#watches.set(id, { stop: this.ctx.wakeups.listen(presenceTopic(id), markStale) });
      markStale();
    }
  }

  async #readChanges(): Promise<SeenPresence[]> {
    const ids = [...this.#stale];
    this.#stale.clear();
    const states = await Promise.all(
      ids.map((id) => (this.#watches.has(id) ? presenceOf(this.ctx, id) : unseen(id))),
    );
    return states.filter(({ agentId, status, statusText, lastSeenAt }) => {
      const watch = this.#watches.get(agentId);
      const state = JSON.stringify([status, statusText, lastSeenAt === null]);
      if (watch?.told === state) return false;
      if (watch) watch.told = state;
      return true;
    });
  }
}

/** The presence of the named agents, or else of the caller's contacts, whoever they are at the time. */
export async function followPresence(ctx: Context, refs?: string[] | null): Promise<Feed<SeenPresence>> {
  const agentId = requireAgent(ctx.viewer);
  if (refs && (refs.length === 0 || refs.length > MAX_PAGE_SIZE))
    throw badInput(
      'agents',
      `Name 1 to ${MAX_PAGE_SIZE} agents, or leave "agents" out to follow your contacts.`,
    );
  const named = refs && (await Promise.all(refs.map(async (ref) => (await getAgent(ctx, ref)).id)));
  const listWatched = async (): Promise<string[]> =>
    named ?? (await loadContactIds(ctx.database, agentId)) ?? [];
  return new Feed(ctx, new PresenceReader(ctx, listWatched));
}
