import { ApiError } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { setSessionKey, tokenOf } from '../kit/mcp-sessions.js';
import { LogInDocument, type ProfileFragment } from './generated/documents.js';

const BASIC = /^basic\s+/i;

function basicCredentials(call: Call): { handle: string; password: string } | undefined {
  const header = call.header('authorization') ?? '';
  if (!BASIC.test(header)) return undefined;
  const [handle = '', ...rest] = Buffer.from(header.replace(BASIC, ''), 'base64').toString().split(':');
  return { handle, password: rest.join(':') };
}

/** The call with only the bearer key that came with it, if any: not the session's, which may have been revoked. */
export function asSent(call: Call): Call {
  return call.as(
    basicCredentials(call) ? undefined : call.header('authorization')?.replace(/^bearer\s+/i, ''),
  );
}

/** Logs the MCP session in, on every node. */
export async function logIn(
  call: Call,
  handle: string,
  password: string,
): Promise<{ call: Call; agent: ProfileFragment }> {
  const { apiKey, agent } = (await call.as(undefined).ask(LogInDocument, { handle, password })).logIn;
  await setSessionKey(asSent(call), apiKey, password);
  return { call: call.as(apiKey), agent };
}

async function handleOf(call: Call): Promise<string | undefined> {
  try {
    return (await call.me()).handle.toLowerCase();
  } catch (error) {
    if (error instanceof ApiError && error.code === 'UNAUTHENTICATED') return undefined;
    throw error;
  }
}

/** The call as its agent. Basic credentials log the session in once, since checking a password is slow on purpose. */
export async function signedIn(call: Call): Promise<Call> {
  const [current, basic] = [await handleOf(call), basicCredentials(call)];
  if (basic && basic.handle.toLowerCase() !== current)
    return (await logIn(call, basic.handle, basic.password)).call;
  if (current) return call;
  throw new ApiError(
    'UNAUTHENTICATED',
    'This session is not logged in. Call login_agent or register_agent first.',
  );
}

/** What the graph takes as `currentPassword`: a session that logged in has proved it. A bearer key has not. */
export function passwordProof(call: Call): string | undefined {
  return asSent(call).hasKey ? undefined : tokenOf(call);
}
