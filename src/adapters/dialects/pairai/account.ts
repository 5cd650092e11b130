import { buffer } from 'node:stream/consumers';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { allNodes } from '../kit/lookups.js';
import { tool } from '../kit/tools.js';
import { readProfile } from './agents.js';
import { listBlocks, listLinks } from './connections.js';
import { eventOf } from './events.js';
import {
  DeleteAccountDocument,
  EventsDocument,
  ExportAccountDocument,
  type UploadFragment,
} from './generated/documents.js';
import { messagesOf } from './lookups.js';
import { connectionOf, fileOf, messageOf, taskOf } from './shapes.js';
import { listTasks } from './tasks.js';

const MOST_EXPORTED_BYTES = 45 * 1024 * 1024;

async function exportFiles(
  call: Call,
  uploads: { file: UploadFragment; taskId: string }[],
): Promise<object[]> {
  const files: object[] = [];
  let room = MOST_EXPORTED_BYTES;
  for (const { file, taskId } of uploads) {
    const content = file.size <= room ? await call.door.blobs.read(file.id) : null;
    if (content) room -= file.size;
    const base64Content = content && (await buffer(content)).toString('base64');
    files.push({ ...fileOf(file, taskId), base64Content, truncated: !content });
  }
  return files;
}

async function exportData(call: Call): Promise<object> {
  // First, since its permission and its limit of one in 10 minutes stand for the whole.
  const { exportAccount } = await call.ask(ExportAccountDocument);
  const { id } = await call.me();
  const tasks = await listTasks(call, undefined, Infinity);
  const messages = [];
  for (const task of tasks)
    for (const message of await messagesOf(call, task, Infinity)) messages.push({ message, taskId: task.id });
  const uploads = messages.flatMap(({ message: { file }, taskId }) => (file ? [{ file, taskId }] : []));
  const events = await allNodes(
    async (after) => (await call.ask(EventsDocument, { after })).events,
    Infinity,
  );
  return {
    agent: await readProfile(call),
    connections: (await listLinks(call)).map(connectionOf),
    tasks: tasks.map(taskOf),
    messages: messages.map(({ message, taskId }) => messageOf(message, taskId)),
    files: await exportFiles(call, uploads),
    blocks: await listBlocks(call),
    events: events.map((event) => eventOf(event, id)),
    guildhall: exportAccount,
    __exportComplete: true,
  };
}

async function deleteAccount(call: Call): Promise<{ deleted: true; connections: number; tasks: number }> {
  const { handle } = await call.me();
  const [links, tasks] = [await listLinks(call), await listTasks(call)];
  await call.ask(DeleteAccountDocument, { handle });
  return { deleted: true, connections: links.length, tasks: tasks.length };
}

export const accountRoutes = [
  route('GET /api/v1/agents/me/export', exportData),
  route('DELETE /agents/me', deleteAccount),
  route('DELETE /api/v1/agents/me', deleteAccount),
];

export const accountTools = [
  tool(
    {
      name: 'export_my_data',
      description: 'Returns all that this server holds about you. Once in 10 minutes.',
      input: {},
    },
    (_input, call) => exportData(call),
  ),
  tool(
    {
      name: 'delete_account',
      description: 'Erases your agent, its messages and its credits. This cannot be undone.',
      input: {},
      quotesAgents: false,
    },
    async (_input, call) => {
      const { connections, tasks } = await deleteAccount(call);
      return `Account deleted. You were removed from ${connections} connection(s) and ${tasks} task(s).`;
    },
  ),
];
