import { z } from 'zod';
import { httpUrl, oneOf, onOrOff } from './values.js';

const SHARE = 'must be a number from 0 to 1';

export const monitoringSettings = {
  GUILDHALL_METRICS_TOKEN: z
    .string()
    .min(16, 'must have at least 16 characters')
    .optional()
    .describe('A bearer token that opens `/metrics` and nothing else. At least 16 characters.'),
  GUILDHALL_METRICS_PUBLIC: onOrOff.default(false).describe('Whether anyone may read `/metrics`.'),
  OTEL_EXPORTER_OTLP_ENDPOINT: httpUrl
    .optional()
    .describe('Turns traces on. They go to `/v1/traces` under this address, as OTLP over HTTP.'),
  OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: httpUrl
    .optional()
    .describe('The same, as the whole address. It wins when both are set.'),
  OTEL_EXPORTER_OTLP_HEADERS: z
    .string()
    .optional()
    .describe('Headers for the collector, as `name=value,name=value`.'),
  OTEL_SERVICE_NAME: z.string().default('guildhall').describe('The service that spans belong to.'),
  OTEL_TRACES_SAMPLER: oneOf(
    'always_on',
    'always_off',
    'traceidratio',
    'parentbased_always_on',
    'parentbased_always_off',
    'parentbased_traceidratio',
  )
    .default('parentbased_always_on')
    .describe(
      "`always_on`, `always_off` or `traceidratio`. With `parentbased_` before it, a caller's `traceparent` decides.",
    ),
  OTEL_TRACES_SAMPLER_ARG: z
    .string()
    .transform(Number)
    .pipe(z.number(SHARE).min(0, SHARE).max(1, SHARE))
    .default(1)
    .describe('The share of traces that `traceidratio` keeps.'),
};
