import type { CallToolResult } from '@modelcontextprotocol/server';
import { parse } from 'graphql';
import type { Caller } from '../../gateway/caller.js';
import { publicUrl } from '../../gateway/http/address.js';
import type { Config } from '../../platform/config/settings.js';
import { ApiError } from '../../platform/errors.js';
import type { Asker } from '../ask.js';

export const RESOURCE_METADATA_PATH = '/.well-known/oauth-protected-resource/mcp';

const NOTHING = parse('{ __typename }');

export function hasCredentials({ credentials, session }: Caller): boolean {
  return Boolean(credentials.apiKey ?? credentials.adminSecret ?? session);
}

/** The `WWW-Authenticate` header on which a hosted client begins to sign in, or refreshes its token. */
export function challengeFor(config: Config, caller: Caller): string {
  const metadata = `resource_metadata="${publicUrl(config, caller.request)}${RESOURCE_METADATA_PATH}"`;
  return `Bearer ${metadata}${caller.credentials.apiKey ? ', error="invalid_token"' : ''}`;
}

/** Says why the caller's credentials are wrong or have expired, if so. */
export async function credentialFault({ gateway, caller }: Asker): Promise<ApiError | undefined> {
  if (!hasCredentials(caller)) return undefined;
  const { errors: [error] = [] } = await gateway.execute({ document: NOTHING, variables: {}, caller });
  return error?.extensions.code === 'UNAUTHENTICATED'
    ? new ApiError('UNAUTHENTICATED', error.message)
    : undefined;
}

/** The refusal in a tool's result, if signing in would cure it. It would not where the caller's key is good. */
export async function signInRefusal(
  asker: Asker,
  { isError, content: [first] }: CallToolResult,
): Promise<ApiError | undefined> {
  if (!isError || first?.type !== 'text') return undefined;
  const { message, ...details } = (JSON.parse(first.text) as { error: Record<'code' | 'message', string> })
    .error;
  if (details.code !== 'UNAUTHENTICATED') return undefined;
  if (hasCredentials(asker.caller) && !(await credentialFault(asker))) return undefined;
  return new ApiError('UNAUTHENTICATED', message, details);
}
