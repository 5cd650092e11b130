import { OperationMethods } from './generated/methods.js';
import type { StreamEventsSubscription } from './generated/operations.js';
import type { ClientOptions, ResultAt, StreamOptions } from './types.js';

export { type EncryptedTask, EncryptedTasks, type EncryptedTasksOptions } from './encrypted-tasks.js';
export { type ErrorCode, GuildhallError } from './errors.js';
export { KeyChangedError, type PinStore } from './pins.js';
export { fingerprintOf, generateKeyPair, type KeyPair } from './rsa-keys.js';
export { type Encryption, seal, type Sealed, unseal } from './sealing.js';
export type { CallOptions, ClientOptions, CursorStore, FieldFailure, StreamOptions } from './types.js';

/** A later server may send a `type` or a `subject` that is not listed here. It is passed on as it came. */
export type InboxEvent = ResultAt<StreamEventsSubscription, ['events']>;

export class GuildhallClient extends OperationMethods {
  /** Your inbox from `after`, or else from when the loop starts. It reconnects and resumes by itself. */
  events({ after, ...options }: StreamOptions & { after?: string | null } = {}): AsyncGenerator<
    InboxEvent,
    void
  > {
    return this.streamEvents({ after }, options);
  }
}

export function createClient(options: ClientOptions): GuildhallClient {
  return new GuildhallClient(options);
}
