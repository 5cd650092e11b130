import { PERMISSIONS } from '../../src/resolvers/permissions.js';
import { table } from '../support/markdown.js';

export function permissionsTable(): string {
  const rows = Object.entries(PERMISSIONS).map(([scope, { to, leastRole }]) => [
    `\`${scope}\``,
    `\`${leastRole}\``,
    to,
  ]);
  return table(['Scope', 'Least role', 'Lets a key'], rows);
}
