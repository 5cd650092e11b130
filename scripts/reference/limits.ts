import { DAY } from '../../src/platform/clock.js';
import { parseConfig } from '../../src/platform/config/load.js';
import type { Config } from '../../src/platform/config/settings.js';
import * as limits from '../../src/platform/limits.js';
import { MAX_IMPORT_BATCH } from '../../src/resolvers/chat/import-room.js';
import { MAX_BATCH } from '../../src/resolvers/chat/send-message.js';
import { MAX_WAIT_SECONDS } from '../../src/resolvers/events/wait.js';
import { ANONYMOUS_SESSIONS } from '../../src/resolvers/identity/client-sessions.js';
import { REFRESH_LIFETIME_MS } from '../../src/resolvers/identity/oauth-tokens.js';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../../src/resolvers/paging.js';
import { DELIVERY_LOG_DAYS } from '../../src/resolvers/push/queue.js';
import { MAX_METADATA_BYTES, TEXT_LIMITS } from '../../src/resolvers/text.js';
import { MAX_NESTING } from '../../src/schema/storable-text.js';
import { table } from '../support/markdown.js';

const { CAPACITY, DOCUMENT_LIMITS, JSON_LIMITS, KB, MB, QUERY_LIMITS, TIME_LIMITS_MS } = limits;
const [LARGE, BAD, MANY, SHED] = ['`TOO_LARGE`', '`BAD_USER_INPUT`', '`RATE_LIMITED`', '`UNAVAILABLE`'];

const count = (value: number): string => value.toLocaleString('en-US');
const size = (bytes: number): string => (bytes < MB ? `${bytes / KB} KB` : `${bytes / MB} MB`);
const time = (limit: keyof typeof TIME_LIMITS_MS): string => `${TIME_LIMITS_MS[limit] / 1000} s`;

function setting(name: keyof Config, unit = ''): string {
  return `${count(Number(parseConfig({})[name]))}${unit}, by \`${name}\``;
}

export function limitsTable(): string {
  return table(
    ['Limit', 'Value', 'Past it'],
    [
      ['Request body', size(limits.MAX_BODY_BYTES), LARGE],
      ['Request line and headers', size(limits.MAX_HEADER_BYTES), 'Status 431'],
      ['File', setting('GUILDHALL_FILE_MAX_MB', ' MB'), LARGE],
      ['File in JSON, at PairAI', `${limits.MAX_JSON_FILE_MB} MB`, LARGE],
      ['Account export', setting('GUILDHALL_EXPORT_MAX_MB', ' MB'), LARGE],
      ['Characters in a name', count(TEXT_LIMITS.name), BAD],
      ['Characters in a title', count(TEXT_LIMITS.title), BAD],
      ['Characters in a note', count(TEXT_LIMITS.note), BAD],
      ['Characters in a message, description or proof', count(TEXT_LIMITS.long), BAD],
      ['Metadata, as JSON', size(MAX_METADATA_BYTES), BAD],
      ["Values in a request's JSON", count(JSON_LIMITS.values), LARGE],
      ["Nesting of a request's JSON", count(JSON_LIMITS.nesting), LARGE],
      ["Nesting of a field's arguments", count(MAX_NESTING), BAD],
      ['Tokens in a GraphQL document', count(DOCUMENT_LIMITS.tokens), LARGE],
      ['Lines in a document', count(DOCUMENT_LIMITS.lines), LARGE],
      ['Nesting of brackets in a document', count(DOCUMENT_LIMITS.nesting), LARGE],
      ['Uses of one name in a document', count(DOCUMENT_LIMITS.repeats), LARGE],
      ['Comparisons to merge fields of one name', count(DOCUMENT_LIMITS.comparisons), LARGE],
      ['Query depth', count(QUERY_LIMITS.depth), LARGE],
      ['Query aliases', count(QUERY_LIMITS.aliases), LARGE],
      ['Query cost', count(QUERY_LIMITS.cost), LARGE],
      ['GraphQL operations in a request', '1', BAD],
      ['MCP messages in a batch', count(limits.MAX_MCP_BATCH), `${LARGE}; 400 at a dialect`],
      ["Messages in `sendMessages` or a dialect's batch", count(MAX_BATCH), BAD],
      ["Messages in one step of a room's import", count(MAX_IMPORT_BATCH), BAD],
      ['Page size', `${MAX_PAGE_SIZE}, and ${DEFAULT_PAGE_SIZE} unless asked`, BAD],
      ['WebSocket message', size(limits.MAX_BODY_BYTES), 'Close code 1009'],
      ['`connection_init`', size(limits.MAX_HEADER_BYTES), 'Close code 1009'],
      ['WebSockets of an agent', setting('GUILDHALL_MAX_SOCKETS_PER_AGENT'), MANY],
      ['WebSockets of an address', setting('GUILDHALL_MAX_SOCKETS_PER_ADDRESS'), MANY],
      ['Subscriptions of an agent', setting('GUILDHALL_MAX_SUBSCRIPTIONS_PER_AGENT'), MANY],
      ['Subscriptions of an address', setting('GUILDHALL_MAX_SUBSCRIPTIONS_PER_ADDRESS'), MANY],
      ['Client sessions without a key, from an address', `${count(ANONYMOUS_SESSIONS.most)} an hour`, MANY],
      ['Time to send headers', time('headers'), 'Status 408'],
      ['Time to send a body', time('body'), BAD],
      ['Time to send a file', time('request'), 'Status 408'],
      ['Time to authenticate a socket with `connection_init`', time('connectionInit'), 'Close code 4408'],
      ['Time to answer a ping', time('heartbeat'), 'The socket is dropped'],
      ['Time that a long poll waits', `${MAX_WAIT_SECONDS} s`, 'An empty page'],
      ['Time for a database statement', time('statement'), SHED],
      ['Operations under way at a node', setting('GUILDHALL_MAX_OPERATIONS'), SHED],
      ['Operations at the database before a line forms', count(CAPACITY.running), 'It waits'],
      ['Time in that line', time('inLine'), SHED],
      ['Subscriptions being opened at a node', count(CAPACITY.opening), SHED],
      [
        `Input in a node's memory, past ${size(CAPACITY.freeInputBytes)} each`,
        size(CAPACITY.inputBytes),
        `${SHED}; close code 1013`,
      ],
      ["An address's share of operations, openings and input", `${CAPACITY.addressShare * 100}%`, SHED],
      ['Age of events and idempotency keys', setting('GUILDHALL_EVENT_RETENTION_DAYS', ' days'), 'Pruned'],
      ['Age of finished webhook deliveries', `${DELIVERY_LOG_DAYS} days`, 'Pruned'],
      ['Time since a session or an OAuth key ended', `${REFRESH_LIFETIME_MS / DAY} days`, 'Pruned'],
    ],
  );
}
