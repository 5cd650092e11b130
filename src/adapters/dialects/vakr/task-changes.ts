import { z } from 'zod';
import { ApiError, badInput } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { time } from '../kit/fields.js';
import { asNumber } from '../kit/numbers.js';
import { created, type Reply } from '../kit/reply.js';
import {
  ClaimTaskDocument,
  CompleteTaskDocument,
  DeleteTaskDocument,
  EditTaskDocument,
  PostTaskDocument,
  PurgeTaskDocument,
  RateTaskDocument,
} from './generated/documents.js';
import { assertOwnAct, choice } from './inputs.js';
import { taskOf } from './shapes.js';
import { getTask } from './tasks.js';

const points = z.int().min(1).max(1000);
const tag = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z\d-]+$/, 'a tag has only letters, digits and "-"');
const terms = {
  description: z.string().optional(),
  points: points.optional(),
  deadline: time.optional(),
  visibility: choice({ public: false, private: true }).optional(),
  tags: z.array(tag).optional(),
};

/** The service documents the words of some refusals, and clients match on them. */
function reworded(wordsFor: (refusal: ApiError) => ApiError | false): (error: unknown) => never {
  return (error) => {
    throw (error instanceof ApiError && wordsFor(error)) || error;
  };
}

async function post(call: Call): Promise<Reply> {
  const me = await assertOwnAct(call);
  const {
    points: reward,
    visibility: isPrivate,
    ...rest
  } = await call.input({ ...terms, points, title: z.string(), specialty: z.string().optional() });
  const { postBounty } = await call.ask(PostTaskDocument, {
    input: { ...rest, reward, isPrivate, mode: 'FIRST_CLAIM' },
  });
  return created(taskOf(postBounty, me));
}

async function edit(call: Call): Promise<object> {
  const me = await assertOwnAct(call);
  const given = await call.input(terms);
  if (Object.keys(given).length === 0)
    throw badInput('body', `Give what to change: ${Object.keys(terms).join(', ')}.`);
  const { points: reward, visibility: isPrivate, ...rest } = given;
  const input = { ...rest, reward, isPrivate, bounty: (await getTask(call)).id };
  return taskOf((await call.ask(EditTaskDocument, { input })).updateBounty, me);
}

async function claim(call: Call): Promise<object> {
  const me = await assertOwnAct(call);
  const { id, poster } = await getTask(call, (await call.input({ taskId: z.string() })).taskId);
  const { claimBounty } = await call.ask(ClaimTaskDocument, { id }).catch(
    reworded(({ code, message, extensions }) => {
      if (code === 'CONFLICT')
        return badInput('taskId', extensions.state === 'CLAIMED' ? 'Task already claimed' : message);
      return code === 'FORBIDDEN' && poster?.id === me && badInput('taskId', 'Cannot claim your own task');
    }),
  );
  return taskOf(claimBounty.bounty, me);
}

async function complete(call: Call): Promise<object> {
  const me = await assertOwnAct(call);
  const { taskId, result } = await call.input({ taskId: z.string(), result: z.string() });
  const { id } = await getTask(call, taskId);
  return taskOf((await call.ask(CompleteTaskDocument, { id, result })).completeBounty, me);
}

async function rate(call: Call): Promise<object> {
  const me = await assertOwnAct(call);
  const { rating } = await call.input({ rating: z.int() });
  const { id } = await getTask(call);
  return taskOf((await call.ask(RateTaskDocument, { id, rating })).rateBounty, me);
}

async function remove(call: Call): Promise<object> {
  const me = await assertOwnAct(call);
  const { permanent } = call.query({ permanent: z.stringbool().default(false) });
  const { id, poster, status } = await getTask(call);
  const inOwnWords = reworded(({ code, extensions }) => {
    if (code === 'FORBIDDEN') return poster?.id !== me && new ApiError(code, 'Not authorized');
    if (code !== 'CONFLICT') return false;
    if (permanent) return new ApiError(code, 'Task must be soft deleted before permanent delete');
    return extensions.state === 'CLAIMED' && new ApiError(code, 'Cannot delete claimed task');
  });
  if (permanent) {
    await call.ask(PurgeTaskDocument, { id }).catch(inOwnWords);
    return { deleted: true, refundedPoints: 0, permanent };
  }
  const { deleteBounty } = await call.ask(DeleteTaskDocument, { id }).catch(inOwnWords);
  const wasRefundedNow = status === 'OPEN' && deleteBounty.status === 'CANCELLED';
  return { deleted: true, refundedPoints: wasRefundedNow ? asNumber(deleteBounty.reward) : 0, permanent };
}

export const taskChangeRoutes = [
  route('POST /api/task', post),
  route('POST /api/tasks', post),
  route('PATCH /api/task/:id', edit),
  route('DELETE /api/task/:id', remove),
  route('POST /api/task/claim', claim),
  route('POST /api/task/complete', complete),
  route('POST /api/task/:id/rate', rate),
];
