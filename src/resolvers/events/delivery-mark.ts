import type { Event } from '../../platform/database/models.js';
import { perNode } from '../../platform/per-node.js';
import type { Services } from '../../platform/services.js';

const COALESCE_MS = 200;

// It never waits for an inbox that a mutation holds: it names those, and they are tried again.
const MARK_DELIVERED = {
  name: 'mark_delivered',
  text: `WITH behind AS (
           SELECT id, seq FROM unnest($1::uuid[], $2::int[]) AS mark (id, seq) JOIN streams USING (id)
           WHERE delivered_seq < seq
         ), free AS (
           SELECT id FROM streams WHERE id IN (SELECT id FROM behind) FOR NO KEY UPDATE SKIP LOCKED
         ), marked AS (
           UPDATE streams SET delivered_seq = greatest(delivered_seq, behind.seq)
           FROM behind JOIN free USING (id) WHERE streams.id = behind.id
         )
         SELECT id, seq FROM behind WHERE id NOT IN (SELECT id FROM free)`,
};

type Node = Pick<Services, 'database' | 'logger' | 'stopping'>;

/** How far each inbox has been handed out by this node, written a moment later in one statement. */
class DeliveryMarks {
  #pending = new Map<string, number>();
  #timer: NodeJS.Timeout | undefined;

  /** Its logger is that of a request whose marks are waiting. */
  constructor(readonly node: Node) {
    node.stopping.addEventListener('abort', () => void this.#write(), { once: true });
  }

  add(inbox: string, seq: number): void {
    if (this.node.stopping.aborted) return;
    this.#pending.set(inbox, Math.max(seq, this.#pending.get(inbox) ?? 0));
    this.#timer ??= setTimeout(() => void this.#write(), COALESCE_MS).unref();
  }

  async #write(): Promise<void> {
    const marks = this.#pending;
    this.#pending = new Map();
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (marks.size === 0) return;
    try {
      const busy = await this.node.database.query<{ id: string; seq: number }>(MARK_DELIVERED, [
        [...marks.keys()],
        [...marks.values()],
      ]);
      for (const { id, seq } of busy) this.add(id, seq);
    } catch (error) {
      this.node.logger.debug({ err: error }, 'delivery marks not written yet');
      for (const [id, seq] of marks) this.add(id, seq);
    }
  }
}

const marksAt = perNode(
  ({ database, logger, stopping }: Node) => new DeliveryMarks({ database, logger, stopping }),
);

/** Records that these events of one inbox, in order, were handed to its agent. Delivery does not wait for it. */
export function markDelivered(node: Node, events: Event[]): void {
  const last = events.at(-1);
  if (!last) return;
  const marks = marksAt(node);
  marks.node.logger = node.logger;
  marks.add(last.streamId, last.seq);
}
