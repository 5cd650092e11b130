import type { Services } from '../../platform/services.js';

/** The deliveries of the whole cluster. */
export interface Backlog {
  pending: number;
  failed: number;
  oldestSeconds: number;
  overdueSeconds: number;
}

const BACKLOG = {
  name: 'delivery_backlog',
  text: `
    SELECT count(*)::int AS pending,
      (SELECT count(*)::int FROM webhook_deliveries WHERE status = 'FAILED') AS failed,
      greatest(0, extract(epoch FROM $1 - min(d.created_at)))::float8 AS oldest_seconds,
      greatest(0, extract(epoch FROM $1 - min(greatest(d.created_at, d.next_attempt_at, w.paused_until))))::float8
        AS overdue_seconds
    FROM webhook_deliveries d JOIN webhooks w ON w.id = d.webhook_id
    WHERE d.status = 'PENDING'`,
};

export async function deliveryBacklog({ database, clock }: Services): Promise<Backlog | undefined> {
  return (await database.query<Backlog>(BACKLOG, [clock.now()]))[0];
}
