import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Attachments } from '../../platform/blobs/attachments.js';
import type { BlobStore } from '../../platform/blobs/store.js';
import type { Asker } from '../ask.js';

/** All that this adapter is given beside the gateway. It cannot write: only `uploadFile` does. */
export interface Storage {
  blobs: Pick<BlobStore, 'read'>;
  attachments: Attachments;
}

export interface Transfer {
  asker: Asker;
  storage: Storage;
  /** The thread or file that the path names. */
  id: string;
  url: URL;
  request: IncomingMessage;
  response: ServerResponse;
}
