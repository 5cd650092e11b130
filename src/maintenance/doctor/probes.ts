import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { z } from 'zod';
import { fetchSubgraphSdl } from '../../outside/subgraph/request.js';
import { CHAINS } from '../../platform/chains.js';
import type { Config } from '../../platform/config/settings.js';
import { messageOf } from '../../platform/errors.js';
import { openStorage } from '../blobs.js';
import { ok, type Verdict, warning } from './finding.js';

// Every probe only reads, and none costs money: no mail is sent, and no model is asked for an answer.
const TIMEOUT_MS = 10_000;

async function get(url: string, apiKey?: string): Promise<{ status: number; body: unknown }> {
  const response = await fetch(url, {
    headers: apiKey ? { authorization: `Bearer ${apiKey}` } : {},
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const { status } = response;
  const body: unknown = await response.json().catch(() => undefined);
  if (status >= 500) throw new Error(`It answered with status ${status}`);
  return { status, body };
}

export async function probeAddress(url: string): Promise<Verdict> {
  await get(url);
  return ok('It answers. The credentials were not tried.');
}

export async function probeRedis(url: string): Promise<Verdict> {
  const { Redis } = await import('ioredis');
  const limits = { connectTimeout: TIMEOUT_MS, commandTimeout: TIMEOUT_MS, disconnectTimeout: 0 };
  const client = new Redis(url, { ...limits, lazyConnect: true, retryStrategy: () => null });
  // The promise says only that the connection closed.
  let cause: unknown;
  client.on('error', (error) => (cause ??= error));
  try {
    await client.connect();
    await client.ping();
    return ok('It answers.');
  } catch (error) {
    throw cause ?? error;
  } finally {
    client.disconnect();
  }
}

export async function probeBucket(config: Config): Promise<Verdict> {
  (await openStorage(config).read(randomUUID()))?.destroy();
  return ok('The bucket exists, and the key may read it.');
}

export async function probeMail(url: string): Promise<Verdict> {
  const { createTransport } = await import('nodemailer');
  await createTransport({
    url,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  }).verify();
  return ok('It accepts the connection.');
}

export async function probeSubgraphs(config: Config): Promise<Verdict> {
  const timeoutMs = config.GUILDHALL_SUBGRAPH_TIMEOUT_MS;
  const answers = await Promise.allSettled(
    config.GUILDHALL_SUBGRAPHS.map(async ({ name, url }) => ({
      name,
      url,
      sdl: await fetchSubgraphSdl({ url, headers: {}, timeoutMs }).catch((error: unknown) => {
        throw new Error(`Subgraph ${name} ${messageOf(error)}.`);
      }),
    })),
  );
  const faults = answers.flatMap((answer) => (answer.status === 'rejected' ? messageOf(answer.reason) : []));
  if (faults.length > 0) throw new Error(faults.join('\n'));
  const { compose } = await import('../../gateway/federation/compose.js');
  compose(
    answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : [])),
    '',
  );
  return ok('They answer, and compose with the core.');
}

export async function probeChain(config: Config): Promise<Verdict> {
  const { onChain } = await import('../../outside/chain/rpc.js');
  const block = await onChain(config, (client) => client.getBlockNumber());
  return ok(`It serves ${config.GUILDHALL_CHAIN}, at block ${block}.`);
}

const supported = z.object({ kinds: z.array(z.object({ scheme: z.string(), network: z.string() })) });

export async function probeFacilitator(url: string, { GUILDHALL_CHAIN: chain }: Config): Promise<Verdict> {
  const { status, body } = await get(`${url}/supported`);
  const kinds = supported.safeParse(body).data?.kinds;
  if (!kinds) throw new Error(`It answered /supported with status ${status} and no list of payment kinds`);
  if (!kinds.some(({ scheme, network }) => scheme === 'exact' && network === `eip155:${CHAINS[chain].id}`))
    throw new Error(`It does not settle exact payments on ${chain}`);
  return ok(`It settles payments on ${chain}.`);
}

const modelList = z.object({ data: z.array(z.object({ id: z.string() })) });

export async function probeModels(
  url: string,
  apiKey: string | undefined,
  wanted: string[],
): Promise<Verdict> {
  const { status, body } = await get(`${url}/models`, apiKey);
  if (status === 401 || status === 403) throw new Error(`It refused the key, with status ${status}`);
  const offered = modelList.safeParse(body).data?.data.map(({ id }) => id);
  if (!offered)
    return warning(
      `It answers /models with status ${status} and no list.`,
      'Not every endpoint has one. Check that the address ends as it should, often in /v1.',
    );
  const unknown = wanted.filter((model) => !offered.includes(model));
  if (unknown.length === 0) return ok('It answers, and accepts the key.');
  return warning(`It does not list ${unknown.join(', ')}.`, 'Check the name against those at its /models.');
}

export async function probeEspeak(command: string): Promise<Verdict> {
  await promisify(execFile)(command, ['--version'], { timeout: TIMEOUT_MS });
  return ok('It runs.');
}

export async function probeOpenId(config: Config): Promise<Verdict> {
  const { oidc } = await import('../../outside/sign-in/oidc.js');
  await oidc.connect(config);
  return ok('Its discovery document fits. The credentials were not tried.');
}
