import type { Server } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { adapterRoutes } from './adapters/routes.js';
import { StreamEventsDocument } from './client/generated/operations.js';
import { eventView } from './gateway/event-view.js';
import { type Gateways, startGateways } from './gateway/gateways.js';
import { healthRoutes } from './gateway/http/health.js';
import { createHttpServer, drain, listen } from './gateway/http/listener.js';
import { serveWebSockets } from './gateway/websocket/upgrades.js';
import { startAutoReplies } from './jobs/auto-replies.js';
import { startBoards } from './jobs/boards.js';
import { startExecutor } from './jobs/executor.js';
import { startPush } from './jobs/push.js';
import { startTimers, type Timers } from './jobs/timers.js';
import type { Config } from './platform/config/settings.js';
import { type ServiceOverrides, type Services, startServices } from './platform/services.js';
import { Shutdown } from './platform/shutdown.js';

export interface RunningServer {
  url: string;
  services: Services;
  timers: Timers;
  federation: Gateways['federation'];
  http: Server;
  stop(): Promise<void>;
}

async function assemble(
  config: Config,
  shutdown: Shutdown,
  overrides: ServiceOverrides,
): Promise<RunningServer> {
  const services = await startServices(config, shutdown, overrides);
  const timers = startTimers(services, overrides.timersOnDemand);
  shutdown.add(timers.stop);
  shutdown.add(startBoards(services));
  shutdown.add(startExecutor(services));
  shutdown.add(startAutoReplies(services));
  shutdown.add(startPush(services, eventView(services, String(StreamEventsDocument))));

  const {
    byPath: gateways,
    routes,
    metrics,
    sockets,
    admission,
    federation,
  } = await startGateways(services, shutdown);
  const doors = adapterRoutes(gateways['/graphql'], services);
  let stopped: Promise<void> | undefined;
  const health = healthRoutes(services, () => stopped !== undefined);
  const http = createHttpServer([...routes, ...health, ...doors.routes, ...metrics], admission, services);
  const closeWebSockets = serveWebSockets(http, [...sockets, ...doors.sockets], admission, services);
  shutdown.add(async () => {
    const drained = drain(http);
    // Sockets close before their subscriptions end, since stock clients reconnect only after a close.
    await closeWebSockets();
    for (const gateway of Object.values(gateways)) gateway.close();
    await drained;
  });

  /** Goes on serving with `/ready` failing, for as long as a load balancer needs to notice. */
  async function stop(): Promise<void> {
    if (config.GUILDHALL_DRAIN_DELAY_SECONDS > 0) await delay(config.GUILDHALL_DRAIN_DELAY_SECONDS * 1000);
    await shutdown.run();
  }

  const url = await listen(http, config.HOST, config.PORT);
  return { url, services, timers, federation, http, stop: () => (stopped ??= stop()) };
}

/** Starts one node. If that fails part of the way, what had started is stopped again. */
export async function startServer(config: Config, overrides: ServiceOverrides = {}): Promise<RunningServer> {
  const shutdown = new Shutdown();
  try {
    return await assemble(config, shutdown, overrides);
  } catch (error) {
    await shutdown.run();
    throw error;
  }
}
