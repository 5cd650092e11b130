import type { Tool } from '@modelcontextprotocol/server';
import type { OperationTool, Toolbox } from './tools.js';

const MAX_TERMS = 20;
const MAX_OTHER_MATCHES = 30;
const FILLER = new Set(['a', 'an', 'and', 'for', 'i', 'in', 'is', 'it', 'of', 'on', 'or', 'the', 'to']);

/** Words without their endings, so that "bounties" finds "bounty" and "claimed" finds "claim". */
function stems(text: string): Set<string> {
  const words =
    text
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  return new Set(
    words
      .filter((word) => !FILLER.has(word))
      .map((word) => word.replace(/(?<=.{3})(ies|ing|e[ds]?|s|y)$/, '')),
  );
}

interface Entry {
  tool: OperationTool;
  name: Set<string>;
  /** A word counts for most in the name, then in the domain, the description and the inputs. */
  weights: Map<string, number>;
}

function entryOf(tool: OperationTool): Entry {
  const { toolName, domain, description, inputs } = tool.operation;
  const inputText = inputs.map((input) => `${input.name} ${input.description}`).join(' ');
  const weights = new Map<string, number>();
  for (const [index, text] of [inputText, description, domain, toolName].entries())
    for (const stem of stems(text)) weights.set(stem, 2 ** index);
  return { tool, name: stems(toolName), weights };
}

function score({ name, weights }: Entry, terms: string[]): number {
  const sum = terms.reduce((total, term) => total + (weights.get(term) ?? 0), 0);
  // Of two names that hold the same terms, the one with fewer other words is meant.
  return sum + terms.filter((term) => name.has(term)).length / (name.size || 1);
}

export type Search = (query: string, first: number) => { tools: Tool[]; otherMatches: string[] };

export function buildSearch({ tools }: Toolbox): Search {
  const entries = [...tools.values()].map(entryOf);
  return (query, first) => {
    const terms = [...stems(query)].slice(0, MAX_TERMS);
    const ranked = entries
      .map((entry) => ({
        tool: entry.tool.full,
        score: entry.tool.full.name === query ? Infinity : score(entry, terms),
      }))
      .filter((match) => match.score > 0)
      .toSorted((one, other) => other.score - one.score)
      .map(({ tool }) => tool);
    return {
      tools: ranked.slice(0, first),
      otherMatches: ranked.slice(first, first + MAX_OTHER_MATCHES).map(({ name }) => name),
    };
  };
}
