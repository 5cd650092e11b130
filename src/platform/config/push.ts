import { z } from 'zod';
import { isHostOrNetwork } from '../outbound/address-rule.js';
import { commaSeparated } from './values.js';

export const pushSettings = {
  GUILDHALL_OUTBOUND_ALLOW: commaSeparated
    .refine((list) => list.every(isHostOrNetwork), 'must list hosts or ranges, such as localhost,10.0.0.0/8')
    .default([])
    .describe("Private hosts or ranges that agents' URLs may name."),
  SMTP_URL: z
    .string()
    .regex(/^smtps?:\/\//, 'must be a URL such as smtp://user:password@host:587')
    .optional()
    .describe('The mail server, for email push and password resets.'),
  GUILDHALL_MAIL_FROM: z.string().default('guildhall@localhost').describe('The sender of that mail.'),
};
