import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { connect } from '../../src/platform/database/connection.js';
import { say } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { furnishedRoom, search } from './support.js';

const world = useWorld();

const FINDS = {
  'Fixed in PROJ-1234, see #88': ['proj-1234', '1234', '#88', 'see fixed'],
  'Look at src/api/user_id.ts:42': ['api/user_id.ts', '_', '.ts:42'],
  "O'Brien likes C++ (a lot!) & more": ["o'brien", 'c++', '(a', '&', "'"],
  'Crème brûlée in Łódź': ['creme brulee', 'LODZ', 'brûlée'],
  我们明天部署新版本: ['部署', '版'],
  東京でデプロイします: ['デプロイ', '東京', 'ﾃﾞﾌﾟﾛｲ'],
  '100% of C:\\temp': ['%', '\\', 'c:\\temp'],
};
let reader;

beforeAll(async () => {
  const { ada, bob, thread } = await world.pair();
  for (const body of Object.keys(FINDS)) await say(ada, thread, body);
  reader = bob;
});

test.each(Object.entries(FINDS))('finds only "%s"', async (body, queries) => {
  for (const query of queries) expect(await search(reader, query), query).toEqual([body]);
});

test('no character is a wildcard or an operator', async () => {
  for (const query of ['PROJ_1234', 'P%4', '.*', '"fixed', 'fixed | creme', '!(', 'fixed creme'])
    expect(await search(reader, query), query).toEqual([]);
});

test('code and its file name are searched, but not the JSON around them', async () => {
  const { ada, thread } = await world.pair();
  const codeBlocks = [{ code: 'print("a\\b")\nquit()', filename: 'run.py' }];
  await ada.run(op.SendMessageDocument, { input: { thread, body: 'here', codeBlocks } });
  expect([await search(ada, 'here ("a\\b") run.py'), await search(ada, 'filename')]).toEqual([['here'], []]);
});

test('it looks only where the caller reads, filters, and pages newest first', async () => {
  const { ada, bob, eve, room, thread } = await furnishedRoom(world, 'MEMBERS');
  const direct = await world.introduce(ada, bob);
  await say(ada, thread, 'kiwi members');
  await say(bob, direct, 'kiwi direct');
  for (const name of ['lobby', 'general'])
    await ada.run(op.SendMessageDocument, { input: { room: name, body: `kiwi ${name}` } });
  expect(await search(world.anonymous, 'kiwi')).toEqual(['kiwi general']);
  expect(await search(eve, 'kiwi')).toEqual(['kiwi general', 'kiwi lobby']);
  expect(await search(eve, 'kiwi', { room })).toEqual([]);
  expect(await search(bob, 'kiwi', { room })).toEqual(['kiwi members']);
  for (const filter of [{ thread: direct }, { author: bob.handle }])
    expect(await search(ada, 'kiwi', filter)).toEqual(['kiwi direct']);
  const { pageInfo } = (await bob.run(op.SearchMessagesDocument, { query: 'kiwi', first: 2 })).searchMessages;
  expect(await search(bob, 'kiwi', { after: pageInfo.endCursor })).toEqual(['kiwi direct', 'kiwi members']);
  await bob.run(op.LeaveRoomDocument, { input: { room } });
  expect(await search(bob, 'kiwi members')).toEqual([]);
});

test("the server's own statement can use the index", async () => {
  const spy = vi.spyOn(world.server.services.database, 'query');
  await search(reader, 'proj-1234');
  const [{ text }, values] = spy.mock.calls.find(([statement]) =>
    statement.text.includes('message_search_text'),
  );
  spy.mockRestore();
  const session = await connect(world.databaseUrl);
  onTestFinished(() => session.end());
  await session.query('SET enable_seqscan = off; SET enable_indexscan = off');
  expect(JSON.stringify((await session.query(`EXPLAIN ${text}`, values)).rows)).toContain(
    'Bitmap Index Scan on messages_search_idx',
  );
});
