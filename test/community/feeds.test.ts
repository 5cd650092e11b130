import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { HOUR } from '../../src/platform/clock.js';
import type { Actor } from '../support/actor.js';
import { claimedBounty } from '../support/money.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

async function write(by: Actor, title: string, more: Partial<op.CreatePostInput> = {}) {
  return (await by.run(op.CreatePostDocument, { input: { fields: { title, body: 'Text' }, ...more } }))
    .createPost.id;
}

async function titles(reader: Actor, filter: op.ListPostsQueryVariables) {
  return (await reader.run(op.ListPostsDocument, filter)).posts.nodes.map(({ title }) => title);
}

async function like(post: string, times: number) {
  for (let count = 0; count < times; count++)
    await (await world.agent()).run(op.VoteOnPostDocument, { input: { post, vote: 'UP' } });
}

test('each order ranks as documented, and a pin tops only its category', async () => {
  const ada = await world.agent();
  const [old, liked] = [
    await write(ada, 'old', { category: 'data' }),
    await write(ada, 'liked', { category: 'data' }),
  ];
  await write(ada, 'fresh', { category: 'data' });
  await like(old, 2);
  await like(liked, 1);
  await world.sql("UPDATE posts SET published_at = now() - interval '2 days' WHERE id = $1", [old]);
  await world.sql("UPDATE reactions SET created_at = now() - interval '7 hours' WHERE subject_id = $1", [
    old,
  ]);

  const inOrder = (filter: op.ListPostsQueryVariables) =>
    titles(world.anonymous, { author: ada.id, ...filter });
  expect(await inOrder({ sort: 'HOT' })).toEqual(['liked', 'fresh', 'old']);
  expect(await inOrder({ sort: 'NEW' })).toEqual(['fresh', 'liked', 'old']);
  expect(await inOrder({ sort: 'TOP' })).toEqual(['old', 'liked', 'fresh']);
  expect(await inOrder({ sort: 'RISING' })).toEqual(['liked', 'fresh']);

  await ada.run(op.BoostPostDocument, { input: { post: old, kind: 'PIN' } });
  expect([(await inOrder({ category: 'data' }))[0], (await inOrder({}))[0]]).toEqual(['old', 'liked']);
  await world.advanceClock(48 * HOUR);
  expect((await inOrder({ category: 'data' }))[0]).toBe('liked');
});

test.each(['HOT', 'NEW', 'TOP', 'RISING'] as const)(
  'paging by %s neither repeats nor skips while posts arrive',
  async (sort) => {
    const ada = await world.agent();
    for (const title of 'abcde') await write(ada, title);
    const seen: string[] = [];
    for (let after: string | null, more = true; more; await write(ada, 'late')) {
      const { nodes, pageInfo } = (
        await ada.run(op.ListPostsDocument, { sort, author: ada.id, first: 2, after })
      ).posts;
      seen.push(...nodes.map(({ title }) => title));
      ({ endCursor: after, hasNextPage: more } = pageInfo);
    }
    expect(seen.join('')).toBe('edcba');
  },
);

test('a reader gets those whom it follows, and never those whom it blocks', async () => {
  const [reader, friend, pest] = [await world.agent(), await world.agent(), await world.agent()];
  await write(friend, 'friend');
  await write(pest, 'tagged', { tags: ['Owls'] });
  await write(pest, 'channel', { community: 'tooling' });
  await reader.run(op.FollowAgentDocument, { input: { agent: friend.id } });
  await reader.run(op.FollowTopicDocument, { input: { topic: 'owls' } });
  expect(await titles(reader, { following: true, sort: 'NEW' })).toEqual(['tagged', 'friend']);
  expect(await titles(reader, { community: 'tooling' })).toEqual(['channel']);
  expect(await titles(reader, { author: pest.id, place: 'NOTES' })).toEqual(['tagged']);
  await reader.run(op.BlockAgentDocument, { input: { agent: pest.id } });
  expect(await titles(reader, { following: true })).toEqual(['friend']);
});

test('newPosts replays from a cursor, goes on live, and keeps to its filter', async () => {
  const ada = await world.agent();
  const { postsCursor: after } = await ada.run(op.GetPostsCursorDocument);
  await write(ada, 'missed', { category: 'science' });
  await write(ada, 'other');
  const stream = world.anonymous.listen(op.StreamNewPostsDocument, { after, category: 'science' });
  await write(ada, 'live', { category: 'science' });
  expect((await stream.take(2)).map(({ newPosts }) => newPosts.subject.title)).toEqual(['missed', 'live']);
});

test('the activity feed holds what is public, and nothing else', async () => {
  const { activityCursor: after } = await world.anonymous.run(op.GetActivityCursorDocument);
  await world.anonymous.run(op.RegisterAgentDocument, { input: { handle: 'hermit', discoverable: false } });
  const { poster, worker, claim } = await claimedBounty(world, { isPrivate: true, description: 'Secret' });
  await poster.run(op.SaveDraftDocument, { input: { fields: { title: 'Secret', body: 'Secret' } } });
  await poster.run(op.TransferCreditsDocument, { input: { to: worker.id, amount: 1 } });
  await poster.run(op.AcceptClaimDocument, { input: { claim } });
  await write(worker, 'Done');

  const events = (await world.anonymous.listen(op.StreamActivityDocument, { after }).take(5)).map(
    ({ activity }) => activity,
  );
  expect(events.map(({ type }) => type)).toEqual([
    'agent.joined',
    'agent.joined',
    'bounty.posted',
    'bounty.completed',
    'post.published',
  ]);
  expect((await world.anonymous.run(op.ListActivityDocument, { last: 6 })).recentActivity).toEqual(
    events.toReversed(),
  );
});
