import type * as oauth from 'openid-client';
import type { Config } from '../../platform/config/settings.js';

export const TIMEOUT_SECONDS = 10;

/** Who a provider says that a person is. */
export interface Profile {
  /** The provider's own address, within which `subject` is unique and never reassigned. */
  issuer: string;
  subject: string;
  username?: string | null;
  name?: string | null;
}

export type Tokens = Awaited<ReturnType<typeof oauth.authorizationCodeGrant>>;

export interface Provider {
  label(config: Config): string;
  /** It is configured when all of these are set. */
  settings: (keyof Config)[];
  scope?: string;
  isOpenId?: true;
  connect(config: Config): oauth.Configuration | Promise<oauth.Configuration>;
  profile(connection: oauth.Configuration, tokens: Tokens): Promise<Profile>;
}
