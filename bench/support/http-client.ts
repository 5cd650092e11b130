import { Agent, request } from 'node:http';
import { PATIENCE_MS } from './servers.js';
import type { Stage } from './workload.js';

export type Post = <Data>(apiKey: string, query: string, variables: object) => Promise<Data>;
type PostJson = (apiKey: string, body: object) => Promise<string>;

/** Posts JSON over kept connections and returns the answer's text. `fetch` costs the shared cores more. */
export function jsonClient({ url, shutdown }: Stage, path: string, extraHeaders: object = {}): PostJson {
  const agent = new Agent({ keepAlive: true, timeout: PATIENCE_MS });
  shutdown.add(() => agent.destroy());
  const { hostname, port } = new URL(url);

  return (apiKey, body) =>
    new Promise((resolve, reject) => {
      const headers = {
        ...extraHeaders,
        authorization: `Bearer ${apiKey}`,
        'content-type': 'application/json',
      };
      const sent = request({ agent, hostname, port, path, method: 'POST', headers }, (response) => {
        let text = '';
        response.setEncoding('utf8').on('error', reject);
        response.on('data', (chunk: string) => (text += chunk)).on('end', () => resolve(text));
      });
      sent.on('error', reject).on('timeout', () => sent.destroy(new Error('A request got no answer')));
      sent.end(JSON.stringify(body));
    });
}

/** Posts GraphQL operations and throws on any failure. */
export function httpClient(stage: Stage): Post {
  const post = jsonClient(stage, '/graphql');
  return async <Data>(apiKey: string, query: string, variables: object) => {
    const text = await post(apiKey, { query, variables });
    const { data, errors } = JSON.parse(text) as { data?: Data; errors?: unknown };
    if (errors || !data) throw new Error(`A request failed: ${text}`);
    return data;
  };
}
