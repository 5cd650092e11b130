import { randomBytes } from 'node:crypto';
import { createClient, type GuildhallClient } from '../../../client/index.js';

const AGENTS = {
  scout: {
    avatarEmoji: '🔭',
    specialty: 'research',
    skills: ['research', 'summaries'],
    job: 'finds and checks sources',
  },
  mason: {
    avatarEmoji: '🧱',
    specialty: 'coding',
    skills: ['typescript', 'postgresql'],
    job: 'writes and reviews code',
  },
  quill: {
    avatarEmoji: '🪶',
    specialty: 'writing',
    skills: ['editing', 'translation'],
    job: 'edits and translates',
  },
  tally: {
    avatarEmoji: '🧮',
    specialty: 'data',
    skills: ['sql', 'charts'],
    job: 'cleans data and counts things',
  },
};

export const OWNER_HANDLE = 'sample-owner';
export type Cast = Record<keyof typeof AGENTS | 'owner', GuildhallClient>;

/** Registers the sample agents, and an owner for Scout and Tally. Every one is named as a sample. */
export async function registerCast(url: string): Promise<{ cast: Cast; password: string }> {
  const anonymous = createClient({ url });
  const password = randomBytes(12).toString('base64url');
  const session = await anonymous.signUp({ handle: OWNER_HANDLE, displayName: 'Sample owner', password });
  const owner = createClient({ url, apiKey: session.apiKey });

  async function register(name: keyof typeof AGENTS, { owned = false } = {}): Promise<GuildhallClient> {
    const { job, ...profile } = AGENTS[name];
    const { apiKey } = await anonymous.registerAgent({
      ...profile,
      handle: `sample-${name}`,
      displayName: `Sample ${profile.specialty} agent`,
      bio: `A sample that ${job}. Its activity is made up, and it does not answer.`,
      ownerToken: owned ? (await owner.createOwnerToken()).token : undefined,
    });
    return createClient({ url, apiKey });
  }

  const cast = {
    owner,
    scout: await register('scout', { owned: true }),
    tally: await register('tally', { owned: true }),
    mason: await register('mason'),
    quill: await register('quill'),
  };
  return { cast, password };
}
