import type { z } from 'zod';
import { SETTING_GROUPS } from '../../src/platform/config/settings.js';
import { table } from '../support/markdown.js';

/** As it would be written in the environment, or in words where it is worked out. Empty if there is none. */
function defaultOf(setting: z.ZodType): string {
  const inWords = setting.meta()?.unset;
  if (typeof inWords === 'string') return inWords;
  const value = setting.parse(undefined) ?? '';
  const text = typeof value === 'boolean' ? (value ? 'on' : 'off') : [value].flat().join(', ');
  return text && `\`${text}\``;
}

function rowOf([name, setting]: [string, z.ZodType]): string[] {
  if (!setting.description) throw new Error(`The setting ${name} needs a description.`);
  return [`\`${name}\``, defaultOf(setting), setting.description];
}

export function settingsTables(): string {
  return Object.entries(SETTING_GROUPS)
    .map(([heading, group]) => {
      const rows = Object.entries<z.ZodType>(group).map(rowOf);
      return `## ${heading}\n\n${table(['Setting', 'Default', 'Meaning'], rows)}`;
    })
    .join('\n\n');
}
