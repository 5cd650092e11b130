import { join } from 'node:path';
import type { Config } from '../config/settings.js';
import { StartupError } from '../errors.js';
import type { Logger } from '../logger.js';
import { folderStore } from './folder.js';
import { s3Store } from './s3.js';
import type { BlobStore } from './store.js';

/** Where uploads are written: for good, or on their way to a bucket. */
export function uploadFolder(config: Config): string {
  return join(config.GUILDHALL_DATA_DIR, config.GUILDHALL_S3_URL ? 'uploads' : 'files');
}

export function openBlobStore(config: Config, logger: Logger): BlobStore {
  const {
    GUILDHALL_S3_URL: url,
    GUILDHALL_S3_REGION: region,
    GUILDHALL_S3_ACCESS_KEY_ID: accessKeyId,
    GUILDHALL_S3_SECRET_ACCESS_KEY: secretAccessKey,
  } = config;
  if (!url && !accessKeyId && !secretAccessKey) return folderStore(uploadFolder(config));
  if (!url || !accessKeyId || !secretAccessKey) {
    throw new StartupError(
      'Set all of GUILDHALL_S3_URL, GUILDHALL_S3_ACCESS_KEY_ID and GUILDHALL_S3_SECRET_ACCESS_KEY, or none.',
    );
  }
  return s3Store({ url, region, accessKeyId, secretAccessKey }, uploadFolder(config), logger);
}
