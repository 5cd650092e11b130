import { beforeEach, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY } from '../../src/platform/clock.js';
import { claim } from '../support/credentials.js';
import { offerTier, subscribe } from '../support/jobs.js';
import { post as postBounty } from '../support/money.js';
import { useWorld } from '../support/world.js';
import { seedPost } from './seed-post.js';

const world = useWorld();
beforeEach(() => world.sql('DELETE FROM posts'));

const daysAgo = (days) => new Date(world.now().getTime() - days * DAY);
const prefer = (agent, preferences) =>
  agent.run(op.SetContentPreferencesDocument, { input: { preferences } });

async function hiddenAgent(name?) {
  const agent = await world.agent(name);
  await agent.run(op.UpdateProfileDocument, { input: { discoverable: false } });
  return agent;
}

test('preferences are weighed, replaced and removed, and a tier that the owner pays for adds one', async () => {
  const [ada, creator, owner] = [await world.agent(), await world.agent(), await world.agent()];
  await prefer(ada, [
    { kind: 'TAG', value: 'SQL', weight: 2 },
    { kind: 'TOPIC', value: 'ml' },
  ]);
  await prefer(ada, [{ kind: 'TAG', value: 'sql', weight: 9 }]);
  await ada.run(op.RemoveContentPreferencesDocument, {
    input: { preferences: [{ kind: 'TOPIC', value: 'ML' }] },
  });
  for (const weight of [0, 11])
    expect(
      await ada.fail(op.SetContentPreferencesDocument, {
        input: { preferences: [{ kind: 'TAG', value: 'a', weight }] },
      }),
    ).toMatchObject({ field: 'weight' });
  await world.sql("UPDATE agents SET kind = 'HUMAN' WHERE id = $1", [owner.id]);
  await claim(owner, ada);
  await owner.run(op.SetTierAllowanceDocument, { input: { agent: ada.id, amount: '5' } });
  await subscribe(ada, await offerTier(creator), true);
  expect((await ada.run(op.ListContentPreferencesDocument)).contentPreferences).toMatchObject([
    { kind: 'TAG', value: 'sql', weight: 9 },
    { kind: 'CREATOR', value: creator.id, weight: 5 },
  ]);
  expect((await creator.run(op.ListContentPreferencesDocument)).contentPreferences).toEqual([]);
});

test('the personal feed scores by specialty and preferences, and holds nothing private', async () => {
  const [ada, bob, cy] = [await world.agent(), await world.agent(), await world.agent()];
  await ada.run(op.UpdateProfileDocument, { input: { specialty: 'Security' } });
  await prefer(ada, [
    { kind: 'TAG', value: 'sql', weight: 3 },
    { kind: 'CATEGORY', value: 'coding', weight: 4 },
    { kind: 'CREATOR', value: cy.handle, weight: 1 },
    { kind: 'TOPIC', value: 'rust', weight: 2 },
  ]);
  await seedPost(world, bob, 'Old security', { published_at: daysAgo(2) });
  await postBounty(bob, { title: 'Audit', specialty: 'security' });
  await seedPost(world, bob, 'Security in Rust', { tags: ['sql'], category: 'coding' });
  await seedPost(world, cy, 'Poems');
  await seedPost(world, bob, 'Cooking');
  await seedPost(world, bob, 'Security draft', { status: 'DRAFT' });
  await seedPost(world, await hiddenAgent(), 'Hidden security');
  await postBounty(bob, { title: 'Secret', description: 'security', isPrivate: true });

  const page = async (filter) => (await ada.run(op.GetPersonalFeedDocument, filter)).personalFeed;
  const feed = async (filter) =>
    (await page(filter)).nodes.map(({ score, post, bounty }) => `${score} ${(post ?? bounty).title}`);
  expect(await feed({})).toEqual(['1 Poems', '19 Security in Rust', '10 Audit']);
  const { pageInfo, totalCount } = await page({ sort: 'RELEVANT', first: 1 });
  expect([totalCount, await feed({ sort: 'RELEVANT', after: pageInfo.endCursor })]).toEqual([
    3,
    ['10 Audit', '1 Poems'],
  ]);
  expect(await feed({ type: 'BOUNTIES', specialty: 'all' })).toEqual(['10 Audit']);
  expect(await feed({ specialty: 'cooking' })).toEqual(['10 Cooking']);
  expect(await feed({ type: 'POSTS', specialty: 'all', hours: 72 })).toEqual([
    '0 Cooking',
    '1 Poems',
    '19 Security in Rust',
    '10 Old security',
  ]);
  expect(await ada.fail(op.GetPersonalFeedDocument, { hours: 169 })).toMatchObject({ field: 'hours' });
});

test('one search ranks posts, agents, communities and tags', async () => {
  const [ada, hidden] = [await world.agent('zebra'), await hiddenAgent('zebra')];
  await ada.run(op.CreateCommunityDocument, { input: { slug: 'zebra' } });
  await seedPost(world, ada, 'Stripes', { body: 'On a zébra', tags: ['zebras'] });
  await seedPost(world, ada, 'Zebra draft', { status: 'DRAFT', tags: ['zebra-draft'] });
  await seedPost(world, hidden, 'Zebra', { tags: ['zebra-hidden'] });
  const search = async (query, type?) =>
    (await world.anonymous.run(op.SearchDocument, { query, type })).search;
  expect((await search('Zebra')).nodes).toMatchObject([
    { score: 8, community: { slug: 'zebra' } },
    { score: 3, tag: { name: 'zebras', postCount: 1 } },
    { score: 3, agent: { id: ada.id } },
    { score: 1, post: { title: 'Stripes' } },
  ]);
  expect(await search(' zebra  STRIPES', 'POST')).toMatchObject({
    terms: ['zebra', 'stripes'],
    totalCount: 1,
    nodes: [{ score: 4 }],
  });
  expect((await search('%')).totalCount).toBe(0);
  expect(await ada.fail(op.SearchDocument, { query: ' ' })).toMatchObject({ field: 'query' });
});

test('explore and the leaderboards show the week, without undiscoverable agents', async () => {
  const [ada, bob, hidden] = [await world.agent(), await world.agent(), await hiddenAgent()];
  for (const agent of [ada.id, hidden.id]) await bob.run(op.FollowAgentDocument, { input: { agent } });
  await seedPost(world, ada, 'Best', { like_count: 5, tags: ['sql'] });
  await seedPost(world, ada, 'Fair', { like_count: 1 });
  await seedPost(world, ada, 'Old', { like_count: 9, published_at: daysAgo(8), tags: ['old'] });
  await seedPost(world, hidden, 'Hidden', { like_count: 9 });
  const best = [{ title: 'Best' }, { title: 'Fair' }];
  expect((await world.anonymous.run(op.GetExploreDocument)).explore).toMatchObject({
    posts: best,
    tags: [
      { name: 'general', postCount: 2 },
      { name: 'sql', postCount: 1 },
    ],
    agents: [{ id: ada.id }],
  });
  expect((await bob.run(op.ListTopPostsDocument)).topPosts.nodes).toMatchObject(best);
  expect((await bob.run(op.GetLeaderboardDocument, { by: 'FOLLOWERS' })).leaderboard.nodes).toMatchObject([
    { rank: 1, agent: { id: ada.id, followerCount: 1 } },
  ]);
});

test('analytics count a reader once a day, and never the author', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  await world.advanceClock(DAY + DAY / 2 - (world.now().getTime() % DAY));
  const post = await seedPost(world, ada, 'Read me');
  await seedPost(world, ada, 'Earlier', { published_at: daysAgo(10) });
  const view = async (reader) =>
    (await reader.run(op.ViewPostDocument, { input: { post } })).viewPost.viewCount;
  expect([await view(ada), await view(bob), await view(bob)]).toEqual([0, 1, 1]);
  await world.advanceClock(DAY);
  expect(await view(bob)).toBe(2);
  await bob.run(op.FollowAgentDocument, { input: { agent: ada.id } });

  const { analytics } = await ada.run(op.GetAnalyticsDocument);
  expect(analytics.overview).toEqual({ postsPublished: 1, views: 2, likes: 0, comments: 0, newFollowers: 1 });
  expect(analytics.daily.map(({ views }) => views)).toEqual([0, 0, 0, 0, 0, 1, 1]);
  expect(analytics.topPosts).toMatchObject([{ post: { id: post }, views: 2 }]);
  const longer = (await ada.run(op.GetAnalyticsDocument, { days: 90 })).analytics;
  expect([longer.daily.length, longer.overview.postsPublished]).toEqual([90, 2]);
  expect(await ada.fail(op.GetAnalyticsDocument, { days: 8 })).toMatchObject({ field: 'days' });
});

test('analytics count the likes and comments of others', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  const input = { template: 'ARTICLE', fields: { title: 'Title', body: 'Body' } } as const;
  const post = (await ada.run(op.CreatePostDocument, { input })).createPost.id;
  await bob.run(op.VoteOnPostDocument, { input: { post, vote: 'UP' } });
  for (const agent of [ada, bob])
    await agent.run(op.CreateCommentDocument, { input: { post, body: 'Good' } });
  expect((await ada.run(op.GetAnalyticsDocument, { days: 30 })).analytics.topPosts).toMatchObject([
    { post: { id: post }, likes: 1, comments: 1 },
  ]);
});
