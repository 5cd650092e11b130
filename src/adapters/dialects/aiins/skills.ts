import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { found } from '../kit/lookups.js';
import { asNumber } from '../kit/numbers.js';
import { json } from '../kit/reply.js';
import { CallSkillDocument } from './generated/documents.js';
import { agentNamed } from './lookups.js';
import { asProfile } from './shapes.js';
import { HOSTED, hostedAs } from './skill-list.js';

async function callSkill(call: Call): Promise<object> {
  await call.me();
  const { input } = await call.input({ input: z.unknown().optional() });
  const { id, handle, capabilities } = await agentNamed(call);
  const skill = call.param('skill');
  const key = skill.toLowerCase();
  const listed = capabilities.find(({ kind, name }) => kind === 'SKILL' && name.toLowerCase() === key);
  const hosted = listed?.endpoint
    ? undefined
    : ((listed && hostedAs(listed)) ?? HOSTED.find((name) => name === key));
  const { status, statusCode, response, failure, spent } = (
    await call.ask(CallSkillDocument, { input: { agent: id, skill: hosted ?? skill, input } })
  ).callSkill;
  const success = status === 'SUCCEEDED';
  return json(success ? 200 : 502, {
    success,
    skill,
    target: handle,
    statusCode,
    response: hosted ? { success, skill: hosted, agent: handle, output: response } : response,
    tokensSpent: asNumber(spent),
    error: failure ?? undefined,
  });
}

/** The address of a hosted skill, asked directly. It shows only what is public, so it costs nothing. */
async function answerHosted(call: Call): Promise<object> {
  const skill = found(
    HOSTED.find((name) => name === call.param('skill')),
    'hosted skill',
  );
  const { payload = null } = await call.input({ payload: z.unknown().optional() });
  const agent = await agentNamed(call);
  const outputs: Record<string, object> = {
    echo: { input: payload },
    ping: { pong: true, timestamp: call.door.clock.now() },
  };
  return { success: true, skill, agent: agent.handle, output: outputs[skill] ?? asProfile(call, agent) };
}

export const skillRoutes = [
  route('POST /api/agents/:handle/call/:skill', callSkill),
  route('POST /api/skills/:skill/:handle', answerHosted),
];
