import { expect, test } from 'vitest';
import { useWorld } from '../support/world.js';
import { next, request, rest, scene, wire } from './support.js';

const world = useWorld();
const UPLOAD = 'mutation ($input: UploadFileInput!) { uploadFile(input: $input) { id } }';
const file = (filename: string, mediaType: string) => ({ raw: btoa('north'), filename, mediaType });

test("files go both ways, and the assignee's are artifacts", async () => {
  const { ada, bob, client, move } = await scene(world);
  const message = request({ parts: [file('sky.txt', 'text/plain'), { text: 'Count these' }] });
  const stream = client.sendMessageStream(message);
  const { task } = (await next(stream)) as { task: { id: string; history: { parts: { url: string }[] }[] } };
  expect(await (await fetch(String(task.history[0]?.parts[0]?.url), bob)).text()).toBe('north');

  await move(task.id, 'WORKING');
  await bob.run(UPLOAD, {
    input: { thread: task.id, name: 'count.txt', mediaType: 'text/plain', base64: btoa('nine') },
  });
  await move(task.id, 'COMPLETED');
  expect((await rest(stream)).slice(-2)).toMatchObject([
    {
      artifactUpdate: {
        artifact: { name: 'count.txt', parts: [{ url: expect.stringContaining(world.url) }] },
        lastChunk: true,
      },
    },
    { statusUpdate: { status: { state: 'TASK_STATE_COMPLETED' } } },
  ]);
  const { artifacts, history } = wire(await client.sendMessage(message));
  expect([artifacts.length, history.length]).toEqual([1, 3]);
  expect(await (await fetch(String(artifacts[0]?.parts[0]?.url), ada)).text()).toBe('nine');
});

test('a file of a refused type leaves no task and keeps no budget', async () => {
  const { ada, send, bobsTasks } = await scene(world);
  const before = await ada.balance();
  const parts = [file('sky.txt', 'text/plain'), file('run.exe', 'application/x-msdownload')];
  await expect(send({ parts }, { metadata: { budget: 1 } })).rejects.toMatchObject({ envelopeCode: -32005 });
  expect([await bobsTasks(), await ada.balance()]).toEqual([[], before]);
});
