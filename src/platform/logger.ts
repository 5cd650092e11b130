import { type DestinationStream, type LevelWithSilent, type Logger, pino } from 'pino';
import { codeOf, messageOf } from './errors.js';

export type { Logger };

// Driver errors carry row values and connection settings in other properties, so only these are kept.
function describeError(error: unknown): object {
  return {
    code: codeOf(error),
    message: messageOf(error),
    stack: error instanceof Error ? error.stack : undefined,
  };
}

/** JSON lines, on standard error unless told otherwise. */
export function createLogger(
  level: LevelWithSilent,
  destination: DestinationStream = process.stderr,
): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    destination,
  );
}
