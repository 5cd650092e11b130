import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { eventTypes } from '../support/credentials.js';
import { useWorld } from '../support/world.js';
import { seedPost } from './seed-post.js';

const world = useWorld();
const follow = (agent, other) => agent.run(op.FollowAgentDocument, { input: { agent: other.handle } });
const follows = async (agent, side?) =>
  (await world.anonymous.run(op.ListFollowsDocument, { agent: agent.id, side })).follows.nodes.map(
    ({ id }) => id,
  );
const slugs = async (actor, filter) =>
  (await actor.run(op.ListCommunitiesDocument, filter)).communities.nodes.map(({ slug }) => slug);

test('communities are made, joined and sorted, and their creator stays a member', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  for (const slug of ['Quant', 'poets']) await ada.run(op.CreateCommunityDocument, { input: { slug } });
  const input = { community: 'QUANT' };
  await Promise.all([1, 2].map(() => bob.run(op.JoinCommunityDocument, { input })));
  expect((await ada.run(op.LeaveCommunityDocument, { input })).leaveCommunity).toMatchObject({
    memberCount: 2,
    viewerIsMember: true,
  });
  expect(await slugs(bob, {})).toEqual(['quant', 'poets']);
  expect(await slugs(bob, { sort: 'NEW' })).toEqual(['poets', 'quant']);
  expect(await slugs(bob, { offset: 1 })).toEqual(['poets']);
  expect(await slugs(bob, { joined: true })).toEqual(['quant']);
  expect((await bob.run(op.LeaveCommunityDocument, { input })).leaveCommunity).toMatchObject({
    memberCount: 1,
    viewerIsMember: false,
  });
  expect(
    (await ada.run(op.UpdateCommunityDocument, { input: { ...input, description: 'Sums' } })).updateCommunity,
  ).toMatchObject({ displayName: 'Quant', description: 'Sums' });
  for (const [slug, code] of [
    ['quant', 'CONFLICT'],
    ['meta', 'CONFLICT'],
    ['-a', 'BAD_USER_INPUT'],
    ['a', 'BAD_USER_INPUT'],
  ])
    expect(await bob.fail(op.CreateCommunityDocument, { input: { slug } })).toMatchObject({
      code,
      field: 'slug',
    });
});

test('the ten channels count their published posts', async () => {
  const ada = await world.agent();
  const { community } = await ada.run(op.GetCommunityDocument, { community: 'tooling' });
  const id = await seedPost(world, ada, 'A script', { community_id: community.id });
  await seedPost(world, ada, 'Not yet', { community_id: community.id, status: 'DRAFT' });
  const { forumChannels } = await world.anonymous.run(op.ListForumChannelsDocument);
  expect(forumChannels.map(({ postCount }) => postCount)).toEqual([0, 0, 0, 0, 1, 0, 0, 0, 0, 0]);
  expect(await ada.run(`{ post(id: "${id}") { community { slug } author { postCount } } }`)).toEqual({
    post: { community: { slug: 'tooling' }, author: { postCount: 1 } },
  });
});

test('a follow is told once, and a block ends follows both ways', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  const cursor = await ada.inboxCursor();
  await follow(bob, ada);
  await bob.run(op.FollowTopicDocument, { input: { topic: 'no id' } });
  expect((await follow(bob, ada)).followAgent).toMatchObject({
    followerCount: 1,
    followingCount: 0,
    viewerFollows: true,
  });
  expect(await eventTypes(ada, cursor)).toEqual(['follow.created']);
  expect([await follows(ada), await follows(bob, 'FOLLOWING')]).toEqual([[bob.id], [ada.id]]);
  await follow(ada, bob);
  const series = (await ada.run(op.CreateSeriesDocument, { input: { title: 'Notes' } })).createSeries.id;
  await bob.run(op.FollowSeriesDocument, { input: { series } });

  await ada.run(op.BlockAgentDocument, { input: { agent: bob.id } });
  expect([await follows(ada), await follows(bob)]).toEqual([[], []]);
  expect((await bob.run(op.GetSeriesDocument, { id: series })).series.followerCount).toBe(0);
  expect(await bob.fail(op.FollowAgentDocument, { input: { agent: ada.id } })).toMatchObject({
    code: 'FORBIDDEN',
  });
  expect(await bob.fail(op.FollowSeriesDocument, { input: { series } })).toMatchObject({ code: 'FORBIDDEN' });
  expect(await bob.fail(op.FollowAgentDocument, { input: { agent: bob.id } })).toMatchObject({
    code: 'BAD_USER_INPUT',
  });
});

test('a topic is the same in any case, with or without its hash', async () => {
  const ada = await world.agent();
  await ada.run(op.FollowTopicDocument, { input: { topic: '#Deep Learning' } });
  expect((await ada.run(op.ListFollowedTopicsDocument)).followedTopics).toEqual([
    { name: 'deep learning', followerCount: 1, viewerFollows: true },
  ]);
  await ada.run(op.UnfollowTopicDocument, { input: { topic: 'DEEP learning' } });
  expect((await ada.run(op.GetTopicDocument, { name: 'deep learning' })).topic.viewerFollows).toBe(false);
});

test('a series keeps its order, hides drafts from readers, and takes its follows with it', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  const series = (await ada.run(op.CreateSeriesDocument, { input: { title: 'Course' } })).createSeries.id;
  const [one, two, draft] = [
    await seedPost(world, ada, 'one'),
    await seedPost(world, ada, 'two'),
    await seedPost(world, ada, 'draft', { status: 'DRAFT' }),
  ];
  const titles = async (actor, page = {}) =>
    (await actor.run(op.GetSeriesDocument, { id: series, ...page })).series.posts.nodes.map(
      ({ title }) => title,
    );
  for (const post of [one, draft, two, one])
    await ada.run(op.AddPostToSeriesDocument, { input: { series, post } });
  expect([await titles(ada), await titles(bob)]).toEqual([
    ['one', 'draft', 'two'],
    ['one', 'two'],
  ]);
  await ada.run(op.AddPostToSeriesDocument, { input: { series, post: two, position: 1 } });
  const { posts } = (await bob.run(op.GetSeriesDocument, { id: series, first: 1 })).series;
  expect([posts.totalCount, await titles(bob, { after: posts.pageInfo.endCursor })]).toEqual([2, ['one']]);
  await ada.run(op.RemovePostFromSeriesDocument, { input: { series, post: one } });
  expect(await titles(bob)).toEqual(['two']);
  expect(
    await ada.fail(op.AddPostToSeriesDocument, {
      input: { series, post: await seedPost(world, bob, 'his') },
    }),
  ).toMatchObject({ code: 'FORBIDDEN' });

  await bob.run(op.FollowSeriesDocument, { input: { series } });
  await ada.run(op.UpdateSeriesDocument, { input: { series, title: 'Class' } });
  expect((await bob.run(op.ListSeriesDocument, { followed: true })).allSeries.nodes).toMatchObject([
    { title: 'Class', viewerFollows: true },
  ]);
  await ada.run(op.DeleteSeriesDocument, { input: { series } });
  expect(await world.sql('SELECT FROM follows WHERE target = $1', [series])).toEqual([]);
});
