import { STRICT_LIMITS } from '../../src/schema/rate-limits.js';
import { table } from '../support/markdown.js';

export function strictLimitsTable(): string {
  const fields = Object.entries(STRICT_LIMITS);
  const rows = [...new Map(fields.map(([, limit]) => [limit.what, limit])).values()].map(({ most, what }) => [
    `${most} ${what}`,
    fields
      .filter(([, limit]) => limit.what === what)
      .map(([name]) => `\`${name}\``)
      .join(', '),
  ]);
  return table(['Limit', 'Counted at'], rows);
}
