import type { Server } from 'node:http';
import { adapterRoutes } from './adapters/routes.js';
import { Gateway } from './gateway/gateway.js';
import { healthRoutes } from './gateway/http/health.js';
import { createHttpServer, drain, listen } from './gateway/http/listener.js';
import { graphqlRoute } from './gateway/http/yoga.js';
import { serveWebSockets } from './gateway/websocket/server.js';
import { startTimers, type Timers } from './jobs/timers.js';
import type { Config } from './platform/config/settings.js';
import { type ServiceOverrides, type Services, startServices } from './platform/services.js';
import { Shutdown } from './platform/shutdown.js';

export interface RunningServer {
  url: string;
  services: Services;
  timers: Timers;
  http: Server;
  stop(): Promise<void>;
}

async function assemble(
  config: Config,
  shutdown: Shutdown,
  overrides: ServiceOverrides,
): Promise<RunningServer> {
  const services = await startServices(config, shutdown, overrides);
  const timers = startTimers(services);
  shutdown.add(timers.stop);

  const gateway = new Gateway(services);
  const http = createHttpServer(
    [graphqlRoute(gateway), ...healthRoutes(services), ...adapterRoutes(gateway, services)],
    services,
  );
  const closeWebSockets = serveWebSockets(http, { '/graphql': gateway });
  shutdown.add(async () => {
    closeWebSockets();
    gateway.close();
    await drain(http);
  });

  const url = await listen(http, config.HOST, config.PORT);
  return { url, services, timers, http, stop: () => shutdown.run() };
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
