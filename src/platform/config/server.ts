import { z } from 'zod';
import { type Network, parseNetwork } from '../networks.js';
import { commaSeparated, httpUrl, oneOf, onOrOff, wholeNumber } from './values.js';

export const serverSettings = {
  HOST: z
    .string()
    .default('127.0.0.1')
    .describe('The address to listen on. `0.0.0.0` opens the server to other machines.'),
  PORT: wholeNumber(0, 65_535).default(4000).describe('The port to listen on. `0` takes any free one.'),
  GUILDHALL_PUBLIC_URL: httpUrl
    .optional()
    .describe(
      "The address that links and documents name, in place of the request's `Host`. Set it behind a proxy.",
    ),
  GUILDHALL_TRUSTED_PROXIES: commaSeparated
    .refine((list) => list.every(parseNetwork), 'must list addresses or ranges, such as 10.0.0.0/8')
    .transform((list) => list.map(parseNetwork) as Network[])
    .default([])
    .describe('Addresses or ranges whose `X-Forwarded-For` is believed.'),
  GUILDHALL_ADMIN_SECRET: z
    .string()
    .min(16, 'must have at least 16 characters')
    .optional()
    .describe('At least 16 characters. Unset, one is generated in the data folder.'),
  GUILDHALL_SERVER_NAME: z
    .string()
    .default('Guildhall')
    .describe('The name that the console and `server` give.'),
  GUILDHALL_MOTD: z.string().optional().describe('The message of the day.'),
  GUILDHALL_CONSOLE_REMOTE_IMAGES: onOrOff
    .default(false)
    .describe('Whether the console shows images from other sites.'),
  GUILDHALL_DRAIN_DELAY_SECONDS: wholeNumber(0, 300)
    .default(0)
    .describe('How long a stopping node serves on while `/ready` fails.'),
  GUILDHALL_LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error', 'silent')
    .default('info')
    .describe('`debug`, `info`, `warn`, `error` or `silent`. `debug` adds a line for each request.'),
};
