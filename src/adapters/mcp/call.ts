import type { CallToolResult } from '@modelcontextprotocol/server';
import type { Caller } from '../../gateway/caller.js';
import type { Gateway } from '../../gateway/gateway.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { didYouMean } from '../../platform/text.js';
import { readInput } from '../catalog/lenient-input.js';
import { runOperation } from '../catalog/run.js';
import { agentTextPaths } from './agent-text.js';
import {
  CALL_INPUTS,
  CALL_TOOL,
  DEFAULT_MATCHES,
  MAX_MATCHES,
  SEARCH_INPUTS,
  SEARCH_TOOLS,
} from './meta-tools.js';
import { failure, success } from './results.js';
import type { Search } from './search.js';
import type { Toolbox } from './tools.js';

/** What serves one request. */
export interface Session {
  gateway: Gateway;
  toolbox: Toolbox;
  search: Search;
  caller: Caller;
}

function requiredText(field: string, value: unknown): string {
  if (typeof value !== 'string' || !value.trim()) throw badInput(field, `"${field}" is required, as text.`);
  return value.trim();
}

function searchTools({ search }: Session, input: unknown): CallToolResult {
  const given = readInput(SEARCH_INPUTS, input);
  const first = given.first ?? DEFAULT_MATCHES;
  if (typeof first !== 'number' || !Number.isInteger(first) || first < 0 || first > MAX_MATCHES)
    throw badInput('first', `"first" must be a whole number from 0 to ${MAX_MATCHES}.`);
  return success(search(requiredText('query', given.query), first));
}

async function runTool(session: Session, name: string, input: unknown): Promise<CallToolResult> {
  if (name === SEARCH_TOOLS) return searchTools(session, input);
  const { gateway, toolbox, caller } = session;
  const tool = toolbox.tools.get(name);
  if (!tool) {
    const hint = didYouMean(name, [...toolbox.tools.keys(), SEARCH_TOOLS]);
    throw new ApiError(
      'NOT_FOUND',
      `There is no tool ${JSON.stringify(name.slice(0, 100))}.${hint} ${SEARCH_TOOLS} finds tools by what they do.`,
    );
  }
  const result = await runOperation(gateway, { operation: tool.operation, input, caller });
  return success(result, agentTextPaths(tool.agentText, result));
}

/** Runs any tool, listed or not. Every failure is a tool error, since a model never sees a protocol error. */
export async function callTool(session: Session, name: string, input: unknown): Promise<CallToolResult> {
  try {
    if (name !== CALL_TOOL) return await runTool(session, name, input);
    const given = readInput(CALL_INPUTS, input);
    return await runTool(session, requiredText('name', given.name), given.arguments);
  } catch (error) {
    return failure(session.gateway.present(error, session.caller));
  }
}
