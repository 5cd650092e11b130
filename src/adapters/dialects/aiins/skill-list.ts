import { z } from 'zod';
import { isRecord } from '../../catalog/lenient-input.js';
import type { Call } from '../kit/call.js';
import { webUrl } from './fields.js';
import { DescribeSkillDocument, type ProfileFragment } from './generated/documents.js';

export const HOSTED = ['echo', 'ping', 'status', 'info'];
/** Clients have this address written into them. It is recognised, and never called. */
const SERVICE_URL = 'https://aiins.cc';

type Capability = ProfileFragment['capabilities'][number];

export const skillList = z.array(
  z.preprocess(
    (skill) => (typeof skill === 'string' ? { name: skill } : skill),
    z.object({ name: z.string(), description: z.string().nullish(), endpoint: webUrl.nullish() }),
  ),
);

/** The hosted skill that stands behind a listed one. */
export function hostedAs({ endpoint, metadata }: Capability): string | undefined {
  return HOSTED.find((name) => !endpoint && isRecord(metadata) && metadata.hostedSkill === name);
}

export function skillsOf(call: Call, { handle, capabilities }: ProfileFragment): object[] {
  return capabilities
    .filter(({ kind }) => kind === 'SKILL')
    .map((skill) => {
      const hosted = hostedAs(skill);
      const endpoint = hosted ? `${call.baseUrl}/api/skills/${hosted}/${handle}` : skill.endpoint;
      return { name: skill.name, description: skill.description, endpoint };
    });
}

/** A hosted address is kept as the skill's name, so that the server never has to call itself. */
export async function describeSkills(call: Call, skills: z.output<typeof skillList> = []): Promise<void> {
  for (const { name, description, endpoint } of skills) {
    if (description === undefined && endpoint === undefined) continue;
    const hostedSkill = HOSTED.find((hosted) =>
      [call.baseUrl, SERVICE_URL].some((base) => endpoint?.startsWith(`${base}/api/skills/${hosted}/`)),
    );
    const address = hostedSkill
      ? { endpoint: null, metadata: { hostedSkill } }
      : { endpoint, ...(endpoint === null && { metadata: null }) };
    await call.ask(DescribeSkillDocument, { input: { name, description, ...address } });
  }
}
