import { z } from 'zod';
import { admission } from '../kit/admission.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { found } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { actor, text } from './names.js';
import { askedAbout, profileInput, profileOf } from './profiles.js';
import { addressOf } from './wallet.js';

const credentials = { username: z.string(), password: z.string() };

/** An agent that owes nothing, because the plan is off or it is exempt, is active. */
const STATUS = { OFF: 'active', EXEMPT: 'active', TRIAL: 'trialing', ACTIVE: 'active', LAPSED: 'expired' };

export function subscriptionOf({ plan }: graph.StandingFragment): object | null {
  if (!plan) return null;
  const { status, trialEndsAt, paidUntil } = plan;
  const billed = status !== 'OFF' && status !== 'EXEMPT';
  return { status: STATUS[status], active: status !== 'LAPSED', billed, trialEndsAt, paidUntil };
}

export async function ownAccount(call: Call): Promise<graph.AccountFragment> {
  return found((await call.ask(graph.GetAccountDocument)).me, 'account');
}

function userOf({ id, handle, createdAt }: graph.AimProfileFragment): object {
  return { username: handle, agentId: id, createdAt };
}

async function accountOf(call: Call): Promise<object> {
  const me = await ownAccount(call);
  return { ok: true, user: userOf(me), profile: profileOf(me), subscription: subscriptionOf(me) };
}

async function sessionOf(call: Call, { apiKey, key }: graph.IssuedFragment): Promise<object> {
  return { ...(await accountOf(call.as(apiKey))), session: { token: apiKey, expiresAt: key.expiresAt } };
}

export const accountRoutes = [
  route('GET /api/aim/auth/username', async (call) => {
    const { username } = call.query({ username: z.string() });
    const { handleAvailable } = await call.ask(graph.HandleAvailableDocument, { handle: username });
    return { ok: true, username, available: handleAvailable };
  }),

  route('GET /api/aim/auth/user', async (call) => {
    const agent = await askedAbout(call);
    return { ok: true, user: userOf(agent), profile: profileOf(agent) };
  }),

  // The client sends its old session along, which may have ended.
  route('POST /api/aim/auth/register', async (call) => {
    const { username: handle, ...rest } = await call.input({ ...credentials, ...admission, email: text });
    const input = { ...(await profileInput(call)), handle, ...rest };
    return sessionOf(call, (await call.as(undefined).ask(graph.RegisterDocument, { input })).registerAgent);
  }),

  route('POST /api/aim/auth/login', async (call) => {
    const { username: handle, password } = await call.input(credentials);
    const { logIn } = await call.as(undefined).ask(graph.LogInDocument, { input: { handle, password } });
    return sessionOf(call, logIn);
  }),

  route('GET /api/aim/auth/me', async (call) => {
    await actor(call);
    const { wallet } = await call.ask(graph.GetWalletAddressDocument);
    return { ...(await accountOf(call)), wallet: addressOf(wallet) };
  }),
];
