import pg from 'pg';
import type { Database } from './database.js';
import { describeOutage } from './faults.js';

const TEMP_FILE_LIMIT = '53400';

/**
 * A read-only database refuses the DELETE although it matches nothing. Changing a row would not show a full disk,
 * since that takes no new space, so a megabyte is spilled to a temporary file. Neither leaves anything to log or vacuum.
 */
const TRY_WRITING = {
  name: 'try_writing',
  text: `WITH nothing AS (DELETE FROM server_secrets WHERE false)
         SELECT count(*) FROM set_config('work_mem', '64kB', true) AS setting,
                              unnest(array_fill(repeat(setting, 256), ARRAY[1024]))`,
};

/** Why the database would refuse a write now. Rejects if it could not be asked. */
export async function writeTrouble(database: Database): Promise<string | undefined> {
  try {
    await database.query(TRY_WRITING);
    return undefined;
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    return error.code === TEMP_FILE_LIMIT ? undefined : describeOutage(error);
  }
}
