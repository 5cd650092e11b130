import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { sendJson, sendText } from '../../../gateway/http/routes.js';
import { packagePath } from '../../../platform/package.js';
import { sendFrames } from '../../rest/event-stream.js';
import type { Call } from './call.js';

/** An answer that is more than JSON with status 200. */
export class Reply {
  constructor(readonly send: (response: ServerResponse) => void | Promise<void>) {}

  withHeaders(headers: Record<string, string>): Reply {
    return new Reply((response) => this.send(response.setHeaders(new Map(Object.entries(headers)))));
  }
}

export function json(status: number, body: unknown): Reply {
  return new Reply((response) => sendJson(response, status, body));
}

export function created(body: unknown): Reply {
  return json(201, body);
}

export function empty(status = 204): Reply {
  return new Reply((response) => void response.writeHead(status).end());
}

/** Serves a file of `guides/dialects/`, with `{{url}}` as the dialect's address and `{{server}}` as the server's. */
export function guide(call: Call, file: string, values: Record<string, string> = {}): Reply {
  const known: Record<string, string> = { url: call.baseUrl, server: call.serverUrl, ...values };
  const text = readFileSync(packagePath(`guides/dialects/${file}`), 'utf8').replace(
    /\{\{(\w+)\}\}/g,
    (placeholder, name: string) => known[name] ?? placeholder,
  );
  const mediaType = file.endsWith('.md') ? 'text/markdown' : 'text/plain';
  return new Reply((response) => sendText(response, 200, `${mediaType}; charset=utf-8`, text));
}

export interface Frame {
  event?: string;
  id?: string;
  data: unknown;
}

function spell({ event, id, data }: Frame): string {
  return `${event ? `event: ${event}\n` : ''}${id ? `id: ${id}\n` : ''}data: ${JSON.stringify(data)}\n\n`;
}

/** Server-sent events. Open any subscription before calling this, so that a refusal is still a status. */
export function eventStream(call: Call, frames: AsyncIterable<Frame>): Reply {
  async function* spelled(): AsyncGenerator<string> {
    for await (const frame of frames) yield spell(frame);
  }
  return new Reply((response) =>
    sendFrames(response, spelled(), (error) =>
      spell({ event: 'error', data: { error: call.present(error).message } }),
    ),
  );
}
