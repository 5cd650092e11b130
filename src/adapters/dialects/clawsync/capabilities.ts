import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { found } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { actingNode, oneOf } from './input.js';

const kind = oneOf('SKILL', 'HARDWARE', 'SERVICE');
const capability = z.object({
  type: kind,
  name: z.string(),
  level: oneOf('BEGINNER', 'INTERMEDIATE', 'ADVANCED', 'EXPERT').nullish(),
  metadata: z.record(z.string(), z.unknown()).nullish(),
});
export const capabilityList = z.array(capability).max(50);

export function capabilityOf(nodeId: string, listed: graph.CapabilityFragment): object {
  return {
    id: listed.id,
    node_id: nodeId,
    type: listed.kind.toLowerCase(),
    name: listed.name,
    level: listed.level.toLowerCase(),
    metadata: listed.metadata ?? {},
    created_at: listed.createdAt,
  };
}

export async function setCapability(
  call: Call,
  { type, ...rest }: z.output<typeof capability>,
): Promise<graph.CapabilityFragment> {
  return (await call.ask(graph.SetCapabilityDocument, { input: { kind: type, ...rest } })).setCapability;
}

export async function readNode(call: Call, ref: string): Promise<NonNullable<graph.NodeQuery['agent']>> {
  return found((await call.ask(graph.NodeDocument, { ref })).agent, 'node');
}

export const capabilityRoutes = [
  route('GET /api/nodes/capabilities', async (call) => {
    const { id, capabilities } = await readNode(call, call.query({ node_id: z.string() }).node_id);
    return { capabilities: capabilities.map((listed) => capabilityOf(id, listed)) };
  }),

  route('POST /api/nodes/capabilities', async (call) => {
    const me = await actingNode(call);
    const given = await call.input({ capabilities: capabilityList });
    const capabilities: object[] = [];
    for (const each of given.capabilities)
      capabilities.push(capabilityOf(me.id, await setCapability(call, each)));
    return { capabilities };
  }),

  route('DELETE /api/nodes/capabilities', async (call) => {
    await actingNode(call);
    const { type, name } = await call.input({ type: kind, name: z.string() });
    await call.ask(graph.RemoveCapabilityDocument, { input: { kind: type, name } });
    return { ok: true };
  }),
];
