import type { Hex } from 'viem';
import { z } from 'zod';
import { badInput } from '../../platform/errors.js';

function hex(pattern: RegExp, what: string): z.ZodType<Hex, string> {
  return z
    .string()
    .regex(pattern, `expected ${what}`)
    .transform((text) => text.toLowerCase() as Hex);
}

const address = hex(/^0x[0-9a-fA-F]{40}$/, 'an address');
const integer = z.string().regex(/^\d{1,77}$/, 'expected a whole number, as text');

const payload = z.object({
  signature: hex(/^0x([0-9a-fA-F]{2}){1,4096}$/, 'a signature in hex'),
  authorization: z.object({
    from: address,
    to: address,
    value: integer,
    validAfter: integer,
    validBefore: integer,
    nonce: hex(/^0x[0-9a-fA-F]{64}$/, '32 bytes in hex'),
  }),
});

const offer = z.object({
  x402Version: z.literal(2),
  accepted: z.object({
    scheme: z.string(),
    network: z.string(),
    asset: address,
    amount: integer,
    payTo: address,
    extra: z.object({ invoice: z.string() }),
  }),
  payload,
});

/** One way to pay, in x402's "exact" scheme. */
export type Requirements = {
  scheme: 'exact';
  network: `eip155:${number}`;
  asset: Hex;
  amount: string;
  payTo: string;
  maxTimeoutSeconds: number;
  extra: { name: string; version: string; invoice: string };
};

/** A payer's signed authorization, with this server's own terms in place of the payer's copy. */
export type Payment = { x402Version: 2; accepted: Requirements; payload: z.infer<typeof payload> };

/** Reads an x402 PaymentPayload, and refuses one that differs from `terms` in what it states or what it signs. */
export function readPayment(input: unknown, terms: Requirements): Payment {
  const parsed = offer.safeParse(input);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const where = ['payment', ...(issue?.path ?? [])].join('.');
    throw badInput(
      'payment',
      `This is no x402 version 2 payment by EIP-3009. At ${where}: ${issue?.message}.`,
    );
  }
  const { accepted, payload: signed } = parsed.data;
  const checks: [what: string, wanted: string, ...given: string[]][] = [
    ['invoice', terms.extra.invoice, accepted.extra.invoice],
    ['scheme', terms.scheme, accepted.scheme],
    ['network', terms.network, accepted.network],
    ['asset', terms.asset, accepted.asset],
    ['amount', terms.amount, accepted.amount, signed.authorization.value],
    ['payee', terms.payTo, accepted.payTo, signed.authorization.to],
  ];
  for (const [what, wanted, ...given] of checks) {
    if (given.some((value) => value !== wanted.toLowerCase()))
      throw badInput(
        'payment',
        `The payment has the wrong ${what}: it must be ${wanted}. Nothing was charged.`,
      );
  }
  return { x402Version: 2, accepted: terms, payload: signed };
}
