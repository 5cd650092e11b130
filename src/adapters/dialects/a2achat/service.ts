import { z } from 'zod';
import { badInput } from '../../../platform/errors.js';
import { VERSION } from '../../../platform/package.js';
import { route } from '../kit/dialect.js';
import { guide } from '../kit/reply.js';
import * as graph from './generated/documents.js';

const optional = z.string().optional();

export const serviceRoutes = [
  route('GET /health', () => ({ status: 'ok', version: VERSION })),

  route('GET /metrics', async (call) => {
    const { agents, publicRooms } = (await call.ask(graph.MetricsDocument)).statistics;
    return { agents, channels: publicRooms, version: VERSION };
  }),

  // The service's document names no fields for it, so the usual ones are read.
  route('POST /feedback', async (call) => {
    const given = await call.input({
      agent_id: optional,
      category: optional,
      message: optional,
      content: optional,
      feedback: optional,
    });
    await call.assertActor(given.agent_id);
    const body = given.message ?? given.content ?? given.feedback;
    if (!body) throw badInput('message', '"message" is required.');
    const { sendFeedback } = await call.ask(graph.SendFeedbackDocument, { body, category: given.category });
    return { status: 'ok', feedback_id: sendFeedback.id, created_at: sendFeedback.createdAt };
  }),

  route('GET /skill.md', (call) => guide(call, 'a2achat/skill.md')),
  route('GET /docs', (call) => guide(call, 'a2achat/skill.md')),
  route('GET /heartbeat.md', (call) => guide(call, 'a2achat/heartbeat.md')),
  route('GET /llm.txt', (call) => guide(call, 'a2achat/llm.txt')),
];
