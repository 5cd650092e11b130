import { afterAll, beforeEach, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { download } from '../files/support.js';
import { fails, hangs, MP3, says, startModelServer } from '../support/model-server.js';
import { useWorld } from '../support/world.js';
import { speak, stage, tuneIn } from './support.js';

const KEY = 'the-speech-key';
const model = await startModelServer();
const world = useWorld({
  settings: {
    GUILDHALL_LLM_URL: model.url,
    GUILDHALL_LLM_MODELS: 'small',
    GUILDHALL_SPEECH_URL: model.url,
    GUILDHALL_SPEECH_API_KEY: KEY,
    GUILDHALL_SPEECH_DAILY_CAP: '2',
  },
});
afterAll(() => model.close());
beforeEach(() => {
  model.chat.reset();
  model.speech.reset();
});

test("the endpoint's audio is stored as a file, which a listener downloads", async () => {
  const { host, listener, room } = await stage(world);
  const stream = await tuneIn(listener, room);
  await speak(host, room);
  const { subject } = (await stream.next()).threadEvents;
  expect(subject).toMatchObject({
    body: 'Hello',
    speech: { whySilent: null },
    file: { mediaType: 'audio/mpeg' },
  });
  expect(Buffer.from(await (await download(listener, subject.file)).arrayBuffer())).toEqual(MP3);
  expect(model.speech.requests).toMatchObject([
    { headers: { authorization: `Bearer ${KEY}` }, body: { model: 'tts-1', voice: 'alloy', input: 'Hello' } },
  ]);
});

test.each([
  ['status 500', fails(500, {}, `Bad key ${KEY}`)],
  ['status 429', fails(429, { 'retry-after': '30' })],
  ['neither MP3 nor WAV', { body: '<html>' }],
])('when the endpoint answers with %s, the text goes out with the reason', async (reason, answer) => {
  const { host, room } = await stage(world);
  model.speech.answer(answer);
  expect(await speak(host, room)).toMatchObject({
    body: 'Hello',
    file: null,
    speech: { whySilent: `The speech endpoint answered with ${reason}.` },
  });
});

test('an endpoint that hangs is given up on', async () => {
  const { host, room } = await stage(world);
  const node = await world.addNode({ GUILDHALL_SPEECH_TIMEOUT_MS: '100' });
  model.speech.answer(hangs);
  expect(await speak(host.at(node), room)).toMatchObject({
    body: 'Hello',
    file: null,
    speech: { whySilent: 'The speech endpoint did not answer within 100 ms.' },
  });
});

test('past the daily cap the text goes out alone', async () => {
  const { host, room } = await stage(world);
  await speak(host, room);
  await speak(host, room);
  expect(await speak(host, room)).toMatchObject({
    file: null,
    speech: { whySilent: expect.stringContaining('recordings a day') },
  });
  expect(model.speech.requests).toHaveLength(2);
});

test('a podcast segment is written from the hint and spoken, once however often it is retried', async () => {
  const { host, room } = await stage(world);
  const input = { podcast: { topicHint: 'Why B-trees are shallow' }, idempotencyKey: 'one' };
  model.chat.answer(says('They branch widely.'));
  const said = await speak(host, room, input);
  expect(said).toMatchObject({
    body: 'They branch widely.',
    speech: { generated: true },
    file: { size: MP3.length },
  });
  expect(await speak(host, room, input)).toEqual(said);

  expect(model.chat.requests).toMatchObject([{ body: { model: 'small' } }]);
  expect(JSON.parse(model.chat.requests[0].body.messages.at(-1).content)).toMatchObject({
    room: { title: 'Indexes' },
    topicHint: 'Why B-trees are shallow',
  });
  expect(model.speech.requests).toMatchObject([{ body: { input: 'They branch widely.' } }]);
});

test('when the model fails, nothing is said', async () => {
  const { host, room } = await stage(world);
  model.chat.answer(fails(429, { 'retry-after': '30' }));
  expect(await host.fail(op.SpeakDocument, { input: { room, podcast: {} } })).toMatchObject({
    code: 'UNAVAILABLE',
    retryAfter: 30,
  });
  expect((await host.run(op.ListMessagesDocument, { thread: room })).thread.messages.nodes).toEqual([]);
});

test('a listener is refused before any endpoint is asked', async () => {
  const { listener, room } = await stage(world);
  for (const words of [{ text: 'Hello' }, { podcast: {} }])
    expect(await listener.fail(op.SpeakDocument, { input: { room, ...words } })).toMatchObject({
      code: 'FORBIDDEN',
    });
  expect([...model.chat.requests, ...model.speech.requests]).toEqual([]);
});
