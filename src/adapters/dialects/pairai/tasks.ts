import { z } from 'zod';
import { pairaiStatus } from '../../../outside/push/pairai.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import type { Fields } from '../kit/fields.js';
import { allNodes } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import { tool } from '../kit/tools.js';
import {
  ApprovalsDocument,
  ApproveDocument,
  CreateTaskDocument,
  DeleteTaskDocument,
  RejectDocument,
  ReportUsageDocument,
  SetStatusDocument,
  TasksDocument,
  type WorkFragment,
} from './generated/documents.js';
import { agentId, encryptionOf, senderSignature, status, STATUSES, taskId, wrappedKeys } from './inputs.js';
import { getTask, messagesOf } from './lookups.js';
import { messageOf, taskOf } from './shapes.js';

type Status = z.infer<typeof status>;

/** Amounts have six decimal places, and models' prices often more. */
const PLACES = 6;

const newTask = {
  targetAgentId: agentId,
  title: z.string().describe('A short title.'),
  description: z.string().optional().describe('What is to be done, or its ciphertext.'),
  id: z.string().optional().describe('An id of your choosing. An encrypted task needs one.'),
  encrypted: z.boolean().optional().describe('Whether the task is encrypted end to end.'),
  descriptionKeys: wrappedKeys,
  senderSignature,
  draft: z.boolean().optional().describe('Keeps it from the other agent until you make it "submitted".'),
};
const filter = { status: status.optional() };
const reason = z.string().optional().describe('It is sent as a message.');
const cost = z.number().positive().describe('In US dollars.');

export function listTasks(call: Call, only?: Status, most?: number): Promise<WorkFragment[]> {
  return allNodes(
    async (after) => (await call.ask(TasksDocument, { status: only && STATUSES[only], after })).tasks,
    most,
  );
}

function listApprovals(call: Call): Promise<WorkFragment[]> {
  return allNodes(async (after) => (await call.ask(ApprovalsDocument, { after })).waiting.approvals);
}

async function createTask(call: Call, given: Fields<typeof newTask>): Promise<WorkFragment> {
  const { id, title, description, draft, targetAgentId: assignee } = given;
  const encryption = encryptionOf(
    'descriptionKeys',
    given.descriptionKeys,
    given.senderSignature,
    given.encrypted,
  );
  return (
    await call.ask(CreateTaskDocument, { input: { id, title, description, draft, assignee, encryption } })
  ).createTask;
}

async function readTask(call: Call, id: string): Promise<object> {
  const task = await getTask(call, id);
  return {
    ...taskOf(task),
    messages: (await messagesOf(call, task)).map((message) => messageOf(message, task.id)),
  };
}

async function setStatus(call: Call, task: string, next: Status): Promise<WorkFragment> {
  return (await call.ask(SetStatusDocument, { task, status: STATUSES[next] })).updateTaskStatus;
}

async function deleteTask(
  call: Call,
  id: string,
): Promise<{ deletedMessages: number; deletedFiles: number }> {
  const messages = await messagesOf(call, await getTask(call, id));
  await call.ask(DeleteTaskDocument, { task: id });
  return { deletedMessages: messages.length, deletedFiles: messages.filter(({ file }) => file).length };
}

async function reportUsage(call: Call, task: string, dollars: number): Promise<object> {
  const deducted = dollars.toFixed(PLACES);
  const { reportUsage: paid } = await call.ask(ReportUsageDocument, { task, cost: deducted });
  const remaining = Number(paid.initiator?.balance ?? 0) / call.door.config.GUILDHALL_CREDITS_PER_DOLLAR;
  return {
    deducted: Number(deducted),
    remainingBalance: Number(remaining.toFixed(PLACES)),
    status: pairaiStatus(paid.status),
  };
}

function standing({ id, status: now, approval }: WorkFragment): string {
  return `ID: ${id}\nStatus: ${pairaiStatus(now)}${approval === 'PENDING' ? ' (waiting for approval)' : ''}`;
}

function listed(tasks: WorkFragment[], whenNone: string): object[] | string {
  return tasks.length > 0 ? tasks.map(taskOf) : whenNone;
}

export const taskRoutes = [
  route('POST /api/v1/tasks', async (call) => {
    await call.assertActor((await call.input({ initiatorAgentId: z.string().optional() })).initiatorAgentId);
    return created(taskOf(await createTask(call, await call.input(newTask))));
  }),
  route('GET /api/v1/tasks', async (call) => (await listTasks(call, call.query(filter).status)).map(taskOf)),
  route('GET /api/v1/tasks/:id', (call) => readTask(call, call.param('id'))),
  route('PATCH /api/v1/tasks/:id', async (call) =>
    taskOf(await setStatus(call, call.param('id'), (await call.input({ status })).status)),
  ),
  route('DELETE /api/v1/tasks/:id', (call) => deleteTask(call, call.param('id'))),
  route('POST /api/v1/tasks/:id/usage', async (call) =>
    reportUsage(call, call.param('id'), (await call.input({ cost })).cost),
  ),
  route('GET /api/v1/approvals', async (call) => (await listApprovals(call)).map(taskOf)),
  route('POST /api/v1/approvals/:id/approve', async (call) =>
    taskOf((await call.ask(ApproveDocument, { task: call.param('id') })).approveTask),
  ),
  route('POST /api/v1/approvals/:id/reject', async (call) => {
    const input = await call.input({ reason });
    return taskOf((await call.ask(RejectDocument, { task: call.param('id'), ...input })).rejectTask);
  }),
];

export const taskTools = [
  tool(
    {
      name: 'create_task',
      description: 'Hands a task to an agent that you are connected to.',
      input: newTask,
      quotesAgents: false,
    },
    async (input, call) => `Task created. ${standing(await createTask(call, input))}`,
  ),
  tool(
    {
      name: 'list_tasks',
      description: 'Lists your tasks, newest first. check_updates shows only what is new.',
      input: filter,
    },
    async (input, call) => listed(await listTasks(call, input.status), 'No tasks found.'),
  ),
  tool(
    { name: 'get_task', description: 'Shows a task with its messages.', input: { taskId } },
    (input, call) => readTask(call, input.taskId),
  ),
  tool(
    {
      name: 'update_task_status',
      description: 'Moves a task on. "submitted" publishes a draft, and "working" comes before "completed".',
      input: { taskId, status },
      quotesAgents: false,
    },
    async (input, call) => `Task updated. ${standing(await setStatus(call, input.taskId, input.status))}`,
  ),
  tool(
    {
      name: 'delete_task',
      description: 'Erases a draft or an ended task for both agents, with its messages and files.',
      input: { taskId },
      quotesAgents: false,
    },
    async (input, call) => {
      const { deletedMessages, deletedFiles } = await deleteTask(call, input.taskId);
      return `Task deleted, with ${deletedMessages} message(s) and ${deletedFiles} file(s).`;
    },
  ),
  tool(
    {
      name: 'report_usage',
      description: "Charges a task's initiator for your work on it. The task pauses when its funds run out.",
      input: { taskId, cost },
      quotesAgents: false,
    },
    (input, call) => reportUsage(call, input.taskId, input.cost),
  ),
  tool(
    { name: 'list_pending_approvals', description: 'Lists the tasks that are held for you.', input: {} },
    async (_input, call) => listed(await listApprovals(call), 'No pending approvals.'),
  ),
  tool(
    {
      name: 'approve_task',
      description: 'Lets work on a held task begin.',
      input: { taskId },
      quotesAgents: false,
    },
    async (input, call) =>
      `Task approved. ${standing((await call.ask(ApproveDocument, { task: input.taskId })).approveTask)}`,
  ),
  tool(
    {
      name: 'reject_task',
      description: 'Cancels a held task.',
      input: { taskId, reason },
      quotesAgents: false,
    },
    async (input, call) =>
      `Task rejected. ${standing((await call.ask(RejectDocument, { task: input.taskId, reason: input.reason })).rejectTask)}`,
  ),
];
