import { readSmallJson } from '../read-answer.js';

const TIMEOUT_MS = 60_000;

export interface BankrAnswer {
  status: number;
  /** Null unless it was JSON. It may hold or echo a key, so it is parsed and never passed on. */
  body: unknown;
}

/** Asks Bankr once. Null means that no answer came, which says nothing about what Bankr did. */
export async function askBankr(
  url: string,
  credential: Record<string, string>,
  body?: object,
): Promise<BankrAnswer | null> {
  try {
    const response = await fetch(url, {
      headers: { 'content-type': 'application/json', ...credential },
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
      // Following a redirect would repeat a transfer, and hand the key to another host.
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return { status: response.status, body: await readSmallJson(response) };
  } catch {
    return null;
  }
}

export function describeAnswer(answer: BankrAnswer | null): string {
  if (!answer) return 'Bankr did not answer';
  return answer.status < 300
    ? 'Bankr gave an answer of an unexpected form'
    : `Bankr answered with status ${answer.status}`;
}
