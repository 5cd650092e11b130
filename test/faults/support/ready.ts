import { eventually } from '../../support/streams.js';

/** What `/ready` says, as its status and any cause. */
export async function readiness({ url }: { url: string }) {
  const response = await fetch(`${url}/ready`);
  const { cause } = (await response.json()) as { cause?: string };
  return cause ? `${response.status} ${cause}` : `${response.status}`;
}

export function untilReadiness(node: { url: string }, expected: string) {
  return eventually(() => readiness(node)).toBe(expected);
}
