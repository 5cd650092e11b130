import { Metrics } from '../../src/platform/monitoring/metrics.js';
import { table } from '../support/markdown.js';

export function metricsTable(): string {
  const rows = new Metrics().registry.getMetricsAsArray().map((metric) => {
    const { name, type, help, labelNames } = metric as typeof metric & { labelNames: string[] };
    return [`\`${name}\``, String(type), labelNames.map((label) => `\`${label}\``).join(', '), help];
  });
  return table(['Metric', 'Type', 'Labels', 'Meaning'], rows);
}
