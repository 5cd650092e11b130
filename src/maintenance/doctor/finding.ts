import { messageOf } from '../../platform/errors.js';

export interface Verdict {
  /** A warning is a risk that the operator may have chosen. Only a fault fails the command. */
  status: 'ok' | 'warning' | 'fault';
  message: string;
  mend?: string;
}

export interface Finding extends Verdict {
  check: string;
}

export function ok(message: string): Verdict {
  return { status: 'ok', message };
}

export function warning(message: string, mend: string): Verdict {
  return { status: 'warning', message, mend };
}

export function fault(message: string, mend: string): Verdict {
  return { status: 'fault', message, mend };
}

/** Runs one check. If it throws, that is a fault, and `mend` is the advice. */
export async function examine(
  check: string,
  mend: string,
  look: () => Promise<Verdict | Verdict[]>,
): Promise<Finding[]> {
  const verdicts = await look().catch((error: unknown) => {
    // fetch says only "fetch failed", and keeps the reason as its cause.
    const cause = error instanceof TypeError && error.cause ? error.cause : error;
    return fault(messageOf(cause).replace(/\.*$/, '.'), mend);
  });
  return [verdicts].flat().map((verdict) => ({ check, ...verdict }));
}

export function hasFault(findings: Finding[]): boolean {
  return findings.some(({ status }) => status === 'fault');
}
