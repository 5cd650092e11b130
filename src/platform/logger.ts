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

function dropLine(): void {}

/** Unheard, a full disk or a closed pipe under the log would end the process. The next line is tried as usual. */
function standardError(): DestinationStream {
  return process.stderr.off('error', dropLine).on('error', dropLine);
}

/** JSON lines, on standard error unless told otherwise. */
export function createLogger(
  level: LevelWithSilent,
  destination: DestinationStream = standardError(),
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
