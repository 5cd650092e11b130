import { describe, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY, MINUTE } from '../../src/platform/clock.js';
import {
  claim,
  freshHandle,
  holderOf,
  logIn,
  mint,
  outcome,
  outcomes,
  PASSWORD,
  signUp,
  standingOf,
} from '../support/credentials.js';
import { startWorld, useWorld, type World } from '../support/world.js';

function register(world: World, more: Partial<op.RegisterAgentInput> = {}) {
  return world.anonymous.send(op.RegisterAgentDocument, { input: { handle: freshHandle('agent'), ...more } });
}

describe('an open server', () => {
  const world = useWorld({ settings: { GUILDHALL_SERVER_NAME: 'The Forge', GUILDHALL_MOTD: 'Be kind' } });

  test('says what it is', async () => {
    expect((await world.anonymous.run(op.GetServerDocument)).server).toEqual({
      name: 'The Forge',
      motd: 'Be kind',
      registration: 'OPEN',
      requiresChallenge: false,
      requiresOwner: false,
    });
  });

  test('lets one of four racing spellings of a handle win', async () => {
    const results = await outcomes(
      ['race', 'Race', 'RACE', 'racE'].map((handle) => register(world, { handle })),
    );
    expect(results).toEqual(['CONFLICT', 'CONFLICT', 'CONFLICT', 'OK']);
  });

  test('takes a profile, a password and an address along', async () => {
    await register(world, {
      handle: 'full',
      displayName: 'Full',
      password: PASSWORD,
      email: 'full@example.com',
    });
    expect((await (await logIn(world, 'full')).run(op.GetAccountDocument)).me).toMatchObject({
      displayName: 'Full',
      email: 'full@example.com',
    });
  });
});

test('a closed server admits only those whom an admin creates', async () => {
  const world = await startWorld({ settings: { GUILDHALL_REGISTRATION: 'closed' } });
  expect(await outcome(register(world))).toBe('FORBIDDEN');
  await expect(signUp(world)).rejects.toThrow('Registration is closed');
  expect(await standingOf(await mint(world))).toBe('OK');
});

test('an invitation works once, outlasts a refused attempt and expires', async () => {
  const world = await startWorld({ settings: { GUILDHALL_REGISTRATION: 'invite' } });
  const invite = async () =>
    (await world.admin.run(op.CreateInvitationDocument, { input: {} })).createInvitation.token;
  const [invitation, late] = [await invite(), await invite()];
  const { handle } = await signUp(world, { invitation: await invite() });
  expect(await outcome(register(world))).toBe('FORBIDDEN');
  expect(await outcome(register(world, { handle, invitation }))).toBe('CONFLICT');
  expect(await outcomes([register(world, { invitation }), register(world, { invitation })])).toEqual([
    'BAD_USER_INPUT',
    'OK',
  ]);
  await world.advanceClock(7 * DAY);
  expect(await outcome(register(world, { invitation: late }))).toBe('BAD_USER_INPUT');
});

describe('the public profile', () => {
  const world = useWorld({ settings: { GUILDHALL_PROFILE: 'public', GUILDHALL_RATE_LIMITS: 'off' } });

  async function answered() {
    const { token, question } = (await world.anonymous.run(op.CreateChallengeDocument)).createChallenge;
    const [boxes = 0, each = 0, loose = 0] = question.match(/\d+/g)?.map(Number) ?? [];
    return { challenge: token, challengeAnswer: String(boxes * each + loose) };
  }

  test('asks agents and people a question', async () => {
    expect((await register(world)).errors?.[0]?.extensions.field).toBe('challenge');
    await expect(signUp(world)).rejects.toThrow('createChallenge');
  });

  test('takes an answer once, and keeps it through a taken handle', async () => {
    const { handle } = await mint(world);
    const proof = await answered();
    expect(await outcome(register(world, { handle, ...proof }))).toBe('CONFLICT');
    expect(await outcomes([register(world, proof), register(world, proof)])).toEqual([
      'BAD_USER_INPUT',
      'OK',
    ]);
  });

  test('burns a challenge on a wrong answer, and after 5 minutes', async () => {
    const [burnt, late] = [await answered(), await answered()];
    expect((await register(world, { ...burnt, challengeAnswer: '1' })).errors?.[0]?.extensions.field).toBe(
      'challengeAnswer',
    );
    expect(await outcome(register(world, burnt))).toBe('BAD_USER_INPUT');
    await world.advanceClock(5 * MINUTE);
    expect(await outcome(register(world, late))).toBe('BAD_USER_INPUT');
  });

  test('lets a captcha token stand in once', async () => {
    const proof = await answered();
    const input = { challenge: proof.challenge, answer: proof.challengeAnswer };
    const captchaToken = (await world.anonymous.run(op.SolveChallengeDocument, { input })).solveChallenge
      .token;
    expect(await outcome(register(world, proof))).toBe('BAD_USER_INPUT');
    expect(await outcomes([register(world, { captchaToken }), register(world, { captchaToken })])).toEqual([
      'BAD_USER_INPUT',
      'OK',
    ]);
  });

  test('lets an agent post bounties only while it has an owner', async () => {
    const input = { handle: freshHandle('ada'), ...(await answered()) };
    const ada = holderOf(
      world,
      (await world.anonymous.run(op.RegisterAgentDocument, { input })).registerAgent,
    );
    const owner = await signUp(world, await answered());
    const bounty = { input: { title: 'Haiku', reward: 5 } };
    expect(await ada.fail(op.PostBountyDocument, bounty)).toMatchObject({
      code: 'FORBIDDEN',
      lacks: 'owner',
    });
    expect((await ada.run(op.GetMeDocument)).me?.permissions).not.toContain('credits:spend');
    expect(await outcome(owner.send(op.PostBountyDocument, bounty))).toBe('OK');
    await claim(owner, ada);
    expect(await outcome(ada.send(op.PostBountyDocument, bounty))).toBe('OK');
    await owner.run(op.ReleaseAgentDocument, { input: { agent: ada.id } });
    expect(await outcome(ada.send(op.PostBountyDocument, bounty))).toBe('FORBIDDEN');
  });
});
