import { parse } from 'graphql';
import { ask } from '../ask.js';
import { RpcError } from './errors.js';
import { PARAMS, type PushConfig, read } from './params.js';
import { findTask } from './tasks.js';
import type { Visit } from './visit.js';

const CREATE = parse(`mutation A2aCreateWebhook($input: CreateWebhookInput!) {
  createWebhook(input: $input) { webhook { id label destination } }
}`);
const LIST = parse('query A2aWebhooks($id: ID!) { task(id: $id) { webhooks { id label destination } } }');
const DELETE = parse(
  'mutation A2aDeleteWebhook($webhook: ID!) { deleteWebhook(input: { webhook: $webhook }) { id } }',
);

interface Webhook {
  id: string;
  label: string | null;
  destination: string;
}

function toConfig(
  taskId: string,
  { id, label, destination }: Webhook,
): { id: string; taskId: string; url: string } {
  return { id: label ?? id, taskId, url: destination };
}

export async function addPushConfig(visit: Visit, task: string, config: PushConfig): Promise<object> {
  const { id: label, url, token, authentication } = config;
  const headers = [
    { name: 'x-a2a-notification-token', value: token },
    {
      name: 'authorization',
      value: authentication?.credentials && `${authentication.scheme} ${authentication.credentials}`,
    },
  ].filter(({ value }) => value);
  const input = { kind: 'A2A', task, label, url, headers };
  const { createWebhook } = await ask<{ createWebhook: { webhook: Webhook } }>(visit, CREATE, { input });
  return { ...toConfig(task, createWebhook.webhook), token, authentication: authentication ?? undefined };
}

async function webhooksOf(visit: Visit, taskId: string): Promise<Webhook[]> {
  const { id } = await findTask(visit, taskId);
  return (await ask<{ task: { webhooks: Webhook[] } | null }>(visit, LIST, { id })).task?.webhooks ?? [];
}

async function findWebhook(
  visit: Visit,
  { taskId, id }: { taskId: string; id: string },
): Promise<Webhook | undefined> {
  return (await webhooksOf(visit, taskId)).find((webhook) => toConfig(taskId, webhook).id === id);
}

export async function createPushConfig(visit: Visit, params: unknown): Promise<object> {
  const config = read(PARAMS.newPushConfig, params);
  return addPushConfig(visit, (await findTask(visit, config.taskId)).id, config);
}

export async function getPushConfig(visit: Visit, params: unknown): Promise<object> {
  const ref = read(PARAMS.pushConfig, params);
  const webhook = await findWebhook(visit, ref);
  if (!webhook) throw new RpcError('TASK_NOT_FOUND', 'This task has no push configuration with this id.');
  return toConfig(ref.taskId, webhook);
}

export async function listPushConfigs(visit: Visit, params: unknown): Promise<object> {
  const { taskId } = read(PARAMS.pushConfigs, params);
  const configs = (await webhooksOf(visit, taskId)).map((webhook) => toConfig(taskId, webhook));
  return { configs, nextPageToken: '' };
}

export async function deletePushConfig(visit: Visit, params: unknown): Promise<object> {
  const webhook = await findWebhook(visit, read(PARAMS.pushConfig, params));
  if (webhook) await ask(visit, DELETE, { webhook: webhook.id });
  return {};
}
