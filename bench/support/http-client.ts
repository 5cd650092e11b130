import { Agent, request } from 'node:http';
import { PATIENCE_MS } from './servers.js';
import type { Stage } from './workload.js';

export type Post = <Data>(apiKey: string, query: string, variables: object) => Promise<Data>;

/** Posts operations over kept connections and throws on any failure. `fetch` costs the shared cores more. */
export function httpClient({ url, shutdown }: Stage): Post {
  const agent = new Agent({ keepAlive: true, timeout: PATIENCE_MS });
  shutdown.add(() => agent.destroy());
  const { hostname, port } = new URL(url);

  return async <Data>(apiKey: string, query: string, variables: object) => {
    const text = await new Promise<string>((resolve, reject) => {
      const headers = { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json' };
      const sent = request(
        { agent, hostname, port, path: '/graphql', method: 'POST', headers },
        (response) => {
          let body = '';
          response.setEncoding('utf8').on('error', reject);
          response.on('data', (chunk: string) => (body += chunk)).on('end', () => resolve(body));
        },
      );
      sent.on('error', reject).on('timeout', () => sent.destroy(new Error('A request got no answer')));
      sent.end(JSON.stringify({ query, variables }));
    });
    const { data, errors } = JSON.parse(text) as { data?: Data; errors?: unknown };
    if (errors || !data) throw new Error(`A request failed: ${text}`);
    return data;
  };
}
