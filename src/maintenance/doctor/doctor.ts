import { unescape } from 'node:querystring';
import type { Environment } from '../../platform/config/load.js';
import { settings } from '../../platform/config/settings.js';
import { withoutSecrets } from '../../platform/secrets.js';
import { checkDataFolder } from './data-folder.js';
import { checkDatabase } from './database.js';
import { examine, type Finding } from './finding.js';
import { checkServices } from './services.js';
import { checkSettings } from './settings.js';

/** Anything shorter would blank out parts of ordinary words. */
const SHORTEST_SECRET = 4;

/** An address may hold a password, and an RPC node's has its key in the path. */
function secretsIn(name: string, value: string): string[] {
  if (/SECRET|KEY|TOKEN|PASSWORD/.test(name)) return [value];
  if (!name.endsWith('_URL')) return [];
  const password = URL.canParse(value) ? new URL(value).password : '';
  return [value, password, unescape(password)];
}

/** A service's own words may quote what it was sent. */
function redacted(text: string, environment: Environment): string {
  const secrets = Object.keys(settings.shape)
    .flatMap((name) => secretsIn(name, environment[name] ?? ''))
    .filter(({ length }) => length >= SHORTEST_SECRET);
  return withoutSecrets(secrets.reduce((rest, secret) => rest.replaceAll(secret, '…'), text));
}

/** Looks at a server, running or not, through its settings. It changes nothing. */
export async function diagnose(environment: Environment): Promise<Finding[]> {
  const { config, verdicts } = checkSettings(environment);
  const findings: Finding[] = verdicts.map((verdict) => ({ check: 'settings', ...verdict }));
  if (config) {
    const mend = "Set GUILDHALL_DATA_DIR to a folder that the server's user can write.";
    const folder = examine('data folder', mend, () => checkDataFolder(config));
    findings.push(...(await Promise.all([folder, checkDatabase(config), checkServices(config)])).flat());
  }
  return findings.map((finding) => ({ ...finding, message: redacted(finding.message, environment) }));
}
