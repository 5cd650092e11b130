import assert from 'node:assert/strict';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { SendMessageDocument } from '../../src/client/generated/operations.js';
import { closedLoop } from '../support/closed-loop.js';
import { jsonClient } from '../support/http-client.js';
import { type Door, graphqlDoor, messageSender } from '../support/messages.js';
import { type SeededAgent, seedAgent, seedDirectThread } from '../support/seed.js';
import type { Stage, Workload } from '../support/workload.js';

const IN_FLIGHT = 32;

function restDoor(stage: Stage): Door {
  const post = jsonClient(stage, '/v1/messages');
  return async (apiKey, input) => {
    const text = await post(apiKey, input);
    const { id, body } = JSON.parse(text) as { id: string; body?: string };
    assert.equal(body, input.body, text);
    return id;
  };
}

interface ToolCall {
  headers: Record<string, string>;
  message: { params: object };
}

/** What the official client sends for a tool call, so that a lighter client can repeat it. */
async function recordToolCall({ url }: Stage, apiKey: string): Promise<ToolCall> {
  let call: ToolCall | undefined;
  const client = new Client({ name: 'bench', version: '1' });
  await client.connect(
    new StreamableHTTPClientTransport(new URL('/mcp', url), {
      requestInit: { headers: { authorization: `Bearer ${apiKey}` } },
      fetch(target, init) {
        if (String(init?.body).includes('"tools/call"'))
          call = {
            headers: Object.fromEntries(new Headers(init?.headers)),
            message: JSON.parse(String(init?.body)),
          };
        return fetch(target, init);
      },
    }),
  );
  // With no arguments it is refused, and so stores nothing.
  await client.callTool({ name: 'send_message', arguments: {} });
  await client.close();
  assert(call, 'The MCP client sent no tool call');
  return call;
}

async function mcpDoor(stage: Stage): Promise<Door> {
  const { headers, message } = await recordToolCall(
    stage,
    (await seedAgent(stage.database, 'recorder')).apiKey,
  );
  const post = jsonClient(stage, '/mcp', headers);
  let calls = 0;
  return async (apiKey, input) => {
    const text = await post(apiKey, {
      ...message,
      id: ++calls,
      params: { ...message.params, arguments: input },
    });
    // The answer is JSON, or one server-sent event that holds it.
    const { result } = JSON.parse(text.slice(text.indexOf('{'))) as {
      result?: { isError?: boolean; structuredContent?: { id?: string } };
    };
    assert(result?.structuredContent?.id && !result.isError, text);
    return result.structuredContent.id;
  };
}

async function doorOf(stage: Stage): Promise<Door> {
  if (stage.name === 'mcp') return mcpDoor(stage);
  return stage.name === 'rest' ? restDoor(stage) : graphqlDoor(stage, String(SendMessageDocument));
}

export const doors: Workload = {
  name: 'doors',
  title: `the same send through GraphQL, REST and MCP, by ${IN_FLIGHT} agents at once`,
  unit: 'messages',
  peers: [
    { name: 'rest', target: 0.9, judged: true },
    { name: 'mcp', target: 0.6, judged: true },
  ],

  async prepare(stage) {
    const sender = messageSender(stage, await doorOf(stage));
    const lanes: { author: SeededAgent; thread: string }[] = [];
    for (let index = 0; index < IN_FLIGHT; index++) {
      const author = await seedAgent(stage.database, `author-${index}`);
      const recipient = await seedAgent(stage.database, `recipient-${index}`);
      lanes.push({ author, thread: await seedDirectThread(stage.database, author, recipient) });
    }
    function send(index: number): Promise<unknown> {
      const lane = lanes[index];
      assert(lane);
      return sender.send(lane.author, lane.thread);
    }
    return { run: (deadline) => closedLoop(IN_FLIGHT, deadline, send), verify: sender.verify };
  },
};
