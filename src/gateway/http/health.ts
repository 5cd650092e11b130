import { uploadFolder } from '../../platform/blobs/open.js';
import { storageTrouble } from '../../platform/blobs/room.js';
import { writeTrouble } from '../../platform/database/readiness.js';
import { VERSION } from '../../platform/package.js';
import type { Services } from '../../platform/services.js';
import { type Route, sendJson } from './routes.js';

const ANSWER_WITHIN_MS = 3000;
/** Anyone may ask `/ready`, so writing is tried no more often than this. */
const TRY_WRITING_EVERY_MS = 1000;

/** Why the node cannot serve, or undefined if it can. */
type Trouble = string | undefined;

/** Whether `work` succeeded in time. It is not stopped. */
function succeedsWithin(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    void work
      .then(
        () => resolve(true),
        () => resolve(false),
      )
      .finally(() => clearTimeout(timer));
  });
}

/** The try waits its turn in the pool. Meanwhile the last finding stands, so that load alone fails no node. */
function watchWriting({ database, config, logger }: Services): () => Promise<Trouble> {
  let finding: Trouble;
  let trying: Promise<void> | undefined;
  let triedAt = -Infinity;

  async function tryWriting(): Promise<void> {
    const cause = (await writeTrouble(database)) ?? (await storageTrouble(uploadFolder(config)));
    if (cause && cause !== finding) logger.warn({ cause }, 'writes cannot succeed');
    if (finding && !cause) logger.info('writes can succeed again');
    finding = cause;
  }

  return async () => {
    const isBusy = database.isBusy();
    if (performance.now() - triedAt >= TRY_WRITING_EVERY_MS) {
      trying ??= tryWriting()
        .catch((error: unknown) => logger.debug({ err: error }, 'writing could not be tried'))
        .finally(() => {
          trying = undefined;
          triedAt = performance.now();
        });
    }
    if (trying && !isBusy) await succeedsWithin(TRY_WRITING_EVERY_MS, trying);
    return finding;
  };
}

/** `/health` says that the process is alive, and `/ready` that it can serve reads and writes. */
export function healthRoutes(services: Services, isDraining: () => boolean): Route[] {
  const troubleWriting = watchWriting(services);

  async function trouble(): Promise<Trouble> {
    if (isDraining()) return 'The server is stopping.';
    const answers = await succeedsWithin(ANSWER_WITHIN_MS, services.database.ping());
    return answers ? troubleWriting() : 'The database does not answer.';
  }

  return [
    {
      path: '/health',
      handle: (_request, response) => sendJson(response, 200, { status: 'ok', version: VERSION }),
    },
    {
      path: '/ready',
      async handle(_request, response) {
        const cause = await trouble();
        if (cause) sendJson(response, 503, { status: 'unavailable', cause });
        else sendJson(response, 200, { status: 'ready' });
      },
    },
  ];
}
