// What the transports allow. docs/limits.md is generated from these, the settings in config/limits.ts and the domains' own.

export const KB = 1024;
export const MB = 1024 * KB;

/** Of a request's body, and of a WebSocket message. */
export const MAX_BODY_BYTES = MB;
/** Of a request's line and headers, and of the `connection_init` that stands for headers on a socket. */
export const MAX_HEADER_BYTES = 16 * KB;
/** PairAI's own limit. Its files come in JSON and are held in memory, so a higher setting does not raise it. */
export const MAX_JSON_FILE_MB = 50;
export const MAX_MCP_BATCH = 25;

export const JSON_LIMITS = { nesting: 64, values: 50_000 };

/** Checked before a document is validated. Validation compares fields of one name in pairs, hence the last two. */
export const DOCUMENT_LIMITS = {
  tokens: 5000,
  lines: 10_000,
  nesting: 64,
  repeats: 500,
  comparisons: 50_000,
};

/** `cost` is the most values that a result could hold, with every page full. */
export const QUERY_LIMITS = { depth: 15, aliases: 100, cost: 200_000 };

export const TIME_LIMITS_MS = {
  headers: 20_000,
  /** For a body that is read into memory, and is at most `MAX_BODY_BYTES`. */
  body: 30_000,
  /** For any request to arrive whole, an upload too. */
  request: 300_000,
  connectionInit: 10_000,
  heartbeat: 30_000,
  inLine: 5000,
  statement: 30_000,
};

/** What one node takes on at a time. */
export const CAPACITY = {
  /** Operations that run before others wait in line: two full groups of a group commit. */
  running: 128,
  /** Subscriptions that are being opened. */
  opening: 10_000,
  /** Input that is held in memory. An address's share has room for one file of 50 MB in base64. */
  inputBytes: 96 * MB,
  /** Input up to this weight is not counted, so that large requests cannot crowd out ordinary ones. */
  freeInputBytes: 32 * KB,
  /** What a parsed JSON value weighs, besides its text. */
  bytesPerValue: 64,
  /** Of each of these, so that one address cannot take it all. */
  addressShare: 0.75,
};
