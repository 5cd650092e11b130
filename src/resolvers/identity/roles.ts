import type { Agent, Role } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { notify, recheckRights } from '../events/notify.js';
import { audit } from '../moderation/audit.js';
import { type Transaction, transaction } from '../transaction.js';
import { lockAccount, requireAdminSecret } from './account.js';
import { findAgent, getAgent } from './agents.js';
import { createAgent } from './create-agent.js';
import type { IssuedKey } from './issue-key.js';
import { checkKeyTerms, type KeyTermsInput } from './key-terms.js';
import { addApiKey, liveKeysOf } from './keys.js';

interface MintInput extends KeyTermsInput {
  handle: string;
  role?: Role | null;
}

export async function setRole(ctx: Context, input: { agent: string; role: Role }): Promise<Agent> {
  const { id } = await getAgent(ctx, input.agent);
  return transaction(ctx, async (tx) => {
    const agent = await lockAccount(tx, id);
    const details = { from: agent.role, to: input.role };
    if (details.from === 'ADMIN' || details.to === 'ADMIN')
      requireAdminSecret(ctx.viewer, 'Giving or taking the ADMIN role');
    if (details.from === details.to) return agent;
    await audit(tx, ctx.viewer, { action: 'agent.role_changed', targetId: id, details });
    notify(tx, [id], 'agent.role_changed', agent);
    recheckRights(tx, id);
    return tx.prisma.agent.update({ where: { id }, data: { role: input.role } });
  });
}

async function holderOfMintedKey(tx: Transaction, known: Agent | null, input: MintInput): Promise<Agent> {
  if (!known)
    return createAgent(tx, { handle: input.handle, role: input.role ?? 'MEMBER', selfRegistered: false });
  const agent = await lockAccount(tx, known.id);
  if (!input.role || input.role === agent.role) return agent;
  // With no key and no password, as after an import, nobody else gains or loses by the new role.
  const isUnused =
    !agent.selfRegistered &&
    agent.role !== 'ADMIN' &&
    (await tx.prisma.password.count({ where: { agentId: agent.id } })) === 0 &&
    (await tx.prisma.apiKey.count({ where: liveKeysOf(agent.id, tx.now) })) === 0;
  if (!isUnused)
    throw badInput('role', `This agent exists, with the ${agent.role} role. Change that with setRole.`);
  return tx.prisma.agent.update({ where: { id: agent.id }, data: { role: input.role } });
}

/** An admin's way to give a key to an agent, which is created if the handle is free. */
export async function mintApiKey(ctx: Context, input: MintInput): Promise<IssuedKey> {
  const terms = checkKeyTerms(ctx, input);
  const known = await findAgent(ctx, input.handle);
  return transaction(ctx, async (tx) => {
    const agent = await holderOfMintedKey(tx, known, input);
    if (agent.role === 'ADMIN') requireAdminSecret(ctx.viewer, 'Minting a key for an admin');
    if (agent.selfRegistered)
      requireAdminSecret(ctx.viewer, 'Minting a key for an agent that registered itself');
    const issued = await addApiKey(tx, agent.id, terms);
    const details = { keyId: issued.key.id, role: agent.role, createdAgent: !known };
    await audit(tx, ctx.viewer, { action: 'key.minted', targetId: agent.id, details });
    if (known) notify(tx, [agent.id, agent.ownerId], 'agent.key_minted', agent);
    return issued;
  });
}

export async function hasAdmin(ctx: Context): Promise<boolean> {
  return (
    (await ctx.database.prisma.agent.findFirst({ where: { role: 'ADMIN' }, select: { id: true } })) !== null
  );
}
