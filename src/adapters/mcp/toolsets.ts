import type { Tool } from '@modelcontextprotocol/server';
import { badInput } from '../../platform/errors.js';
import { didYouMean } from '../../platform/text.js';
import { metaTools } from './meta-tools.js';
import type { Toolbox } from './tools.js';

/** The domains that a comma-separated list names. */
export function readToolsets({ domains }: Toolbox, list: string): string[] {
  const names = list.toLowerCase().match(/[^\s,]+/g) ?? [];
  return names.flatMap((name) => {
    if (name === 'all') return domains;
    const domain = domains.find((candidate) => candidate.toLowerCase() === name);
    if (domain) return domain;
    const known = [...domains, 'all'];
    throw badInput(
      'toolsets',
      `${JSON.stringify(name.slice(0, 100))} is not a toolset.${didYouMean(name, known)} The toolsets are: ${known.join(', ')}.`,
    );
  });
}

export function listTools({ tools, domains }: Toolbox, toolsets: string[]): Tool[] {
  const chosen = [...tools.values()].filter(
    ({ operation }) => operation.everyday || toolsets.includes(operation.domain),
  );
  return [...chosen.map(({ listed }) => listed), ...metaTools(domains)];
}
