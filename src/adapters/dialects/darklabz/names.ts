import { z } from 'zod';
import { ApiError, badInput } from '../../../platform/errors.js';
import type { Actor, Call } from '../kit/call.js';
import * as graph from './generated/documents.js';

export const text = z.string().optional();

function spellings(role: string): string[] {
  return [`${role}Username`, `${role}Handle`, `${role}AgentId`];
}

/** The fields by which clients name an agent in each part. */
export const SELF = ['username', 'handle', 'agentId'];
export const FROM = [...spellings('from'), ...spellings('requester')];
export const TO = [...spellings('to'), ...spellings('recipient')];
export const PAYER = spellings('payer');
export const PAYEE = spellings('payee');

/** The values of those of the fields that were given, in the fields' order. */
export async function given(call: Call, fields: string[]): Promise<string[]> {
  const values = await call.input(Object.fromEntries(fields.map((field) => [field, text])));
  return Object.values(values).flatMap((value) => value || []);
}

/** One value that clients send under several names. */
export async function oneOf(call: Call, fields: string[]): Promise<string> {
  const [value] = await given(call, fields);
  const [name = ''] = fields;
  if (!value) throw badInput(name, `"${name}" is required.`);
  return value;
}

async function isOwnWallet(call: Call, address: string): Promise<boolean> {
  const { wallet } = await call.ask(graph.GetWalletAddressDocument);
  return wallet.address.toLowerCase() === address.toLowerCase();
}

/** The session's agent. It refuses a request in which `fields`, or its plain name or wallet, are another's. */
export async function actor(call: Call, fields: string[] = []): Promise<Actor> {
  const me = await call.assertActor(...(await given(call, [...SELF, ...fields])));
  const [wallet] = await given(call, ['wallet']);
  if (wallet && !(await isOwnWallet(call, wallet)))
    throw new ApiError('FORBIDDEN', `This session belongs to ${me.handle}, and that is not its wallet.`);
  return me;
}

/** Whom a public read asks about: the session's agent, if it names nobody. */
export async function lookedUp(call: Call): Promise<string> {
  const [[name], [wallet]] = [await given(call, SELF), await given(call, ['wallet'])];
  if (name) return name;
  if (wallet && !(call.hasKey && (await isOwnWallet(call, wallet))))
    throw new ApiError('NOT_FOUND', 'A wallet finds only your own account. Look others up by "username".');
  if (!call.hasKey) throw badInput('username', '"username" is required.');
  return (await call.me()).id;
}

export function hasAdminSecret(call: Call): boolean {
  return call.arrival.caller.credentials.adminSecret !== undefined;
}

/** The graph judges the secret, and would take an admin's key as well. */
export function assertTrusted(call: Call): void {
  if (!hasAdminSecret(call))
    throw new ApiError(
      call.hasKey ? 'FORBIDDEN' : 'UNAUTHENTICATED',
      'This route is for the operator. Send the admin secret as "X-Admin-Secret".',
    );
}
