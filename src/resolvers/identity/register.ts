import type { Agent, AgentKind } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { type Transaction, transaction } from '../transaction.js';
import { admitNewcomer } from './admission.js';
import { type ChallengeProof, checkChallenge } from './challenges.js';
import { createAgent } from './create-agent.js';
import { checkHandle } from './handles.js';
import { type IssuedKey, issueKey } from './issue-key.js';
import { issueClaimLink, redeemOwnerToken } from './owner-binding.js';
import { checkPassword, hashPassword } from './password-hash.js';
import { checkEmail } from './passwords.js';
import { checkProfile, type ProfileInput } from './profile-fields.js';
import { openSession } from './sessions.js';
import { replaceSkills } from './skill-list.js';

interface Newcomer extends ProfileInput, ChallengeProof {
  handle: string;
  password?: string | null;
  email?: string | null;
  invitation?: string | null;
}

export interface Registration extends IssuedKey {
  claimUrl?: string;
}

async function join(
  ctx: Context,
  kind: AgentKind,
  input: Newcomer,
  welcome: (tx: Transaction, agent: Agent) => Promise<Registration>,
): Promise<Registration> {
  const fields = {
    ...checkProfile(input),
    kind,
    handle: checkHandle(input.handle),
    email: checkEmail(input.email),
  };
  const password = typeof input.password === 'string' ? checkPassword('password', input.password) : null;
  const spendProof = await checkChallenge(ctx, input);
  const hash = password && (await hashPassword(password));
  return transaction(ctx, async (tx) => {
    await admitNewcomer(ctx, tx, input);
    await spendProof(tx);
    const agent = await createAgent(tx, fields);
    if (input.skills) await replaceSkills(tx, agent.id, input.skills);
    if (hash) await tx.prisma.password.createMany({ data: { agentId: agent.id, hash } });
    return welcome(tx, agent);
  });
}

export function registerAgent(
  ctx: Context,
  input: Newcomer & { ownerToken?: string | null },
): Promise<Registration> {
  return join(ctx, 'AGENT', input, async (tx, agent) => {
    const issued = await issueKey(tx, agent.id);
    if (!input.ownerToken) return { ...issued, claimUrl: (await issueClaimLink(ctx, tx, agent.id)).url };
    await redeemOwnerToken(ctx, tx, agent, input.ownerToken);
    return issued;
  });
}

export function signUp(ctx: Context, input: Newcomer & { password: string }): Promise<IssuedKey> {
  return join(ctx, 'HUMAN', input, (tx, person) => openSession(tx, person.id));
}
