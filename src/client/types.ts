import type { OperationShape } from './shape.js';

export interface ClientOptions {
  /** The server's address, such as `http://127.0.0.1:4000`. */
  url: string;
  apiKey?: string;
  adminSecret?: string;
  fetch?: typeof fetch;
  /** How often a call is tried again, where that is safe. 4 by default. */
  retries?: number;
  /** The first pause before trying again. It doubles each time, up to 10 seconds. 250 by default. */
  retryDelayMs?: number;
  /** How long one try of a call may take. 90,000 by default, which outlasts a long poll. */
  timeoutMs?: number;
  /** How long a subscription may hear nothing, not even a keep-alive, before it reconnects. 40,000 by default. */
  silenceMs?: number;
}

export interface CallOptions {
  signal?: AbortSignal;
}

/** Where one subscription keeps its place. */
export interface CursorStore {
  load(): string | null | undefined | Promise<string | null | undefined>;
  save(cursor: string): unknown;
}

export interface StreamOptions {
  /** A cursor found here wins over `after`. One is saved when the loop comes back for the next event. */
  store?: CursorStore;
  /** Ends the loop, with no error. */
  signal?: AbortSignal;
  /** Told why, each time that the subscription is about to connect again. */
  onReconnect?: (cause: Error) => void;
}

/** What the client knows of a named operation. */
export interface OperationSpec extends OperationShape {
  document: { toString(): string };
  kind: 'query' | 'mutation' | 'subscription';
  inputs: readonly string[];
  rootFields: readonly string[];
}

/** A field that failed in a result whose other fields did not. */
export interface FieldFailure {
  message: string;
  code: string;
  path?: (string | number)[];
}

export type FlatInput<Variables> = string extends keyof Variables
  ? Variables
  : 'input' extends keyof Variables
    ? Omit<Variables, 'input'> & NonNullable<Variables['input']>
    : Variables;

export type ResultAt<Data, Path> = Path extends [infer Key extends keyof Data, ...infer Rest]
  ? ResultAt<NonNullable<Data[Key]>, Rest>
  : Data & { errors?: FieldFailure[] };
