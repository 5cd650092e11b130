import type { ServerResponse } from 'node:http';
import { finished } from 'node:stream';
import { drainedOrClosed } from '../../gateway/drained.js';
import type { Gateway } from '../../gateway/gateway.js';
import { problemOf } from '../../gateway/http/routes.js';
import { type Call, openOperation, resultOf } from '../catalog/run.js';

/** Well under the minute after which common proxies close a silent connection. */
export const KEEP_ALIVE_MS = 15_000;

const HEADERS = { 'content-type': 'text/event-stream; charset=utf-8', 'x-accel-buffering': 'no' };

/** An event has no name, so that `EventSource.onmessage` gets it. */
function frameOf(event: Record<string, unknown>): string {
  const id = typeof event.cursor === 'string' ? `id: ${event.cursor}\n` : '';
  return `${id}data: ${JSON.stringify(event)}\n\n`;
}

/** Sends server-sent events. It asks for no frame while the client is behind. */
export async function sendFrames(
  response: ServerResponse,
  frames: AsyncIterable<string>,
  errorFrame: (error: unknown) => string,
): Promise<void> {
  response.writeHead(200, HEADERS);
  if (response.req.method === 'HEAD') return void response.end();

  response.write(': open\n\n');
  const keepAlive = setInterval(() => {
    if (!response.writableNeedDrain) response.write(': keep-alive\n\n');
  }, KEEP_ALIVE_MS);
  try {
    for await (const frame of frames) {
      if (response.destroyed) break;
      if (!response.write(frame)) await drainedOrClosed(response);
    }
  } catch (error) {
    response.write(errorFrame(error));
  } finally {
    clearInterval(keepAlive);
    response.end();
  }
}

/** Serves a subscription as server-sent events. */
export async function streamEvents(gateway: Gateway, call: Call, response: ServerResponse): Promise<void> {
  const subscription = await openOperation(gateway, call);
  // This fires too when the client left while the subscription was opening.
  finished(response, () => void subscription.return());

  async function* frames(): AsyncGenerator<string> {
    for await (const delivery of subscription) yield frameOf(resultOf(call.operation, delivery));
  }
  await sendFrames(response, frames(), (error) => {
    const problem = problemOf(gateway.present(error, call.caller));
    return `event: error\ndata: ${JSON.stringify(problem)}\n\n`;
  });
}
