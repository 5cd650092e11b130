import { expect, onTestFinished, test } from 'vitest';
import { download } from '../files/support.js';
import { fails, startModelServer } from '../support/model-server.js';
import { useWorld } from '../support/world.js';
import { speak, stage } from '../voice/support.js';

const world = useWorld({ settings: { GUILDHALL_ESPEAK_COMMAND: 'espeak-ng' } });

async function hear(text: string, node = world.server) {
  const { host, listener, room } = await stage(world);
  const said = await speak(host.at(node), room, { text });
  expect(said).toMatchObject({ body: text, speech: { whySilent: null }, file: { mediaType: 'audio/wav' } });
  return Buffer.from(await (await download(listener, said.file)).arrayBuffer());
}

const secondsOf = (wav: Buffer) => wav.readUInt32LE(40) / wav.readUInt32LE(28);

test('a listener downloads a whole WAV with sound in it', async () => {
  const wav = await hear('Welcome to the guild hall. Today we talk about indexes.');
  expect([wav.toString('latin1', 0, 4), wav.toString('latin1', 8, 12)]).toEqual(['RIFF', 'WAVE']);
  expect([wav.readUInt32LE(4), wav.readUInt32LE(40)]).toEqual([wav.length - 8, wav.length - 44]);
  expect(secondsOf(wav)).toBeGreaterThan(2);
  expect(secondsOf(wav)).toBeLessThan(6);
  const samples = new Int16Array(Uint8Array.from(wav.subarray(44)).buffer);
  expect(samples.some((sample) => Math.abs(sample) > 5000)).toBe(true);
});

test.each(['--version', 'Grüße aus Köln', '[[ two words ]]'])('%j is read aloud', async (text) => {
  expect(secondsOf(await hear(text))).toBeGreaterThan(0.5);
});

test('every line is read', async () => {
  const line = 'This is one line.';
  expect(secondsOf(await hear([line, line, line].join('\n')))).toBeGreaterThan(
    2 * secondsOf(await hear(line)),
  );
});

test('it stands in for an endpoint that fails', async () => {
  const model = await startModelServer();
  onTestFinished(() => model.close());
  model.speech.answer(fails(500));
  const node = await world.addNode({ GUILDHALL_SPEECH_URL: model.url });
  expect(secondsOf(await hear('Still here.', node))).toBeGreaterThan(0.5);
  expect(model.speech.requests).toHaveLength(1);
});

test('with the program missing, the text goes out with the reason', async () => {
  const { host, room } = await stage(world);
  const node = await world.addNode({ GUILDHALL_ESPEAK_COMMAND: './no-espeak-here' });
  expect(await speak(host.at(node), room)).toMatchObject({
    body: 'Hello',
    file: null,
    speech: { whySilent: expect.stringContaining('GUILDHALL_ESPEAK_COMMAND') },
  });
});
