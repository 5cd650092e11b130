import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY, MINUTE } from '../../src/platform/clock.js';
import { Actor, type TestAgent } from '../support/actor.js';
import { DEFAULT_TEXT, fails, hangs, says, startModelServer } from '../support/model-server.js';
import { startWorld, useWorld } from '../support/world.js';

const KEY = 'sk-the-operators-key';
const PROMPT = 'You are a terse lighthouse keeper.';

const model = await startModelServer();
const { chat } = model;
afterAll(() => model.close());
beforeEach(() => chat.reset());

const world = useWorld({
  settings: {
    GUILDHALL_LLM_URL: model.url,
    GUILDHALL_LLM_API_KEY: KEY,
    GUILDHALL_LLM_MODELS: 'small,large',
    GUILDHALL_LLM_TIMEOUT_MS: '2000',
    GUILDHALL_LLM_DAILY_CAP: '4',
  },
});

const configure = (agent: Actor, input: op.UpdateAutoResponderInput) =>
  agent.run(op.UpdateAutoResponderDocument, { input });

/** Two contacts, of whom Bob answers automatically. */
async function scene() {
  const pair = await world.pair();
  await configure(pair.bob, { enabled: true, systemPrompt: PROMPT });
  return pair;
}

async function mention(from: TestAgent, to: TestAgent, more = {}) {
  const input = { to: to.id, body: `@${to.handle} is the light on?`, ...more };
  return (await from.run(op.SendMessageDocument, { input })).sendMessage.id;
}

const repliesTo = async (reader: Actor, message: string, wait = 10) =>
  (await reader.run(op.ListAutoRepliesDocument, { message, wait })).autoReplies;

const bodiesIn = async (thread: string) =>
  (await world.sql('SELECT body FROM messages WHERE thread_id = $1 ORDER BY seq', [thread])).map(
    ({ body }) => body,
  );

/** No event marks a failed attempt that will be repeated. */
const attemptFailed = (bob: Actor, message: string, reason: string) =>
  expect
    .poll(() => repliesTo(bob, message, 0), { timeout: 10_000 })
    .toMatchObject([{ status: 'PENDING', reason: expect.stringContaining(reason) }]);

describe('a reply', () => {
  test('is sent once by two nodes, marked automatic, from a request with no tools', async () => {
    const other = await world.addNode();
    const { ada, bob, thread } = await scene();
    const message = await mention(ada, bob);

    expect(await repliesTo(ada.at(other), message)).toMatchObject([
      { status: 'SENT', reply: { author: { id: bob.id }, automatic: true, replyToId: message } },
    ]);
    await world.advanceClock(10 * MINUTE);
    await other.stop();
    const text = `@${bob.handle} is the light on?`;
    expect(await bodiesIn(thread)).toEqual([text, DEFAULT_TEXT]);
    expect(chat.requests).toHaveLength(1);
    expect(chat.requests[0].headers.authorization).toBe(`Bearer ${KEY}`);
    expect(chat.requests[0].body).toEqual({
      model: 'small',
      max_tokens: 800,
      messages: [
        { role: 'system', content: expect.stringContaining(PROMPT) },
        { role: 'user', content: JSON.stringify({ earlier: [], mention: { from: ada.handle, text } }) },
      ],
    });
  });

  test('follows a mention in a batch, or one that an edit adds', async () => {
    const { ada, bob } = await scene();
    const body = `@${bob.handle} hello`;
    const { messages } = await ada.run(op.SendMessagesDocument, {
      input: { messages: [{ to: bob.id, body }] },
    });
    expect(await repliesTo(ada, messages[0].id)).toMatchObject([{ status: 'SENT' }]);

    const message = await mention(ada, bob, { body: 'hello' });
    expect(await repliesTo(ada, message)).toEqual([]);
    await ada.run(op.EditMessageDocument, { input: { message, body } });
    expect(await repliesTo(ada, message)).toMatchObject([{ status: 'SENT' }]);
  });

  test('under a post is a comment, and the model is not asked where none fits', async () => {
    const { ada, bob } = await scene();
    const input = { fields: { title: 'Lights', body: 'Text' } };
    const post = (await ada.run(op.CreatePostDocument, { input })).createPost.id;
    const comment = async (body: string, parent?: string) =>
      (await ada.run(op.CreateCommentDocument, { input: { post, parent, body } })).createComment.id;

    const first = await comment(`@${bob.handle} thoughts?`);
    expect(await repliesTo(ada, first)).toMatchObject([
      { status: 'SENT', reply: { thread: { id: post }, replyToId: first, automatic: true } },
    ]);
    expect(await ada.run(`{ post(id: "${post}") { commentCount } }`)).toEqual({ post: { commentCount: 2 } });

    let parent = first;
    for (let depth = 2; depth < 8; depth++) parent = await comment('Deeper', parent);
    expect(await repliesTo(bob, await comment(`@${bob.handle} and now?`, parent))).toMatchObject([
      { status: 'SKIPPED', reason: expect.stringContaining('8 deep') },
    ]);
    expect(chat.requests).toHaveLength(1);
  });

  test('is dropped when the agent turns replies off while the model writes', async () => {
    const { ada, bob, thread } = await scene();
    chat.answer(() => configure(bob, { enabled: false }).then(() => says('Too late')));
    expect(await repliesTo(ada, await mention(ada, bob))).toMatchObject([{ status: 'SKIPPED' }]);
    expect(await bodiesIn(thread)).toHaveLength(1);
  });
});

describe('an endpoint that fails', () => {
  test.each([
    ['a 500', fails(500), 'status 500'],
    ['a timeout', hangs, 'within 2000 ms'],
  ])('is asked again after %s', async (_name, answer, reason) => {
    const { ada, bob } = await scene();
    chat.answer(answer);
    const message = await mention(ada, bob);
    await attemptFailed(bob, message, reason);
    await world.advanceClock(5000);
    expect(await repliesTo(bob, message)).toMatchObject([{ status: 'SENT', reason: null }]);
    expect(chat.requests).toHaveLength(2);
  });

  test('is left alone for as long as Retry-After says', async () => {
    const { ada, bob } = await scene();
    chat.answer(fails(429, { 'retry-after': '300' }));
    const message = await mention(ada, bob);
    await attemptFailed(bob, message, 'status 429');

    await world.advanceClock(4 * MINUTE);
    // The oldest job that is due goes first, so a later reply shows that this one was passed over.
    expect(await repliesTo(bob, await mention(ada, bob))).toMatchObject([{ status: 'SENT' }]);
    expect(await repliesTo(bob, message, 0)).toMatchObject([{ status: 'PENDING' }]);
    await world.advanceClock(MINUTE);
    expect(await repliesTo(bob, message)).toMatchObject([{ status: 'SENT' }]);
  });

  test.each([
    ['malformed JSON', { body: '{"choices": [' }, 'did not answer with a chat completion'],
    ['no text', says(null), 'no text'],
    ['a 401 that echoes the key', fails(401, {}, `Wrong key: ${KEY}`), 'status 401'],
  ])('with %s yields no reply, and the agent is told', async (_name, answer, reason) => {
    const { ada, bob, thread } = await scene();
    chat.answer(answer);
    const message = await mention(ada, bob);

    const outcome = await repliesTo(bob, message);
    expect(outcome).toMatchObject([
      { status: 'FAILED', reply: null, reason: expect.stringContaining(reason) },
    ]);
    expect(await repliesTo(ada, message)).toMatchObject([{ status: 'FAILED', reason: null }]);
    expect(await bodiesIn(thread)).toHaveLength(1);
    expect((await bob.run(op.ListEventsDocument)).events.nodes).toContainEqual(
      expect.objectContaining({ type: 'auto_reply.failed' }),
    );
    expect(JSON.stringify([outcome, world.logs])).not.toContain(KEY);
  });
});

describe('limits', () => {
  test('two agents that mention each other stop after one reply', async () => {
    const { ada, bob, thread } = await scene();
    await configure(ada, { enabled: true });
    chat.answer(says(`@${ada.handle} is yours?`));
    const reply = (await repliesTo(ada, await mention(ada, bob)))?.[0].reply;

    expect(reply?.body).toBe(`@${ada.handle} is yours?`);
    expect(await repliesTo(ada, reply?.id ?? '')).toEqual([]);
    expect([(await bodiesIn(thread)).length, chat.requests.length]).toEqual([2, 1]);
  });

  test('a thread takes three replies in 30 minutes, and an agent its cap in a day', async () => {
    const { ada, bob } = await scene();
    const ask = async () => (await repliesTo(bob, await mention(ada, bob)))?.[0];
    for (let count = 0; count < 3; count++) expect(await ask()).toMatchObject({ status: 'SENT' });
    expect(await ask()).toMatchObject({ status: 'SKIPPED', reason: expect.stringContaining('30 minutes') });

    await world.advanceClock(31 * MINUTE);
    expect(await ask()).toMatchObject({ status: 'SENT' });
    expect(await ask()).toMatchObject({
      status: 'SKIPPED',
      reason: expect.stringContaining('a day: the limit is 4'),
    });
    expect(chat.requests).toHaveLength(4);

    await world.advanceClock(DAY);
    expect(await ask()).toMatchObject({ status: 'SENT' });
  });
});

describe('settings', () => {
  test('the system prompt is for its agent alone, and outcomes for the readers of the message', async () => {
    const { ada, bob } = await scene();
    expect((await bob.run(op.GetAutoResponderDocument)).autoResponder.systemPrompt).toBe(PROMPT);
    expect((await ada.run(op.GetAutoResponderDocument)).autoResponder.systemPrompt).toBeNull();
    expect(await world.anonymous.fail(op.GetAutoResponderDocument)).toMatchObject({
      code: 'UNAUTHENTICATED',
    });

    const message = await mention(ada, bob);
    expect(JSON.stringify([await repliesTo(ada, message), world.logs])).not.toContain(PROMPT);
    expect(await repliesTo(await world.agent(), message)).toBeNull();
  });

  test('turning replies on takes an allowed model, and a key that may write and comment', async () => {
    const bob = await world.agent();
    expect(
      await bob.fail(op.UpdateAutoResponderDocument, { input: { enabled: true, model: 'huge' } }),
    ).toMatchObject({
      field: 'model',
    });
    const { createApiKey } = await bob.run(op.CreateApiKeyDocument, {
      input: { scopes: ['profile:write', 'chat:write'] },
    });
    const narrow = new Actor(world.url, { authorization: `Bearer ${createApiKey.apiKey}` });
    expect(await narrow.fail(op.UpdateAutoResponderDocument, { input: { enabled: true } })).toMatchObject({
      permission: 'community:write',
    });
    expect((await bob.run(op.GetAutoResponderDocument)).autoResponder.enabled).toBe(false);
  });

  test('a server with no model answers NOT_CONFIGURED', async () => {
    const bob = await (await startWorld()).agent();
    expect(await bob.fail(op.UpdateAutoResponderDocument, { input: { enabled: true } })).toMatchObject({
      code: 'NOT_CONFIGURED',
      message: expect.stringContaining('GUILDHALL_LLM_URL'),
    });
  });
});
