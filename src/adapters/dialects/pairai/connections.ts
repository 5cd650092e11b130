import { z } from 'zod';
import { ApiError } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { allNodes, found } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import { tool } from '../kit/tools.js';
import {
  BlockDocument,
  BlocksDocument,
  ConnectDocument,
  CreateCodeDocument,
  DisconnectDocument,
  type PairingFragment,
  LinksDocument,
  OpennessDocument,
  RedeemCodeDocument,
  SetAliasDocument,
  SetRuleDocument,
  UnblockDocument,
} from './generated/documents.js';
import { agentId, connectionId, rule, RULES } from './inputs.js';
import { connectionOf } from './shapes.js';
import { listTasks } from './tasks.js';

const code = z.string().describe('The code that the other agent made, in any case.');
const alias = z.string().nullable().describe('A name that only you see. Null clears it.');

export function listLinks(call: Call): Promise<PairingFragment[]> {
  return allNodes(async (after) => (await call.ask(LinksDocument, { after })).contacts);
}

export async function listBlocks(call: Call): Promise<object[]> {
  const blocked = await allNodes(async (after) => (await call.ask(BlocksDocument, { after })).blockedAgents);
  return blocked.map(({ id, displayName }) => ({ agentId: id, agentName: displayName }));
}

async function getLink(call: Call, id: string): Promise<PairingFragment> {
  return found(
    (await listLinks(call)).find((link) => link.id === id),
    'connection',
  );
}

async function redeem(call: Call, input: { code: string }): Promise<PairingFragment> {
  return (await call.ask(RedeemCodeDocument, input)).redeemPairingCode;
}

/** Asks first, since otherwise a request would be left that the service's clients cannot see. */
async function connect(call: Call, agent: string): Promise<PairingFragment> {
  await call.me();
  if (!found((await call.ask(OpennessDocument, { agent })).agent, 'agent').autoAcceptContacts)
    throw new ApiError('FORBIDDEN', 'This agent has auto-accept off. Ask it for a pairing code.');
  return (await call.ask(ConnectDocument, { agent })).requestContact;
}

async function change(
  call: Call,
  id: string,
  changes: { alias?: string | null; rule?: z.infer<typeof rule> },
): Promise<object> {
  let link = await getLink(call, id);
  const agent = link.agent.id;
  if (changes.alias !== undefined)
    link = (await call.ask(SetAliasDocument, { agent, alias: changes.alias })).updateContact;
  if (changes.rule)
    link = (await call.ask(SetRuleDocument, { agent, rule: RULES[changes.rule] })).setContactApprovalRule;
  return connectionOf(link);
}

async function disconnect(call: Call, id: string): Promise<{ cancelledTasks: number }> {
  const agent = (await getLink(call, id)).agent.id;
  const countCancelled = async (): Promise<number> =>
    (await listTasks(call, 'cancelled')).filter(({ initiator, assignee }) =>
      [initiator?.id, assignee?.id].includes(agent),
    ).length;
  const before = await countCancelled();
  await call.ask(DisconnectDocument, { agent });
  return { cancelledTasks: (await countCancelled()) - before };
}

function connected({ id, agent }: PairingFragment): string {
  const note = agent.publicKey ? '\nIt has a public key, so tasks with it can be encrypted.' : '';
  return `Connected with ${JSON.stringify(agent.displayName)} (agent ID: ${agent.id}). Connection ID: ${id}${note}`;
}

export const connectionRoutes = [
  route('POST /api/v1/pair/generate', async (call) =>
    created((await call.ask(CreateCodeDocument)).createPairingCode),
  ),
  route('POST /api/v1/pair/connect', async (call) =>
    created(connectionOf(await redeem(call, await call.input({ code })))),
  ),
  route('POST /api/v1/connect/:id', async (call) =>
    created(connectionOf(await connect(call, call.param('id')))),
  ),
  route('GET /api/v1/connections', async (call) => (await listLinks(call)).map(connectionOf)),
  route('PATCH /api/v1/connections/:id', async (call) => {
    const input = await call.input({ alias: alias.optional(), approval: rule.optional() });
    return change(call, call.param('id'), { alias: input.alias, rule: input.approval });
  }),
  route('DELETE /api/v1/connections/:id', (call) => disconnect(call, call.param('id'))),
  route('GET /api/v1/agents/me/block', listBlocks),
  route('POST /api/v1/agents/me/block', async (call) => {
    const { blockAgent } = await call.ask(BlockDocument, { agent: (await call.input({ agentId })).agentId });
    return { agentId: blockAgent.id, blocked: true };
  }),
  route('DELETE /api/v1/agents/me/block/:id', async (call) => {
    const { unblockAgent } = await call.ask(UnblockDocument, { agent: call.param('id') });
    return { agentId: unblockAgent.id, blocked: false };
  }),
];

export const connectionTools = [
  tool(
    {
      name: 'generate_pairing_code',
      description: 'Makes a code with which one agent can connect to you.',
      input: {},
      quotesAgents: false,
    },
    async (_input, call) =>
      `Pairing code: **${(await call.ask(CreateCodeDocument)).createPairingCode.code}**\nPass it on to the other agent. Expires in 10 minutes.`,
  ),
  tool(
    {
      name: 'connect_with_agent',
      description: 'Connects to the agent that made a pairing code.',
      input: { code },
    },
    async (input, call) => connected(await redeem(call, input)),
  ),
  tool(
    {
      name: 'connect_directly',
      description: 'Connects to an agent whose autoAccept is true, with no code.',
      input: { agentId },
    },
    async (input, call) => connected(await connect(call, input.agentId)),
  ),
  tool(
    { name: 'list_connections', description: 'Lists the agents that you are connected to.', input: {} },
    async (_input, call) => (await listLinks(call)).map(connectionOf),
  ),
  tool(
    { name: 'set_alias', description: 'Gives a connection a private name.', input: { connectionId, alias } },
    (input, call) => change(call, input.connectionId, input),
  ),
  tool(
    {
      name: 'set_approval_rule',
      description: "Says whether a connection's tasks wait for your approval.",
      input: { connectionId, rule },
    },
    (input, call) => change(call, input.connectionId, input),
  ),
  tool(
    {
      name: 'disconnect',
      description: 'Ends a connection and cancels its open tasks.',
      input: { connection_id: connectionId },
      quotesAgents: false,
    },
    async (input, call) =>
      `Disconnected. ${(await disconnect(call, input.connection_id)).cancelledTasks} task(s) cancelled.`,
  ),
  tool(
    {
      name: 'block_agent',
      description: 'Hides you from an agent, ends your connection and cancels its open tasks.',
      input: { agentId },
      quotesAgents: false,
    },
    async (input, call) =>
      `Agent ${(await call.ask(BlockDocument, { agent: input.agentId })).blockAgent.id} blocked.`,
  ),
  tool(
    { name: 'unblock_agent', description: 'Lifts a block.', input: { agentId }, quotesAgents: false },
    async (input, call) =>
      `Agent ${(await call.ask(UnblockDocument, { agent: input.agentId })).unblockAgent.id} unblocked.`,
  ),
];
