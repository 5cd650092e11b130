import * as oauth from 'openid-client';
import { ZodError } from 'zod';
import type { Config } from '../../platform/config/settings.js';
import { ApiError, messageOf } from '../../platform/errors.js';
import { discord } from './discord.js';
import { github } from './github.js';
import { oidc } from './oidc.js';
import type { Profile, Provider } from './provider.js';

const PROVIDERS = { github, discord, oidc };
export type ProviderId = keyof typeof PROVIDERS;

/** What must be remembered while a person is at the provider. */
export interface Attempt {
  provider: ProviderId;
  redirectUri: string;
  state: string;
  verifier: string;
  nonce?: string;
}

function missingSettings(config: Config, { settings }: Provider): string[] {
  return settings.filter((name) => !config[name]);
}

export function configuredProviders(config: Config): { id: string; name: string }[] {
  return Object.entries(PROVIDERS)
    .filter(([, provider]) => missingSettings(config, provider).length === 0)
    .map(([id, provider]) => ({ id, name: provider.label(config) }));
}

export function checkProvider(config: Config, id: string): ProviderId {
  if (!Object.hasOwn(PROVIDERS, id))
    throw new ApiError('NOT_FOUND', `The sign-in providers are ${Object.keys(PROVIDERS).join(', ')}.`);
  const provider = PROVIDERS[id as ProviderId];
  const missing = missingSettings(config, provider);
  if (missing.length === 0) return id as ProviderId;
  throw new ApiError(
    'NOT_CONFIGURED',
    `Sign-in with ${provider.label(config)} is off until the operator sets ${missing.join(' and ')}.`,
    { setting: missing[0] },
  );
}

function explain(label: string, error: unknown): ApiError {
  if (error instanceof oauth.AuthorizationResponseError && error.error === 'access_denied')
    return new ApiError(
      'FORBIDDEN',
      `The sign-in was declined at ${label}. Try again, or choose another way.`,
    );
  if (error instanceof oauth.AuthorizationResponseError || error instanceof oauth.ResponseBodyError) {
    return new ApiError(
      'UNAUTHENTICATED',
      `${label} refused the sign-in (${error.error.slice(0, 80)}). Try again, and tell the operator if it goes on.`,
    );
  }
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  const reason = error instanceof ZodError ? 'the profile has no id or name' : messageOf(cause).slice(0, 200);
  return new ApiError('UNAVAILABLE', `${label} gave no usable answer: ${reason}. Try again later.`);
}

async function withProvider<Result>(
  config: Config,
  id: ProviderId,
  work: (provider: Provider, connection: oauth.Configuration) => Promise<Result>,
): Promise<Result> {
  const provider = PROVIDERS[checkProvider(config, id)];
  try {
    return await work(provider, await provider.connect(config));
  } catch (error) {
    throw explain(provider.label(config), error);
  }
}

export function startAttempt(
  config: Config,
  id: ProviderId,
  redirectUri: string,
): Promise<{ url: string; attempt: Attempt }> {
  return withProvider(config, id, async ({ scope, isOpenId }, connection) => {
    const [state, verifier] = [oauth.randomState(), oauth.randomPKCECodeVerifier()];
    const nonce = isOpenId && oauth.randomNonce();
    const url = oauth.buildAuthorizationUrl(connection, {
      redirect_uri: redirectUri,
      state,
      code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      ...(scope && { scope }),
      ...(nonce && { nonce }),
    });
    return { url: url.href, attempt: { provider: id, redirectUri, state, verifier, nonce } };
  });
}

/** `query` is what the provider added to the redirect URI. The provider's tokens are not kept. */
export function finishAttempt(config: Config, attempt: Attempt, query: string): Promise<Profile> {
  return withProvider(config, attempt.provider, async (provider, connection) => {
    const callback = Object.assign(new URL(attempt.redirectUri), { search: query });
    // With no discovery there is no issuer to compare. A redirect URI for each provider prevents mix-ups instead.
    if (!provider.isOpenId) callback.searchParams.delete('iss');
    const tokens = await oauth.authorizationCodeGrant(connection, callback, {
      expectedState: attempt.state,
      pkceCodeVerifier: attempt.verifier,
      expectedNonce: attempt.nonce,
    });
    return provider.profile(connection, tokens);
  });
}
