import { collectDefaultMetrics, Registry } from 'prom-client';

/** These walk every open socket at each scrape, and some have names that Prometheus's linter refuses. */
const LEFT_OUT = /^nodejs_active_/;

let registry: Registry | undefined;

/** CPU, memory, garbage collection and the event loop. Their observers cannot be stopped, so a process has one set. */
export function processMetrics(): Registry {
  if (registry) return registry;
  registry = new Registry();
  collectDefaultMetrics({ register: registry });
  for (const { name } of registry.getMetricsAsArray())
    if (LEFT_OUT.test(name)) registry.removeSingleMetric(name);
  return registry;
}
