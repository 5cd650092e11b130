import type { Config } from '../../platform/config/settings.js';
import { examine, type Finding, type Verdict } from './finding.js';
import * as probes from './probes.js';

interface Service {
  name: string;
  /** It is called only when this is set. */
  setting: keyof Config;
  mend: string;
  probe(value: string, config: Config): Promise<Verdict>;
}

const SERVICES: Service[] = [
  {
    name: 'Redis',
    setting: 'REDIS_URL',
    mend: 'Start Redis, or correct REDIS_URL.',
    probe: probes.probeRedis,
  },
  {
    name: 'S3',
    setting: 'GUILDHALL_S3_URL',
    mend: 'Check GUILDHALL_S3_URL, the region and the key, which must also be allowed to list the bucket.',
    probe: (_, config) => probes.probeBucket(config),
  },
  {
    name: 'mail',
    setting: 'SMTP_URL',
    mend: 'Check the host, port, user and password in SMTP_URL.',
    probe: probes.probeMail,
  },
  {
    name: 'subgraphs',
    setting: 'GUILDHALL_SUBGRAPHS',
    mend: 'Start the subgraph, or correct GUILDHALL_SUBGRAPHS. "guildhall compose" tries a changed schema.',
    probe: (_, config) => probes.probeSubgraphs(config),
  },
  {
    name: 'chain',
    setting: 'GUILDHALL_CHAIN_RPC_URL',
    mend: 'Set GUILDHALL_CHAIN_RPC_URL to a working node of GUILDHALL_CHAIN.',
    probe: (_, config) => probes.probeChain(config),
  },
  {
    name: 'facilitator',
    setting: 'GUILDHALL_X402_FACILITATOR_URL',
    mend: 'Set GUILDHALL_X402_FACILITATOR_URL to a working facilitator for GUILDHALL_CHAIN.',
    probe: probes.probeFacilitator,
  },
  {
    name: 'Bankr',
    setting: 'GUILDHALL_BANKR_URL',
    mend: 'Check GUILDHALL_BANKR_URL.',
    probe: probes.probeAddress,
  },
  {
    name: 'model',
    setting: 'GUILDHALL_LLM_URL',
    mend: 'Check GUILDHALL_LLM_URL and GUILDHALL_LLM_API_KEY.',
    probe: (url, config) =>
      probes.probeModels(url, config.GUILDHALL_LLM_API_KEY, config.GUILDHALL_LLM_MODELS),
  },
  {
    name: 'speech',
    setting: 'GUILDHALL_SPEECH_URL',
    mend: 'Check GUILDHALL_SPEECH_URL and GUILDHALL_SPEECH_API_KEY.',
    probe: (url, config) =>
      probes.probeModels(url, config.GUILDHALL_SPEECH_API_KEY, [config.GUILDHALL_SPEECH_MODEL]),
  },
  {
    name: 'espeak-ng',
    setting: 'GUILDHALL_ESPEAK_COMMAND',
    mend: 'Install espeak-ng, or correct GUILDHALL_ESPEAK_COMMAND.',
    probe: probes.probeEspeak,
  },
  {
    name: 'GitHub',
    setting: 'GUILDHALL_GITHUB_CLIENT_ID',
    mend: "Check GUILDHALL_GITHUB_URL, and this machine's way out.",
    probe: (_, config) => probes.probeAddress(config.GUILDHALL_GITHUB_URL),
  },
  {
    name: 'Discord',
    setting: 'GUILDHALL_DISCORD_CLIENT_ID',
    mend: "Check GUILDHALL_DISCORD_URL, and this machine's way out.",
    probe: (_, config) => probes.probeAddress(config.GUILDHALL_DISCORD_URL),
  },
  {
    name: 'OpenID',
    setting: 'GUILDHALL_OIDC_ISSUER',
    mend: 'Set GUILDHALL_OIDC_ISSUER to the issuer that the provider names, and GUILDHALL_OIDC_CLIENT_ID.',
    probe: (_, config) => probes.probeOpenId(config),
  },
];

export async function checkServices(config: Config): Promise<Finding[]> {
  const findings = SERVICES.map(({ name, setting, mend, probe }) => {
    const value = String(config[setting] ?? '');
    return value ? examine(name, mend, () => probe(value, config)) : [];
  });
  return (await Promise.all(findings)).flat();
}
