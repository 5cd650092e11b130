import { join } from 'node:path';
import type { Config } from '../config/settings.js';
import { StartupError } from '../errors.js';
import type { Logger } from '../logger.js';
import { folderStore } from './folder.js';
import { s3Store } from './s3.js';
import type { BlobStore } from './store.js';

export function openBlobStore(config: Config, logger: Logger): BlobStore {
  const {
    GUILDHALL_DATA_DIR: dataDir,
    GUILDHALL_S3_URL: url,
    GUILDHALL_S3_REGION: region,
    GUILDHALL_S3_ACCESS_KEY_ID: accessKeyId,
    GUILDHALL_S3_SECRET_ACCESS_KEY: secretAccessKey,
  } = config;
  if (!url && !accessKeyId && !secretAccessKey) return folderStore(join(dataDir, 'files'));
  if (!url || !accessKeyId || !secretAccessKey) {
    throw new StartupError(
      'Set all of GUILDHALL_S3_URL, GUILDHALL_S3_ACCESS_KEY_ID and GUILDHALL_S3_SECRET_ACCESS_KEY, or none.',
    );
  }
  return s3Store({ url, region, accessKeyId, secretAccessKey }, join(dataDir, 'uploads'), logger);
}
