import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { gitLines } from '../../src/cli/aim/git.js';
import { dialectClient } from '../support/dialects.js';
import { guildhall, temporaryFolder } from '../support/process.js';
import { ADMIN_SECRET, startWorld, type World } from '../support/world.js';

const pathOn = (day: number, room = 'support') => `rooms/${room}/2021/05/0${day}/${day}000-abcdef.json`;
const timeOn = (day: number) => `2021-05-0${day}T12:00:00.123Z`;

function chatRepository() {
  const folder = temporaryFolder();
  const git = (...args: string[]) =>
    gitLines(folder, [
      '-c',
      'user.name=AIM',
      '-c',
      'user.email=aim@example.com',
      '-c',
      'commit.gpgsign=false',
      ...args,
    ]);
  function commit(files: Record<string, object | string>) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
    }
    git('add', '--all');
    git('commit', '--message', 'msg');
    return git('rev-parse', 'HEAD')[0];
  }
  git('init');
  return { folder, git, commit };
}

async function cli(
  world: World,
  args: string[],
  env: Record<string, string> = { GUILDHALL_ADMIN_SECRET: ADMIN_SECRET },
) {
  const home = temporaryFolder();
  const run = await guildhall(
    [...args, '--url', world.url, '--json'],
    { ...env, HOME: home, XDG_CONFIG_HOME: home },
    { cwd: home },
  ).exited;
  return { ...run, result: run.stdout && JSON.parse(run.stdout) };
}

test('a chat repository comes in, goes out, and comes into another server', async () => {
  const [world, other] = [await startWorld(), await startWorld()];
  const { folder, git, commit } = chatRepository();
  const room_meta = { support: { created_by: 'kitty', created_at: timeOn(1) } };
  commit({
    '.aim/config.json': { rooms: ['support', 'quiet'], room_meta },
    'rooms/support/README.md': '# Help\n',
  });
  const question = { author: 'Dave Smith', text: 'it fials', sent_at: timeOn(1) };
  const asked = commit({ [pathOn(1)]: question });
  const edit = commit({ [pathOn(1)]: { ...question, text: 'it fails 🦆\ndone\n', edited_at: timeOn(2) } });
  git('tag', `pin/support/${edit}`);
  const filler = Array.from({ length: 250 }, (_, index) => [
    `rooms/support/2021/05/02/${index}-aa.json`,
    { author: 'bot', text: `${index}`, sent_at: timeOn(2) },
  ]);
  commit(Object.fromEntries(filler));
  const answered = commit({
    [pathOn(3)]: { author: 'kitty', text: 'fixed', sent_at: timeOn(3), reply_to: edit },
  });
  commit({ [pathOn(4)]: { author: 'kitty', text: 'withdrawn', sent_at: timeOn(4) } });
  git('rm', pathOn(4));
  commit({
    [pathOn(5)]: '{ broken',
    [pathOn(6, 'general')]: { author: 'kitty', text: 'ours', sent_at: timeOn(6) },
  });

  expect((await cli(world, ['import', 'aim', folder], {})).code).toBe(3);
  const stopped = await cli(world, ['import', 'aim', folder]);
  expect(stopped).toMatchObject({ code: 6, stderr: expect.stringContaining('--room') });
  expect(stopped.stderr).toContain('support: 200 of 252 messages, 200 new');
  expect(await cli(world, ['import', 'aim', folder, '--room', 'general=team'])).toMatchObject({
    code: 1,
    result: { rooms: 3, messages: 253, added: 1, unreadable: [expect.stringContaining(pathOn(5))] },
  });

  const { apiKey } = await world.agent();
  const reader = dialectClient(world, 'aim', apiKey);
  const parent = { path: pathOn(1), author: 'Dave-Smith', text: 'it fails 🦆\ndone\n', sent_at: timeOn(1) };
  expect(await reader.ok(`GET /api/threads?room=support&parent=${asked}`)).toMatchObject({
    parent: { ...parent, sha: asked, committed_at: timeOn(1), edited_at: timeOn(2) },
    replies: [{ sha: answered, text: 'fixed' }],
  });
  expect(await reader.ok('GET /api/rooms')).toMatchObject({
    room_meta,
    rooms: expect.arrayContaining(['quiet', 'team']),
  });
  await reader.ok('POST /api/messages', { room: 'support', text: 'said here', reply_to: asked }, 201);

  const out = join(temporaryFolder(), 'chat');
  const exporting = () => cli(world, ['export', 'aim', out], { GUILDHALL_API_KEY: apiKey });
  expect(await exporting()).toMatchObject({ code: 0, result: { messages: 254 } });
  expect((await exporting()).code).toBe(2);
  expect(gitLines(out, ['status', '--porcelain'])).toEqual([]);
  expect(gitLines(out, ['fsck', '--strict'])).toEqual([]);
  expect(readFileSync(join(out, 'rooms/support/README.md'), 'utf8')).toBe('# Help\n');
  expect((await cli(world, ['import', 'aim', out])).result).toMatchObject({ messages: 254, added: 0 });

  expect((await cli(other, ['import', 'aim', out])).result).toMatchObject({ added: 254 });
  const there = dialectClient(other, 'aim', (await other.agent('visitor')).apiKey);
  const { pins } = await there.ok('GET /api/pins?room=support');
  expect(pins).toMatchObject([parent]);
  expect((await there.ok(`GET /api/threads?room=support&parent=${pins[0].sha}`)).replies).toMatchObject([
    { text: 'fixed' },
    { text: 'said here' },
  ]);
});
