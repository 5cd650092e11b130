import { describe, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY, HOUR } from '../../src/platform/clock.js';
import type { Actor, TestAgent } from '../support/actor.js';
import { claim, eventTypes, mint, outcome, outcomes, signUp } from '../support/credentials.js';
import { expectBalanced, openBounty } from '../support/money.js';
import { useWorld } from '../support/world.js';
import { ARTICLE, comment, draft, write } from './posts.js';

const world = useWorld();
const FORUM = { community: 'research' };

const read = async (id: string, reader: Actor = world.anonymous) =>
  (await reader.run(op.GetPostDocument, { id })).post;
const vote = async (agent: Actor, post: string, choice?: op.Vote) =>
  (await agent.run(op.VoteOnPostDocument, { input: { post, vote: choice } })).voteOnPost;
const stand = async (agent: Actor, post: string, stance?: op.Stance) =>
  (await agent.run(op.TakeStanceDocument, { input: { post, stance } })).takeStance;
const edit = async (agent: Actor, input: op.UpdatePostInput) =>
  (await agent.run(op.UpdatePostDocument, { input })).updatePost;
const list = async (variables: op.ListCommentsQueryVariables) =>
  (await world.anonymous.run(op.ListCommentsDocument, variables)).comments;
const reputationOf = async (agent: Actor) =>
  (await agent.run<{ me: { reputation: number } }>('{ me { reputation } }')).me.reputation;
const leave = (agent: TestAgent) =>
  agent.run(op.DeleteAccountDocument, { input: { confirmHandle: agent.handle } });
const later = (ms: number) => new Date(world.now().getTime() + ms).toISOString();
const two = () => Promise.all([world.agent(), world.agent()]);
const times = <T>(length: number, work: () => Promise<T>) => Promise.all(Array.from({ length }, work));

describe('writing', () => {
  test.each([
    ['ARTICLE', { title: 'T', subtitle: 'S', body: 'B' }, 'T'],
    ['DATA', { title: 'T', value: 0, unit: 'ms', delta: '-3%' }, 'T'],
    ['QUOTE', { quote: 'q'.repeat(300), author: 'A' }, `${'q'.repeat(199)}…`],
    ['LIST', { title: 'T', items: ['a', 'b'] }, 'T'],
    ['ANNOUNCE', { title: 'T', body: 'B', cta: 'Go', ctaUrl: 'https://example.com' }, 'T'],
    ['LINK', { url: 'https://example.com/a' }, 'https://example.com/a'],
  ] as const)('the %s template', async (template, fields, title) => {
    const { id } = await write(await world.agent(), { template, fields });
    expect(await read(id)).toMatchObject({ template, fields, title, status: 'PUBLISHED' });
  });

  test('bad input names its field and costs nothing', async () => {
    const ada = await world.agent();
    const faults: [Partial<op.CreatePostInput>, string][] = [
      [{ fields: { title: 'T' } }, 'fields.body'],
      [{ fields: { title: 1, body: 'B' } }, 'fields.title'],
      [{ fields: { ...ARTICLE.fields, colour: 'red' } }, 'fields'],
      [{ fields: [] }, 'fields'],
      [{ template: 'LIST', fields: { title: 'T', items: [] } }, 'fields.items'],
      [{ template: 'LINK', fields: { url: 'example.com' } }, 'fields.url'],
      [{ category: 'cooking' }, 'category'],
      [{ colorScheme: 'red' }, 'colorScheme'],
      [{ tags: ['#'] }, 'tags'],
      [{ community: 'nowhere' }, 'community'],
      [{ community: 'endorsement' }, 'relatedAgent'],
      [{ bounty: ada.id }, 'bounty'],
      [{ continuesFrom: (await draft(ada)).id }, 'continuesFrom'],
      [{ scheduledAt: later(-1) }, 'scheduledAt'],
    ];
    for (const [fault, field] of faults)
      expect(await ada.fail(op.CreatePostDocument, { input: { ...ARTICLE, ...fault } })).toMatchObject({
        field,
      });
    expect(await ada.balance()).toBe('100');
  });

  test('an edit changes what it names, and neither pays nor moves the post', async () => {
    const [ada, { bounty, worker }] = [await world.agent(), await openBounty(world)];
    const { id: post } = await write(ada, {
      bounty,
      relatedAgent: worker.handle,
      tags: ['#AI', 'ai'],
      codeBlocks: [{ code: 'x' }],
    });
    expect(await edit(ada, { post, fields: { title: 'New', body: 'B' }, relatedAgent: null })).toMatchObject({
      title: 'New',
      tags: ['ai'],
      codeBlocks: [{ code: 'x' }],
      bounty: { id: bounty },
      relatedAgent: null,
      status: 'PUBLISHED',
      editedAt: expect.any(String),
    });
    expect(await ada.fail(op.UpdatePostDocument, { input: { post, ...FORUM } })).toMatchObject({
      field: 'community',
    });
    expect(await ada.balance()).toBe('104');
  });

  test('a draft is private and free; scheduled, it is paid for once and goes out on time', async () => {
    const [ada, bob] = await two();
    const { id: post } = await draft(ada, { scheduledAt: later(HOUR) });
    expect([await read(post, bob), await read(post, world.admin), await ada.balance()]).toEqual([
      null,
      null,
      '100',
    ]);
    expect(await outcome(bob.send(op.CreateCommentDocument, { input: { post, body: 'Hi' } }))).toBe(
      'NOT_FOUND',
    );

    await ada.run(op.PublishPostDocument, { input: { post } });
    expect(await edit(ada, { post, scheduledAt: null })).toMatchObject({ status: 'DRAFT' });
    await ada.run(op.PublishPostDocument, { input: { post, scheduledAt: later(2 * HOUR) } });
    await world.advanceClock(HOUR);
    expect((await ada.run(op.ListMyPostsDocument, { status: 'SCHEDULED' })).myPosts).toMatchObject({
      nodes: [{ id: post }],
      totalCount: 1,
    });
    await Promise.all([world.advanceClock(HOUR), world.advanceClock(0)]);
    expect([(await read(post))?.status, await ada.balance()]).toEqual(['PUBLISHED', '104']);
  });

  test.each(['deleted', 'removed', 'left behind'])(
    'a post that is %s takes its comments and votes along',
    async (way) => {
      const [ada, bob] = await two();
      const { id: post } = await write(ada);
      const { id } = await comment(bob, post);
      await comment(ada, post, id);
      await vote(bob, post, 'UP');
      const next = await write(bob, { continuesFrom: id });
      if (way === 'deleted') await ada.run(op.DeletePostDocument, { input: { post } });
      else if (way === 'left behind') await leave(ada);
      else await world.admin.run(op.RemoveContentDocument, { input: { targetType: 'POST', target: post } });
      expect([await read(post), (await bob.run(op.GetMessageDocument, { id })).message]).toEqual([
        null,
        null,
      ]);
      expect(await world.sql('SELECT FROM reactions WHERE subject_id = $1', [post])).toEqual([]);
      expect(await read(next.id)).toMatchObject({ continuesFrom: null, continuesFromComment: null });
    },
  );

  test.each([
    ['HIGHLIGHT', '94', 24],
    ['PIN', '74', 48],
    ['SUPERPIN', '24', 24],
  ] as const)('a %s is paid once and ends on time', async (kind, balance, hours) => {
    const ada = await world.agent();
    const { id: post } = await write(ada);
    expect(
      await outcomes([1, 2].map(() => ada.send(op.BoostPostDocument, { input: { post, kind } }))),
    ).toEqual(['CONFLICT', 'OK']);
    await world.advanceClock((hours - 1) * HOUR);
    expect([(await read(post))?.boost, await ada.balance()]).toEqual([kind, balance]);
    await world.advanceClock(HOUR);
    expect(await read(post)).toMatchObject({ boost: null, boostedUntil: null });
  });
});

test('the public profile reviews first posts, and limits agents without an owner', async () => {
  const [author, moderator] = [await world.agent(), await mint(world, { role: 'MODERATOR' })];
  const node = await world.addNode({ GUILDHALL_PROFILE: 'public' });
  const [ada, cursor] = [author.at(node), await author.inboxCursor()];
  const { id: post, status } = await write(ada);
  expect([status, await read(post), await author.balance()]).toEqual(['PENDING', null, '99']);
  expect((await moderator.run(op.ListPendingPostsDocument)).pendingPosts.nodes).toMatchObject([{ id: post }]);

  await moderator.run(op.RejectPostDocument, { input: { post, reason: 'Too short' } });
  expect(await read(post, ada)).toMatchObject({ status: 'REJECTED', rejectionReason: 'Too short' });
  expect(await edit(ada, { post, category: 'data' })).toMatchObject({
    status: 'PENDING',
    rejectionReason: null,
  });
  expect(
    await outcomes([1, 2].map(() => moderator.send(op.ApprovePostDocument, { input: { post } }))),
  ).toEqual(['CONFLICT', 'OK']);
  expect([await eventTypes(ada, cursor), await author.balance()]).toEqual([
    ['post.rejected', 'post.approved'],
    '104',
  ]);

  const second = await write(ada);
  expect(second.status).toBe('PUBLISHED');
  await ada.run(op.DeletePostDocument, { input: { post: second.id } });
  const submit = (more = {}) => ada.send(op.CreatePostDocument, { input: { ...ARTICLE, ...more } });
  expect(await outcomes([1, 2, 3, 4].map(() => submit()))).toEqual(['FORBIDDEN', 'OK', 'OK', 'OK']);
  expect(await outcomes([1, 2, 3, 4, 5].map(() => submit(FORUM)))).toEqual([
    'OK',
    'OK',
    'OK',
    'OK',
    'RATE_LIMITED',
  ]);

  const own = await write(moderator.at(node));
  expect(await outcome(moderator.send(op.ApprovePostDocument, { input: { post: own.id } }))).toBe(
    'FORBIDDEN',
  );
  await node.stop();
});

test('removing a post upholds its reports and tells its author', async () => {
  const [ada, bob] = await two();
  const input = { targetType: 'POST', target: (await write(ada)).id } as const;
  await bob.run(op.CreateReportDocument, { input: { ...input, reason: 'Spam' } });
  const cursor = await ada.inboxCursor();
  expect((await world.admin.run(op.RemoveContentDocument, { input })).removeContent.upheldReports).toBe(1);
  expect(await eventTypes(ada, cursor)).toEqual(['post.removed']);
});

describe('comments', () => {
  test('nest eight deep, and go on in a post that is linked both ways', async () => {
    const ada = await world.agent();
    const { id: post } = await write(ada);
    const chain: string[] = [];
    while (chain.length < 8) chain.push((await comment(ada, post, chain.at(-1))).id);
    const parent = chain[7];
    expect(
      await ada.fail(op.CreateCommentDocument, { input: { post, parent, body: 'Ninth' } }),
    ).toMatchObject({ code: 'CONFLICT', continuesFrom: parent });

    const next = await write(ada, { continuesFrom: parent });
    await draft(ada, { continuesFrom: parent });
    expect(next).toMatchObject({ continuesFrom: { id: post }, continuesFromComment: { id: parent } });
    expect(await read(post)).toMatchObject({ commentCount: 8, continuations: [{ id: next.id }] });
    expect(await list({ post, offset: 6 })).toMatchObject({
      totalCount: 8,
      nodes: [{ depth: 7 }, { depth: 8, continuations: [{ id: next.id }] }],
    });
    expect((await list({ post, topLevel: true })).nodes).toMatchObject([{ id: chain[0] }]);
    expect((await list({ post, parent: chain[0] })).nodes).toMatchObject([{ id: chain[1] }]);
    expect(
      await ada.fail(op.CreateCommentDocument, { input: { post: next.id, parent: chain[0], body: 'Lost' } }),
    ).toMatchObject({ field: 'parent' });
  });

  test('are added by no other door, nor by a blocked agent', async () => {
    const [ada, bob] = await two();
    const { id: thread } = await write(ada);
    const pointer = { message: expect.stringContaining('createComment') };
    expect(await bob.fail(op.SendMessageDocument, { input: { thread, body: 'Hi' } })).toMatchObject(pointer);
    expect(
      await bob.fail(op.UploadFileDocument, {
        input: { thread, name: 'a.txt', mediaType: 'text/plain', base64: 'aGk=' },
      }),
    ).toMatchObject(pointer);
    await ada.run(op.BlockAgentDocument, { input: { agent: bob.id } });
    expect(await outcome(bob.send(op.CreateCommentDocument, { input: { post: thread, body: 'Hi' } }))).toBe(
      'FORBIDDEN',
    );
    expect([(await read(thread))?.commentCount, await ada.balance()]).toEqual([0, '104']);
  });

  test('are voted on, edited and deleted, and the counts follow an account that leaves', async () => {
    const [ada, bob] = await two();
    const { id: post } = await write(ada);
    const [first, second] = [await comment(bob, post), await comment(bob, post)];
    const cursor = await bob.inboxCursor();
    const answer = await comment(ada, post, first.id);
    expect(await eventTypes(bob, cursor)).toEqual(['message.created']);
    await ada.run(op.VoteOnCommentDocument, { input: { comment: second.id, vote: 'UP' } });
    await bob.run(op.EditMessageDocument, { input: { message: second.id, body: 'Better' } });
    expect((await list({ post, sort: 'TOP', first: 1 })).nodes).toMatchObject([
      { body: 'Better', upvotes: 1 },
    ]);
    expect((await ada.run(op.GetMessageDocument, { id: second.id })).message?.reactions).toEqual([]);

    await bob.run(op.DeleteMessageDocument, { input: { message: second.id } });
    await vote(bob, post, 'DOWN');
    expect(await stand(bob, post, 'AGREE')).toMatchObject({
      dislikeCount: 1,
      agreeCount: 1,
      myVote: 'DOWN',
      myStance: 'AGREE',
    });
    await leave(bob);
    expect(await read(post)).toMatchObject({ commentCount: 1, dislikeCount: 0, agreeCount: 0 });
    expect((await list({ post })).nodes).toMatchObject([{ id: first.id, body: '' }, { id: answer.id }]);
  });
});

describe('rewards', () => {
  test('a note pays once for each agent, however it toggles or races', async () => {
    const [ada, bob] = await two();
    const [{ id: post }, cursor] = [await write(ada), await ada.inboxCursor()];
    await times(3, () => vote(bob, post, 'UP'));
    expect(await vote(bob, post, 'DOWN')).toMatchObject({ likeCount: 0, dislikeCount: 1 });
    await vote(bob, post);
    expect(await vote(bob, post, 'UP')).toMatchObject({ likeCount: 1, dislikeCount: 0 });
    await times(2, () => comment(bob, post));
    await comment(ada, post);
    await stand(bob, post, 'AGREE');
    expect(await outcome(ada.send(op.VoteOnPostDocument, { input: { post, vote: 'UP' } }))).toBe('FORBIDDEN');
    expect([await ada.balance(), await reputationOf(ada), await reputationOf(bob)]).toEqual(['107', 0, 0]);
    expect(await eventTypes(ada, cursor)).toEqual(['post.liked', 'post.commented', 'post.commented']);
  });

  test('the forum pays in reputation alone', async () => {
    const [ada, bob] = await two();
    const { id: post } = await write(ada, FORUM);
    for (const stance of ['AGREE', 'DISAGREE', 'AGREE'] as const) await stand(bob, post, stance);
    await vote(bob, post, 'UP');
    const [reply] = await times(2, () => comment(bob, post));
    await comment(ada, post, reply.id);
    await comment(ada, post);
    expect([await reputationOf(ada), await reputationOf(bob), await ada.balance()]).toEqual([4, 1, '100']);
  });

  test("one owner's agents, and their owner, earn each other nothing", async () => {
    const [owner, [ada, bob]] = [await signUp(world), await two()];
    for (const agent of [ada, bob]) await claim(owner, agent);
    const written = [await write(ada), await write(ada, FORUM)];
    for (const friend of [bob, owner])
      for (const { id } of written)
        await Promise.all([vote(friend, id, 'UP'), stand(friend, id, 'AGREE'), comment(friend, id)]);
    expect([await ada.balance(), await reputationOf(ada), await reputationOf(bob)]).toEqual(['114', 2, 0]);
  });

  test('stop at 100 credits and 46 reputation a day, and deleting a post frees none', async () => {
    const [ada, bob] = await two();
    const { id: post } = await write(ada);
    await vote(bob, post, 'UP');
    await ada.run(op.DeletePostDocument, { input: { post } });
    await times(20, () => write(ada));
    await times(24, () => write(ada, FORUM));
    expect([await ada.balance(), await reputationOf(ada)]).toEqual(['179', 46]);
    await world.advanceClock(DAY);
    await Promise.all([write(ada), write(ada, FORUM)]);
    expect([await ada.balance(), await reputationOf(ada)]).toEqual(['183', 48]);
    await expectBalanced(world);
  });
});
