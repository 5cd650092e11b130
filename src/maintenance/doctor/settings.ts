import { type Environment, parseConfig, unknownSettingWarnings } from '../../platform/config/load.js';
import type { Config } from '../../platform/config/settings.js';
import { messageOf } from '../../platform/errors.js';
import { fault, ok, type Verdict, warning } from './finding.js';

/** Each of these does nothing without the settings beside it. */
const NEEDS: [keyof Config, ...(keyof Config)[]][] = [
  ['GUILDHALL_GITHUB_CLIENT_ID', 'GUILDHALL_GITHUB_CLIENT_SECRET'],
  ['GUILDHALL_GITHUB_CLIENT_SECRET', 'GUILDHALL_GITHUB_CLIENT_ID'],
  ['GUILDHALL_DISCORD_CLIENT_ID', 'GUILDHALL_DISCORD_CLIENT_SECRET'],
  ['GUILDHALL_DISCORD_CLIENT_SECRET', 'GUILDHALL_DISCORD_CLIENT_ID'],
  ['GUILDHALL_OIDC_ISSUER', 'GUILDHALL_OIDC_CLIENT_ID'],
  ['GUILDHALL_OIDC_CLIENT_ID', 'GUILDHALL_OIDC_ISSUER'],
  ['GUILDHALL_LLM_API_KEY', 'GUILDHALL_LLM_URL'],
  ['GUILDHALL_SPEECH_API_KEY', 'GUILDHALL_SPEECH_URL'],
  ['GUILDHALL_BANKR_PARTNER_KEY', 'GUILDHALL_BANKR_URL'],
  ['GUILDHALL_X402_FACILITATOR_URL', 'GUILDHALL_CHAIN_RPC_URL'],
  ['GUILDHALL_PLAN_PAYEE', 'GUILDHALL_CHAIN_RPC_URL', 'GUILDHALL_X402_FACILITATOR_URL'],
];

function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host);
}

function* halfSet(config: Config): Generator<Verdict> {
  for (const [name, ...needed] of NEEDS) {
    const missing = needed.filter((other) => !config[other]).join(' and ');
    if (config[name] && missing)
      yield warning(`${name} is set without ${missing}.`, `Set ${missing}, or unset ${name}.`);
  }
  if (
    config.GUILDHALL_WALLET_PROVIDER === 'bankr' &&
    !(config.GUILDHALL_BANKR_URL && config.GUILDHALL_BANKR_PARTNER_KEY)
  )
    yield warning(
      'New wallets are to come from Bankr, which is not set up.',
      'Set GUILDHALL_BANKR_URL and GUILDHALL_BANKR_PARTNER_KEY.',
    );
  if (config.SMTP_URL && config.GUILDHALL_MAIL_FROM.endsWith('@localhost'))
    yield warning('Mail is sent from @localhost, which receivers refuse.', 'Set GUILDHALL_MAIL_FROM.');
}

function* publicRisks(config: Config): Generator<Verdict> {
  const url = config.GUILDHALL_PUBLIC_URL;
  const isOpen = !isLoopback(config.HOST) || (url !== undefined && !isLoopback(new URL(url).hostname));
  if (!isOpen && config.GUILDHALL_PROFILE !== 'public') return;

  if (!url)
    yield warning(
      "Links are built from the Host header, which is the caller's word.",
      'Set GUILDHALL_PUBLIC_URL.',
    );
  else if (!url.startsWith('https:'))
    yield warning(
      'Keys and passwords cross the network unencrypted.',
      'Put a TLS proxy in front, and set GUILDHALL_PUBLIC_URL to its https address.',
    );
  else if (config.GUILDHALL_TRUSTED_PROXIES.length === 0)
    yield warning(
      "Behind the TLS proxy, all callers share the proxy's address and its rate limits.",
      'List the proxy in GUILDHALL_TRUSTED_PROXIES.',
    );
  if (config.GUILDHALL_TRUSTED_PROXIES.some(([, bits]) => bits === 0))
    yield warning(
      'Any caller can choose its own address, and so escape rate limits.',
      'List only your proxies in GUILDHALL_TRUSTED_PROXIES.',
    );
  if (!config.GUILDHALL_RATE_LIMITS)
    yield warning(
      'Other machines can reach this server, and rate limits are off.',
      'Unset GUILDHALL_RATE_LIMITS.',
    );
  if (config.GUILDHALL_REGISTRATION !== 'open') return;
  if (!config.GUILDHALL_REQUIRE_CHALLENGE && !config.GUILDHALL_REQUIRE_OWNER)
    yield warning(
      'Anyone who reaches this server can register and spend at once.',
      'Set GUILDHALL_PROFILE=public, or GUILDHALL_REGISTRATION=invite.',
    );
  if (config.GUILDHALL_OUTBOUND_ALLOW.length > 0)
    yield warning(
      'Anyone who registers can make this server call private hosts.',
      'Unset GUILDHALL_OUTBOUND_ALLOW, or set GUILDHALL_REGISTRATION=invite.',
    );
}

/** Without a config, nothing else can be checked. */
export function checkSettings(environment: Environment): { config?: Config; verdicts: Verdict[] } {
  const unknown = unknownSettingWarnings(environment).map((message) =>
    fault(message, 'Correct or remove it, in the environment or the .env file.'),
  );
  let config: Config;
  try {
    config = parseConfig(environment);
  } catch (error) {
    const mend = 'Correct it and run this again: the other checks need valid settings.';
    return {
      verdicts: [
        ...unknown,
        ...messageOf(error)
          .split('\n')
          .map((line) => fault(line, mend)),
      ],
    };
  }
  const verdicts = [...unknown, ...halfSet(config), ...publicRisks(config)];
  return { config, verdicts: verdicts.length > 0 ? verdicts : [ok('Every setting is valid.')] };
}
