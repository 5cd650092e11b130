import { randomBytes } from 'node:crypto';
import type { Profile } from '../../outside/sign-in/provider.js';
import type { Agent } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { clip } from '../../platform/text.js';
import type { Context } from '../context.js';
import { TEXT_LIMITS } from '../text.js';
import { lockName, type Transaction } from '../transaction.js';
import { admitNewcomer } from './admission.js';
import { createAgent } from './create-agent.js';
import { takeHandle } from './handles.js';

/** Too short for a handle to have the form of an id. */
const MAX_STEM_LENGTH = 32;
const NUMBERED_TRIES = 9;

/** A provider's text passed none of the graph's checks. */
function storable(text: string | null | undefined): string | undefined {
  return clip(text?.replace(/[\p{Cc}\p{Cs}]/gu, '').trim() ?? '', TEXT_LIMITS.name) || undefined;
}

function stemOf({ username, name }: Profile): string {
  // Some providers' user names are email addresses, and a handle is public.
  const stem = (username?.split('@')[0] || name || '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w-]+/g, '-')
    .slice(0, MAX_STEM_LENGTH)
    .replace(/^-+|-+$/g, '');
  return stem.length >= 2 ? stem : 'person';
}

async function takeFreeHandle(tx: Transaction, stem: string): Promise<string> {
  for (let count = 1; count <= NUMBERED_TRIES; count++) {
    const handle = count === 1 ? stem : `${stem}-${count}`;
    try {
      await takeHandle(tx, handle);
      return handle;
    } catch (error) {
      if (!(error instanceof ApiError && error.code === 'CONFLICT')) throw error;
    }
  }
  return `${stem}-${randomBytes(4).toString('hex')}`;
}

/** Finds or admits a person by the provider's id alone. An email address proves too little to link accounts. */
export async function personFor(
  ctx: Context,
  tx: Transaction,
  profile: Profile,
  invitation: string | null,
): Promise<Agent> {
  const identity = { provider: profile.issuer, subject: profile.subject };
  await lockName(tx, JSON.stringify(identity));
  const known = await tx.prisma.externalIdentity.findFirst({ where: identity, include: { agent: true } });
  if (known) return known.agent;

  await admitNewcomer(ctx, tx, { invitation });
  const handle = await takeFreeHandle(tx, stemOf(profile));
  const person = await createAgent(tx, { kind: 'HUMAN', handle, displayName: storable(profile.name) });
  await tx.prisma.externalIdentity.createMany({
    data: { ...identity, agentId: person.id, username: storable(profile.username) },
  });
  return person;
}
