import type { IncomingMessage, ServerResponse } from 'node:http';
import { withoutSecrets } from '../../platform/secrets.js';
import type { Services } from '../../platform/services.js';
import { arrivalOf } from '../arrival.js';

/** As nginx has it. */
const CLIENT_LEFT = 499;

/** Returns the function that gives an answered request its count, its log line and the end of its span. */
export function watchRequest(
  { logger, metrics, tracing }: Services,
  request: IncomingMessage,
): (status: number) => void {
  const arrival = arrivalOf(request);
  const { requestId, door } = arrival;
  const { method, headers } = request;
  const started = performance.now();
  const attributes = tracing && { 'http.request.method': method, 'guildhall.door': door };
  arrival.step = attributes ? tracing.serve(`${method} ${door}`, attributes, requestId, headers) : undefined;

  return (status) => {
    metrics.responses.inc({ door, status });
    arrival.step?.end({ 'http.response.status_code': status }, status >= 500 ? String(status) : undefined);
    if (!logger.isLevelEnabled('debug')) return;
    // The query string may hold variables or credentials, and a claim link's path holds its code.
    const path = withoutSecrets(request.url?.split('?')[0] ?? '');
    logger.debug({ requestId, method, path, status, ms: Math.round(performance.now() - started) }, 'request');
  };
}

/** A stream that its client leaves never finishes, so this waits for the close. */
export function watchResponse(services: Services, request: IncomingMessage, response: ServerResponse): void {
  const answered = watchRequest(services, request);
  response.on('close', () => answered(response.headersSent ? response.statusCode : CLIENT_LEFT));
}
