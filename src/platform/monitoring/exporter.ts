import { ExportResultCode, parseKeyPairsIntoRecord } from '@opentelemetry/core';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import {
  defaultResource,
  detectResources,
  envDetector,
  resourceFromAttributes,
} from '@opentelemetry/resources';
import {
  BatchSpanProcessor,
  ParentBasedSampler,
  type Sampler,
  type SpanExporter,
  TraceIdRatioBasedSampler,
  TracerProvider,
} from '@opentelemetry/sdk-trace';
import type { Config } from '../config/settings.js';
import { messageOf } from '../errors.js';
import type { Logger } from '../logger.js';
import { VERSION } from '../package.js';

/** For one batch with its retries, and so the longest that a collector can hold up a stop. */
const EXPORT_TIMEOUT_MS = 3000;

function samplerOf({ OTEL_TRACES_SAMPLER: name, OTEL_TRACES_SAMPLER_ARG: share }: Config): Sampler {
  const root = new TraceIdRatioBasedSampler(name.endsWith('ratio') ? share : Number(name.endsWith('_on')));
  return name.startsWith('parentbased_') ? new ParentBasedSampler({ root }) : root;
}

/** Logs when the collector stops taking spans and when it takes them again. */
function reporting(exporter: SpanExporter, logger: Logger): SpanExporter {
  let wasFailing = false;
  return {
    export: (spans, done) =>
      exporter.export(spans, (result) => {
        const isFailing = result.code === ExportResultCode.FAILED;
        if (isFailing && !wasFailing) logger.warn({ cause: messageOf(result.error) }, 'traces not exported');
        if (wasFailing && !isFailing) logger.info('traces exported again');
        wasFailing = isFailing;
        done(result);
      }),
    shutdown: () => exporter.shutdown(),
  };
}

/** Sends spans to `url` in batches. It is never made the global provider, so no library adds spans of its own. */
export function createProvider(url: string, config: Config, logger: Logger): TracerProvider {
  const exporter = new OTLPTraceExporter({
    url,
    headers: parseKeyPairsIntoRecord(config.OTEL_EXPORTER_OTLP_HEADERS),
    timeoutMillis: EXPORT_TIMEOUT_MS,
  });
  const service = { 'service.name': config.OTEL_SERVICE_NAME, 'service.version': VERSION };
  return new TracerProvider({
    resource: defaultResource()
      .merge(detectResources({ detectors: [envDetector] }))
      .merge(resourceFromAttributes(service)),
    sampler: samplerOf(config),
    spanProcessors: [new BatchSpanProcessor({ exporter: reporting(exporter, logger) })],
  });
}
