import pg from 'pg';
import { vi } from 'vitest';

/** The text of every statement that this process sends to PostgreSQL while `work` runs, Prisma's too. */
export async function statementsDuring(work: () => Promise<unknown>) {
  const spy = vi.spyOn(pg.Client.prototype, 'query');
  try {
    await work();
    return (
      spy.mock.calls
        .map(([query]: unknown[]) => (typeof query === 'string' ? query : (query as { text: string }).text))
        // Wake-ups leave a moment after their mutation has answered, so one may belong to earlier work.
        .filter((text) => !text.includes('pg_notify'))
        .filter((text) => !text.includes('publish_announcements'))
        // So does the mark of how far an inbox was delivered.
        .filter((text) => !text.includes('SET delivered_seq'))
        // A key's use is recorded once a minute, whatever the work.
        .filter((text) => !text.includes('SET last_used_at'))
        // So is the presence of agents with open subscriptions.
        .filter((text) => !text.includes('INSERT INTO presences AS p'))
    );
  } finally {
    spy.mockRestore();
  }
}
