import { INVALID_PARAMS, ProtocolError, type Tool } from '@modelcontextprotocol/server';
import { didYouMean } from '../../platform/text.js';
import { metaTools } from './meta-tools.js';
import type { Toolbox } from './tools.js';

/** The domains that a comma-separated list names. */
function readToolsets({ domains }: Toolbox, list: string): string[] {
  const names = list.toLowerCase().match(/[^\s,]+/g) ?? [];
  return names.flatMap((name) => {
    if (name === 'all') return domains;
    const domain = domains.find((candidate) => candidate.toLowerCase() === name);
    if (domain) return domain;
    const known = [...domains, 'all'];
    throw new ProtocolError(
      INVALID_PARAMS,
      `${JSON.stringify(name.slice(0, 100))} is not a toolset.${didYouMean(name, known)} The toolsets are: ${known.join(', ')}.`,
    );
  });
}

/** An unknown toolset is refused here and not on connecting, where clients hide the reason. */
export function listTools(toolbox: Toolbox, list: string): Tool[] {
  const { tools, domains } = toolbox;
  const toolsets = readToolsets(toolbox, list);
  const chosen = [...tools.values()].filter(
    ({ operation }) => operation.everyday || toolsets.includes(operation.domain),
  );
  return [...chosen.map(({ listed }) => listed), ...metaTools(domains)];
}
