import type { IncomingMessage } from 'node:http';
import { ApiError } from '../../platform/errors.js';
import { secretsMatch } from '../../platform/secrets.js';
import type { Services } from '../../platform/services.js';
import type { Admission } from '../admission/admission.js';
import { callerOf } from '../caller.js';
import { clientAddress } from '../http/address.js';
import { type Route, sendText } from '../http/routes.js';
import type { RequestLimit } from '../request-limit.js';
import { ifPrompt, Scraper } from './scrape.js';

/** The second is for when a dialect at the root has a `/metrics` of its own. */
const PATHS = ['/metrics', '/metrics/prometheus'];

/** Prometheus's text format. A scrape is no operation, so a node that sheds still answers it. */
export function metricsRoutes(services: Services, limit: RequestLimit, admission: Admission): Route[] {
  const { config, metrics, isAdminSecret } = services;
  const scraper = new Scraper(services, admission);

  async function assertMayScrape(request: IncomingMessage): Promise<void> {
    const { apiKey: bearer, adminSecret = bearer } = callerOf(request).credentials;
    const token = config.GUILDHALL_METRICS_TOKEN;
    if (token && bearer && secretsMatch(bearer, token)) return;
    // A guess at the admin secret counts here as at any other door.
    limit.countAddress(clientAddress(config, request));
    if (config.GUILDHALL_METRICS_PUBLIC) return;
    if (adminSecret && (await ifPrompt(isAdminSecret(adminSecret)))) return;
    throw new ApiError(
      'UNAUTHENTICATED',
      'Metrics need GUILDHALL_METRICS_TOKEN or the admin secret, sent as "Authorization: Bearer <secret>".',
    );
  }

  return PATHS.map((path) => ({
    path,
    async handle(request, response) {
      await assertMayScrape(request);
      const text = await scraper.scrape();
      sendText(response.setHeader('cache-control', 'no-store'), 200, metrics.registry.contentType, text);
    },
  }));
}
