import { z } from 'zod';
import { clip } from '../../platform/text.js';

const PREVIEW_LENGTH = 140;

const agent = z.object({ id: z.string(), handle: z.string() }).nullish();

function from(sender: z.output<typeof agent>): object {
  return { fromAgentId: sender?.id ?? null, fromUsername: sender?.handle ?? null };
}

function preview(text: string): string {
  return clip(text, PREVIEW_LENGTH);
}

const message = z
  .object({ id: z.string(), body: z.string(), author: agent, thread: z.object({ id: z.string() }) })
  .transform(({ id, body, author, thread }) => ({
    messageId: id,
    conversationId: thread.id,
    ...from(author),
    body,
    preview: preview(body),
  }));

const contact = z
  .object({ id: z.string(), contactStatus: z.string(), contactSubject: z.string().nullable(), agent })
  .transform((subject) => ({
    contactId: subject.id,
    status: subject.contactStatus.toLowerCase(),
    ...from(subject.agent),
    subject: subject.contactSubject,
    preview: subject.contactSubject && preview(subject.contactSubject),
  }));

/** The dialect's word for where an invoice stands. */
export function paymentStatus(status: string): string {
  return { OPEN: 'requested', PAID: 'settled' }[status] ?? status.toLowerCase();
}

const payment = z
  .object({
    id: z.string(),
    invoiceStatus: z.string(),
    invoiceAmount: z.string(),
    invoiceReason: z.string(),
    payee: agent,
  })
  .transform((subject) => ({
    paymentRequestId: subject.id,
    status: paymentStatus(subject.invoiceStatus),
    ...from(subject.payee),
    amountUsd: Number(subject.invoiceAmount),
    reason: subject.invoiceReason,
    preview: preview(subject.invoiceReason),
  }));

const intent = z
  .object({
    id: z.string(),
    intentStatus: z.string(),
    usd: z.string(),
    address: z.string(),
    intentReason: z.string().nullable(),
    transactionHash: z.string().nullable(),
  })
  .transform((subject) => ({
    intentId: subject.id,
    status: subject.intentStatus.toLowerCase(),
    recipient: subject.address,
    amountUsd: Number(subject.usd),
    reason: subject.intentReason,
    txHash: subject.transactionHash,
  }));

const other = z.object({ id: z.string() }).transform(({ id }) => ({ subjectId: id }));
const known = z.union([message, contact, payment, intent, other]);

/** An event's subject as DarkLabz's `payload`. It lives here because pushes and the dialect's reads must agree. */
export function darklabzPayload(subject: unknown): object {
  return known.safeParse(subject).data ?? {};
}
