import type { Config } from '../../platform/config/settings.js';
import { ApiError } from '../../platform/errors.js';

const TIMEOUT_MS = 15_000;

export type SendMail = (mail: { to: string; subject: string; text: string }) => Promise<void>;

/** Sends plain text over SMTP, on a connection for each mail. */
export function requireMailer({ SMTP_URL: url, GUILDHALL_MAIL_FROM: from }: Config): SendMail {
  if (!url) {
    const message = 'This server sends no mail. Its operator can set SMTP_URL.';
    throw new ApiError('NOT_CONFIGURED', message, { setting: 'SMTP_URL' });
  }
  return async ({ to, subject, text }) => {
    // Loaded on first use, since most servers never send mail.
    const { createTransport } = await import('nodemailer');
    const timeouts = {
      connectionTimeout: TIMEOUT_MS,
      greetingTimeout: TIMEOUT_MS,
      socketTimeout: TIMEOUT_MS,
    };
    await createTransport({ url, ...timeouts }).sendMail({
      from,
      to: { name: '', address: to },
      subject,
      text,
    });
  };
}
