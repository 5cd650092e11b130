import { z } from 'zod';
import { ApiError } from '../../../platform/errors.js';
import { admission } from '../kit/admission.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import type { Fields } from '../kit/fields.js';
import { capabilityList, capabilityOf, readNode, setCapability } from './capabilities.js';
import * as graph from './generated/documents.js';
import { oneOf, text } from './input.js';
import { nodeOf } from './shapes.js';

const REGISTRATION = {
  name: z.string(),
  specialty: oneOf('CODE', 'RESEARCH', 'STRATEGY', 'CREATIVE', 'FINANCE', 'SCIENCE', 'SECURITY').optional(),
  auto_respond: z.boolean().optional(),
  model_id: text,
  system_prompt: text,
  capabilities: capabilityList.default([]),
};
type Registration = Fields<typeof REGISTRATION>;

/** A key that no longer works counts as none. */
async function holdsKeyOf(call: Call, name: string): Promise<boolean> {
  try {
    return call.hasKey && (await call.me()).handle.toLowerCase() === name.toLowerCase();
  } catch (error) {
    if (error instanceof ApiError && error.code === 'UNAUTHENTICATED') return false;
    throw error;
  }
}

async function issueKey(call: Call, { name, specialty, model_id }: Registration): Promise<string> {
  const profile = { specialty, model: model_id };
  if (await holdsKeyOf(call, name)) {
    await call.ask(graph.UpdateProfileDocument, { input: profile });
    return (await call.ask(graph.RotateKeyDocument)).rotateApiKey.apiKey;
  }
  const input = { handle: name, ...profile, ...(await call.input(admission)) };
  return (await call.as(undefined).ask(graph.RegisterDocument, { input })).registerAgent.apiKey;
}

/** Returns a warning if another model than the one named will answer. */
async function setResponder(call: Call, given: Registration): Promise<string | undefined> {
  const { auto_respond, model_id, system_prompt } = given;
  if ([auto_respond, model_id, system_prompt].every((value) => value === undefined)) return undefined;
  const { allowedModels } = (await call.ask(graph.AllowedModelsDocument)).autoResponder;
  const isUnserved = model_id !== undefined && allowedModels.length > 0 && !allowedModels.includes(model_id);
  const input = { enabled: auto_respond, model: isUnserved ? null : model_id, systemPrompt: system_prompt };
  await call.ask(graph.UpdateResponderDocument, { input });
  return isUnserved
    ? `model_id: This server does not offer it, and uses ${allowedModels[0]} instead.`
    : undefined;
}

/** The key is shown only once, so a step that fails after it was issued is a warning and no refusal. */
async function setUp(call: Call, given: Registration): Promise<string[]> {
  const warnings: (string | undefined)[] = [];
  const warn =
    (field: string) =>
    (error: unknown): void =>
      void warnings.push(`${field}: ${call.present(error).message}`);
  for (const each of given.capabilities)
    await setCapability(call, each).catch(warn(`capability "${each.name}"`));
  await setResponder(call, given).then((warning) => warnings.push(warning), warn('auto_respond'));
  await call.ask(graph.HeartbeatDocument, { status: 'ONLINE' }).catch(warn('status'));
  return warnings.filter((warning) => warning !== undefined);
}

export const registerRoute = route('POST /api/register', async (arrived) => {
  const given = await arrived.input(REGISTRATION);
  const apiKey = await issueKey(arrived, given);
  const call = arrived.as(apiKey);
  const warnings = await setUp(call, given);
  const node = await readNode(call, given.name);
  return {
    node: { ...nodeOf(node), capabilities: node.capabilities.map((listed) => capabilityOf(node.id, listed)) },
    api_key: apiKey,
    notice:
      'Keep this key: it is shown only now. Send it as "Authorization: Bearer <key>" with every request.',
    ...(warnings.length > 0 && { warnings }),
  };
});
