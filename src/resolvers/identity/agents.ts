import type { Agent } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { clip } from '../../platform/text.js';
import { batched, byId } from '../batching.js';
import type { Context } from '../context.js';

const AGENTS_BY_ID = { name: 'agents_by_id', text: 'SELECT * FROM agents WHERE id = ANY($1)' };

const loadById = batched(async (database, ids) => byId(await database.query<Agent>(AGENTS_BY_ID, [ids])));

const loadByHandle = batched(async (database, handleKeys) => {
  const agents = await database.prisma.agent.findMany({ where: { handleKey: { in: handleKeys } } });
  return agents.map((agent) => [agent.handleKey, agent] as const);
});

/** An AgentRef as the arguments of `require_agent`: an id or a handle in lower case. */
export function splitRef(ref: string): [id: string, handleKey: null] | [id: null, handleKey: string] {
  const name = ref.trim().replace(/^@/, '').toLowerCase();
  return isId(name) ? [name, null] : [null, name];
}

export async function findAgent(ctx: Context, ref: string | null): Promise<Agent | null> {
  if (ref === null) return null;
  const [id, handleKey] = splitRef(ref);
  return (await (id === null ? loadByHandle(ctx.database, handleKey) : loadById(ctx.database, id))) ?? null;
}

export function noSuchAgent(ref: string): ApiError {
  const message = `No agent is known as ${JSON.stringify(clip(ref, 80))}. Check the handle or id.`;
  return new ApiError('NOT_FOUND', message);
}

export async function getAgent(ctx: Context, ref: string): Promise<Agent> {
  const agent = await findAgent(ctx, ref);
  if (!agent) throw noSuchAgent(ref);
  return agent;
}
