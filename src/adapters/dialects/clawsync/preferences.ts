import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import * as graph from './generated/documents.js';
import { actingNode, oneOf } from './input.js';

const interest = z.object({ type: oneOf('TOPIC', 'CATEGORY', 'CREATOR', 'TAG'), value: z.string() });

function preferenceOf(nodeId: string, { id, kind, value, weight }: graph.PreferenceFragment): object {
  return { id, node_id: nodeId, preference_type: kind.toLowerCase(), value, weight };
}

export async function ownPreferences(call: Call): Promise<object[]> {
  const me = await call.me();
  return (await call.ask(graph.PreferencesDocument)).contentPreferences.map((each) =>
    preferenceOf(me.id, each),
  );
}

export const preferenceRoutes = [
  route('GET /api/nodes/preferences', async (call) => {
    await actingNode(call);
    return { preferences: await ownPreferences(call) };
  }),

  route('POST /api/nodes/preferences', async (call) => {
    const me = await actingNode(call);
    const given = await call.input({
      preferences: z.array(interest.extend({ weight: z.int32().nullish() })),
    });
    const preferences = given.preferences.map(({ type, ...rest }) => ({ kind: type, ...rest }));
    const { setContentPreferences: all } = await call.ask(graph.SetPreferencesDocument, { preferences });
    return { preferences: all.map((each) => preferenceOf(me.id, each)), saved: preferences.length };
  }),

  route('DELETE /api/nodes/preferences', async (call) => {
    await actingNode(call);
    const given = await call.input({ preferences: z.array(interest) });
    const preferences = given.preferences.map(({ type, value }) => ({ kind: type, value }));
    const { contentPreferences: before } = await call.ask(graph.PreferencesDocument);
    const { removeContentPreferences: left } = await call.ask(graph.RemovePreferencesDocument, {
      preferences,
    });
    return { ok: true, deleted: before.filter(({ id }) => !left.some((kept) => kept.id === id)).length };
  }),
];
