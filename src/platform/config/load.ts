import { readFileSync } from 'node:fs';
import { codeOf, messageOf, StartupError } from '../errors.js';
import { decodeText, didYouMean } from '../text.js';
import { parseEnvFile } from './env-file.js';
import { CLIENT_SETTINGS, type Config, configuration, settings } from './settings.js';

export type Environment = Record<string, string | undefined>;

const NAMES = [...Object.keys(settings.shape), ...CLIENT_SETTINGS];

function readEnvFile(path: string): Environment {
  try {
    return parseEnvFile(decodeText(readFileSync(path)), NAMES);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return {};
    throw new StartupError(`Cannot read ${path}: ${messageOf(error)}.`);
  }
}

function withoutBlanks(environment: Environment): Environment {
  const trimmed = Object.entries(environment).map(([name, value]) => [name, value?.trim()]);
  return Object.fromEntries(trimmed.filter(([, value]) => value));
}

/** The process's environment over the working folder's `.env` file. A blank value counts as unset. */
export function readEnvironment(): Environment {
  return { ...withoutBlanks(readEnvFile('.env')), ...withoutBlanks(process.env) };
}

/** Checks every setting and names all the bad ones at once. Values are never echoed: some are secrets. */
export function parseConfig(environment: Environment): Config {
  const parsed = configuration.safeParse(environment);
  if (parsed.success) return parsed.data;
  throw new StartupError(
    parsed.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join('\n'),
  );
}

/** One warning for each `GUILDHALL_` name that is no setting. */
export function unknownSettingWarnings(environment: Environment): string[] {
  return Object.keys(environment)
    .filter((name) => /^GUILDHALL_/i.test(name) && !NAMES.includes(name))
    .map((name) => `${name} is not a setting and is ignored.${didYouMean(name, NAMES)}`);
}
