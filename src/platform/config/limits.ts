import { wholeNumber } from './values.js';

const count = wholeNumber(1, 10_000_000);

export const limitSettings = {
  GUILDHALL_MAX_OPERATIONS: count
    .default(2000)
    .describe('Queries and mutations that a node has running or in line before it sheds.'),
  GUILDHALL_MAX_SOCKETS_PER_AGENT: count.default(100).describe("One agent's WebSockets at a node."),
  GUILDHALL_MAX_SOCKETS_PER_ADDRESS: count.default(10_000).describe("One address's WebSockets at a node."),
  GUILDHALL_MAX_SUBSCRIPTIONS_PER_AGENT: count
    .default(1000)
    .describe("One agent's subscriptions, event streams and long polls at a node."),
  GUILDHALL_MAX_SUBSCRIPTIONS_PER_ADDRESS: count.default(20_000).describe('The same for one address.'),
  GUILDHALL_EXPORT_MAX_MB: wholeNumber(1, 400)
    .default(64)
    .describe('The largest account that can be exported, which is done in memory.'),
};
