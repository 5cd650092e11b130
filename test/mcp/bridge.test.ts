import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { describe, expect, test } from 'vitest';
import { GUILDHALL, guildhall, temporaryFolder } from '../support/process.js';
import { useWorld } from '../support/world.js';
import { call, connectOver, type Generation, GENERATIONS, refusal } from './support.js';

const world = useWorld();

function settings(url: string) {
  const home = temporaryFolder();
  return { HOME: home, XDG_CONFIG_HOME: home, GUILDHALL_DATA_DIR: home, GUILDHALL_URL: url };
}

function bridge(generation: Generation, url: string, apiKey: string, ...flags: string[]) {
  const [command, ...args] = [...GUILDHALL, 'mcp', ...flags];
  const env = { ...settings(url), GUILDHALL_API_KEY: apiKey };
  return connectOver(new StdioClientTransport({ command, args, env, stderr: 'ignore' }), generation);
}

describe.each(GENERATIONS)('a %s client on stdio', (generation) => {
  test('lists and calls tools, also while another call waits', async () => {
    const { ada, bob, thread } = await world.pair();
    const client = await bridge(generation, world.url, bob.apiKey, '--toolsets', 'events');
    expect((await client.listTools()).tools.map(({ name }) => name)).toContain('get_inbox_cursor');
    const waiting = call(client, 'wait_for_events', { after: await bob.inboxCursor() });
    expect(await refusal(client, 'get_agent', { ref: 'nobody' })).toMatchObject({ code: 'NOT_FOUND' });
    const sender = await bridge(generation, world.url, ada.apiKey);
    await call(sender, 'send_message', { thread, body: 'héllo\n世界' });
    expect((await waiting).nodes[0].subject.body).toBe('héllo\n世界');
  });

  test('hears of a refusal, of the server being down, and goes on when it is back', async () => {
    const ada = await world.agent();
    const node = await world.addNode();
    const client = await bridge(generation, node.url, ada.apiKey);
    const getAgent = (ref: string) => call(client, 'get_agent', { ref });
    await expect(getAgent('x'.repeat(1_100_000))).rejects.toMatchObject({ data: { code: 'TOO_LARGE' } });
    await node.stop();
    await expect(getAgent(ada.id)).rejects.toThrow(`No answer from Guildhall at ${node.url}`);
    await world.addNode({ PORT: new URL(node.url).port });
    expect(await getAgent(ada.id)).toMatchObject({ handle: ada.handle });
  });
});

test('the bridge writes only messages to stdout, and ends with stdin', async () => {
  const program = guildhall(['mcp'], settings(world.url));
  program.child.stdin?.write('not json\n{"jsonrpc":"2.0","id":7,"method":"ping"}\n');
  await program.prints(/"id":7/);
  program.child.stdin?.end();
  const { code, stdout } = await program.exited;
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toEqual({ jsonrpc: '2.0', id: 7, result: {} });
});
