import { MB } from '../platform/limits.js';

/** The body of another service's answer. Null when it is longer than `mostBytes`, and the rest is then not read. */
export async function readAtMost({ body }: Response, mostBytes: number): Promise<Buffer | null> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > mostBytes) return null;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Null for what is not JSON. */
export function jsonIn(bytes: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return null;
  }
}

/** Null for an answer that is cut short, is not JSON or is over 1 MB. */
export async function readSmallJson(response: Response): Promise<unknown> {
  const bytes = await readAtMost(response, MB).catch(() => null);
  return bytes && jsonIn(bytes);
}
