import { z } from 'zod';
import { RpcError } from './errors.js';

const id = z.string().min(1);
/** Protocol Buffers write an absent string as an empty one. */
const optionalText = z
  .string()
  .nullish()
  .transform((text) => text || undefined);
const historyLength = z.int().min(0).nullish();
const metadata = z.object({ budget: z.union([z.string(), z.number()]).nullish() }).nullish();

const part = z
  .object({
    text: z.string().optional(),
    raw: z.string().optional(),
    url: z.url().optional(),
    data: z.unknown().optional(),
    filename: optionalText,
    mediaType: optionalText,
  })
  .refine(
    ({ text, raw, url, data }) => [text, raw, url, data].filter((held) => held !== undefined).length === 1,
    'A part has exactly one of "text", "raw", "url" and "data"',
  );

const pushConfig = z.object({
  id: optionalText,
  url: z.string(),
  token: optionalText,
  authentication: z.object({ scheme: id, credentials: optionalText }).nullish(),
});

export const PARAMS = {
  send: z.object({
    message: z.object({
      messageId: id,
      role: z.literal(['ROLE_USER', 1], 'A client sends as ROLE_USER'),
      taskId: optionalText,
      contextId: optionalText,
      parts: z.array(part).min(1).max(25),
      metadata,
    }),
    configuration: z
      .object({
        returnImmediately: z.boolean().nullish(),
        historyLength,
        taskPushNotificationConfig: pushConfig.nullish(),
      })
      .nullish(),
    metadata,
  }),
  task: z.object({ id, historyLength }),
  list: z.object({
    contextId: optionalText,
    status: optionalText,
    pageSize: z.int().min(1).max(100).nullish(),
    pageToken: optionalText,
    historyLength,
    statusTimestampAfter: optionalText,
    includeArtifacts: z.boolean().nullish(),
  }),
  newPushConfig: pushConfig.extend({ taskId: id }),
  pushConfig: z.object({ taskId: id, id }),
  pushConfigs: z.object({ taskId: id }),
};

export type Part = z.infer<typeof part>;
export type PushConfig = z.infer<typeof pushConfig>;
export type SendParams = z.infer<typeof PARAMS.send>;

export function read<Shape>(schema: z.ZodType<Shape>, params: unknown): Shape {
  const { data, error } = schema.safeParse(params ?? {});
  if (!error) return data;
  const faults = error.issues
    .slice(0, 3)
    .map(({ path, message }) => `${['params', ...path].join('.')}: ${message}.`);
  throw new RpcError('INVALID_PARAMS', faults.join(' '));
}
