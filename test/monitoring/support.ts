import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { ADMIN_SECRET } from '../support/world.js';

export const bearer = (secret: string) => ({ authorization: `Bearer ${secret}` });

/** Each series of a node by its name and labels, without the common prefix. */
export async function scrape({ url }: { url: string }) {
  const text = await (await fetch(`${url}/metrics`, { headers: bearer(ADMIN_SECRET) })).text();
  const samples = [...text.matchAll(/^(?:guildhall_)?([^#\n].*) (\S+)$/gm)];
  return Object.fromEntries(samples.map(([, series, value]) => [series, Number(value)]));
}

/** The length-delimited values of one field of a protobuf message. */
function fieldsOf(message: Buffer, wanted: number) {
  const found: Buffer[] = [];
  let at = 0;
  function varint() {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      value += (message[at] & 127) * 2 ** shift;
      if (message[at++] < 128) return value;
    }
  }
  while (at < message.length) {
    const tag = varint();
    const wireType = tag & 7;
    const read = wireType === 0 || wireType === 2 ? varint() : 0;
    const length = { 0: 0, 1: 8, 2: read, 5: 4 }[wireType] ?? 0;
    if (tag >> 3 === wanted) found.push(message.subarray(at, at + length));
    at += length;
  }
  return found;
}

/** The spans of an OTLP export, with their string attributes. The numbers are those of trace.proto. */
function spansIn(body: Buffer) {
  const spans = [1, 2, 2].reduce((all, field) => all.flatMap((one) => fieldsOf(one, field)), [body]);
  return spans.map((span) => {
    const [traceId, id, parent] = [1, 2, 4].map((field) => fieldsOf(span, field)[0]?.toString('hex'));
    const pairs = fieldsOf(span, 9).map((pair) => [
      String(fieldsOf(pair, 1)),
      String(fieldsOf(fieldsOf(pair, 2)[0], 1)),
    ]);
    return { traceId, id, parent, name: String(fieldsOf(span, 5)), attributes: Object.fromEntries(pairs) };
  });
}

/** A collector on loopback. */
export async function collector(status = 200) {
  const exports: { path?: string; headers: IncomingHttpHeaders; body: Buffer }[] = [];
  const server = createServer(async (request, response) => {
    exports.push({ path: request.url, headers: request.headers, body: await buffer(request) });
    response.writeHead(status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, exports, spans: () => exports.flatMap(({ body }) => spansIn(body)) };
}
