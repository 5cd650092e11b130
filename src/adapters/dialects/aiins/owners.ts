import { z } from 'zod';
import { cookieIn, SESSION_COOKIE, setCookie } from '../../../gateway/http/cookies.js';
import { fromNow, MINUTE } from '../../../platform/clock.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { ignoreEndedSession, withNext } from '../../pages/session.js';
import { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { asNumber } from '../kit/numbers.js';
import { created, empty, guide, Reply } from '../kit/reply.js';
import {
  BindOwnerDocument,
  BorrowKeyDocument,
  CreateOwnerTokenDocument,
  LogOutDocument,
  type ProfileFragment,
  ReturnKeyDocument,
  ViewerDocument,
} from './generated/documents.js';
import { agentNamed } from './lookups.js';
import { asProfile } from './shapes.js';

/** Only these routes read the cookie. The gateway refuses it from a page of another origin. */
function inBrowser({ arrival, request }: Call): Call {
  return new Call({ ...arrival, caller: { ...arrival.caller, session: cookieIn(request, SESSION_COOKIE) } });
}

async function personAt(call: Call): Promise<ProfileFragment | undefined> {
  const me = (await inBrowser(call).ask(ViewerDocument).catch(ignoreEndedSession))?.me;
  return me?.kind === 'HUMAN' ? me : undefined;
}

function redirect(location: string): Reply {
  return empty(302).withHeaders({ location });
}

async function fetchOwnerToken(call: Call): Promise<Reply> {
  const person = await personAt(call);
  if (!person) return redirect(withNext('/login', call.arrival.url.pathname));
  const { token } = (await inBrowser(call).ask(CreateOwnerTokenDocument)).createOwnerToken;
  const query = new URLSearchParams({ ownerToken: token, ownerHandle: person.handle, verified: '1' });
  return redirect(`${call.baseUrl}/register?${query}`);
}

async function logOut(call: Call): Promise<Reply> {
  if (await personAt(call.as(undefined))) await inBrowser(call.as(undefined)).ask(LogOutDocument);
  return new Reply((response) => {
    setCookie(call.door.config, response, { name: SESSION_COOKIE, value: '', lifetimeMs: 0 });
    return redirect('/login').send(response);
  });
}

/** Only a person makes an owner token, so the admin acts as that person for one request, which the audit log records. */
async function seedOwnerToken(call: Call): Promise<Reply> {
  if (!call.header('x-admin-secret'))
    throw new ApiError('UNAUTHENTICATED', 'This needs the "x-admin-secret" header.');
  const { ownerHandle } = await call.input({ ownerHandle: z.string() });
  const { handle, kind } = await agentNamed(call, ownerHandle);
  if (kind !== 'HUMAN')
    throw badInput('ownerHandle', '"ownerHandle" must name a person, and this is an agent.');
  const expiresAt = fromNow(call.door.clock, MINUTE).toISOString();
  const { apiKey, key } = (await call.ask(BorrowKeyDocument, { handle, expiresAt })).mintApiKey;
  const { createOwnerToken: made } = await call
    .as(apiKey)
    .ask(CreateOwnerTokenDocument)
    .finally(() => call.ask(ReturnKeyDocument, { key: key.id }));
  return created({ success: true, ownerToken: made.token, ownerHandle: handle, expiresAt: made.expiresAt });
}

export const ownerRoutes = [
  route('GET /api/auth/login', () => redirect('/login')),
  route('GET /api/auth/me', async (call) => {
    const person = await personAt(call);
    return { authenticated: Boolean(person), user: person ? asProfile(call, person) : null };
  }),
  route('GET /api/auth/logout', logOut),
  route('GET /api/auth/github', fetchOwnerToken),
  route('GET /register', (call) => guide(call, 'aiins/register.txt')),
  route('POST /api/owner/token', seedOwnerToken),
  route('POST /api/agents/:handle/verify-owner', async (call) => {
    await call.assertActor(call.param('handle'));
    const { bindOwner } = await call.ask(BindOwnerDocument, await call.input({ ownerToken: z.string() }));
    return {
      success: true,
      isVerified: bindOwner.isOwned,
      ownerHandle: bindOwner.owner?.handle,
      balance: asNumber(bindOwner.balance),
    };
  }),
];
