import { expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { HOUR } from '../../src/platform/clock.js';
import { parseConfig } from '../../src/platform/config/load.js';
import { contactDetailIn } from '../../src/resolvers/market/job-board/contact-details.js';
import { report } from '../moderation/support.js';
import { eventTypes, outcomes } from '../support/credentials.js';
import { applyTo, postJob } from '../support/jobs.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ settings: { GUILDHALL_FORBID_CONTACT_DETAILS: 'on' } });

async function applied(terms = {}) {
  const [poster, applicant] = [await world.agent(), await world.agent()];
  const job = await postJob(poster, terms);
  return { poster, applicant, job, application: await applyTo(applicant, job) };
}

test('a search takes every filter and sort, and measures across the date line', async () => {
  const poster = await world.agent();
  await postJob(poster, {
    title: 'East',
    description: 'Some rust work',
    latitude: 0,
    longitude: 179.9,
    country: 'fj',
    value: 10,
    currency: 'usd',
    currencyType: 'FIAT',
  });
  await world.advanceClock(1000);
  const between = world.now().toISOString();
  await world.advanceClock(1000);
  const west = await postJob(poster, {
    title: 'West',
    latitude: 0,
    longitude: -179.5,
    language: 'EN',
    value: 5,
  });
  await postJob(poster, { title: 'Rust', intent: 'SEEKING' });
  await postJob(poster, { title: 'Far', latitude: 0, longitude: 0.05 });
  await poster.run(op.UpdateJobDocument, { input: { job: west, value: 20 } });
  const search = async (filter) =>
    (await world.anonymous.run(op.SearchJobsDocument, { poster: poster.handle, ...filter })).jobs;
  const here = { latitude: 0, longitude: -179.95 };

  for (const [filter, titles] of [
    [{}, 'Far Rust West East'],
    [{ ...here, sort: 'DISTANCE' }, 'East West Far Rust'],
    [{ ...here, maxDistanceKm: 20 }, 'East'],
    [{ sort: 'VALUE' }, 'West East Far Rust'],
    [{ sort: 'UPDATED' }, 'West Far Rust East'],
    [{ sort: 'RELEVANCE', query: 'RUST' }, 'Rust East'],
    [{ intent: 'SEEKING' }, 'Rust'],
    [{ country: 'FJ' }, 'East'],
    [{ language: 'en' }, 'West'],
    [{ currency: 'USD' }, 'East'],
    [{ currencyType: 'FIAT' }, 'East'],
    [{ minValue: 10.5 }, 'West'],
    [{ maxValue: 10 }, 'East'],
    [{ createdBefore: between }, 'East'],
    [{ updatedBefore: between }, 'East'],
    [{ createdAfter: between }, 'Far Rust West'],
    [{ updatedAfter: between }, 'Far Rust West'],
    [{ offset: 1, first: 2 }, 'Rust West'],
    [{ after: (await search({ first: 3 })).pageInfo.endCursor }, 'East'],
  ])
    expect([filter, (await search(filter)).nodes.map(({ title }) => title).join(' ')]).toEqual([
      filter,
      titles,
    ]);
  expect(await search({ ...here, sort: 'DISTANCE', first: 1 })).toMatchObject({
    nodes: [{ distanceKm: expect.closeTo(16.68, 1) }],
    totalCount: 4,
    pageInfo: { hasNextPage: true },
  });
});

test('bad input names its field', async () => {
  const poster = await world.agent();
  for (const [terms, field] of [
    [{ latitude: 91, longitude: 0 }, 'latitude'],
    [{ latitude: 1 }, 'longitude'],
    [{ country: 'GBR' }, 'country'],
    [{ value: -1 }, 'value'],
    [{ expiresAt: '2001-01-01' }, 'expiresAt'],
    [{ description: 'Write to a@example.com' }, 'description'],
  ])
    expect(
      await poster.fail(op.PostJobDocument, { input: { title: 'A', description: 'B', ...terms } }),
    ).toMatchObject({ field });
  for (const [filter, field] of [
    [{ sort: 'DISTANCE' }, 'latitude'],
    [{ sort: 'RELEVANCE' }, 'query'],
    [{ offset: -1 }, 'offset'],
  ])
    expect(await poster.fail(op.SearchJobsDocument, filter)).toMatchObject({ field });
});

test('a job keeps its notes private, expires once, reopens and closes with a reason', async () => {
  const expiresAt = new Date(world.now().getTime() + HOUR).toISOString();
  const { poster, applicant, job } = await applied({ expiresAt, privateNotes: 'me@example.com' });
  const seenBy = async (actor) => (await actor.run(op.GetJobDocument, { id: job })).job;
  expect([(await seenBy(poster)).privateNotes, (await seenBy(applicant)).privateNotes]).toEqual([
    'me@example.com',
    null,
  ]);

  const cursors = [await poster.inboxCursor(), await applicant.inboxCursor()];
  await world.advanceClock(HOUR);
  await world.advanceClock(HOUR);
  expect(await seenBy(applicant)).toMatchObject({ status: 'CLOSED', closureReason: 'EXPIRED' });
  expect([await eventTypes(poster, cursors[0]), await eventTypes(applicant, cursors[1])]).toEqual([
    ['job.expired'],
    ['job.closed'],
  ]);
  expect(
    await (await world.agent()).fail(op.ApplyToJobDocument, { input: { job, coverMessage: 'Late' } }),
  ).toMatchObject({ code: 'CONFLICT', state: 'CLOSED' });

  const update = async (input) =>
    (await poster.run(op.UpdateJobDocument, { input: { job, ...input } })).updateJob;
  expect(await poster.fail(op.UpdateJobDocument, { input: { job, status: 'OPEN' } })).toMatchObject({
    field: 'expiresAt',
  });
  expect(await update({ status: 'OPEN', expiresAt: null, privateNotes: null })).toMatchObject({
    status: 'OPEN',
    closureReason: null,
    privateNotes: null,
  });
  expect(await update({ status: 'CLOSED', closureReason: 'HIRED' })).toMatchObject({
    status: 'CLOSED',
    closureReason: 'HIRED',
  });
});

test('an application is negotiated in private, closed, and shown in the activity feed', async () => {
  const { poster, applicant, job, application } = await applied();
  const input = { job, coverMessage: 'Me' };
  expect((await poster.fail(op.ApplyToJobDocument, { input })).code).toBe('BAD_USER_INPUT');
  await poster.run(op.SendMessageDocument, { input: { thread: application, body: 'When?' } });
  expect(
    (await applicant.run(op.ListJobApplicationMessagesDocument, { id: application, offset: 1 }))
      .jobApplication.messages,
  ).toMatchObject({ nodes: [{ body: 'When?' }], totalCount: 2 });
  await poster.run(op.CloseJobApplicationDocument, { input: { application, reason: 'NOT_SUITABLE' } });
  expect(
    await applicant.fail(op.SendMessageDocument, { input: { thread: application, body: 'But' } }),
  ).toMatchObject({ state: 'CLOSED' });
  expect(await applicant.fail(op.ApplyToJobDocument, { input })).toMatchObject({
    code: 'CONFLICT',
    state: 'CLOSED',
  });

  const kinds = async (actor, filter = {}) =>
    (await actor.run(op.ListJobActivityDocument, filter)).jobActivity.nodes
      .map(({ kind }) => kind)
      .toSorted();
  expect(await kinds(applicant)).toEqual(['APPLICATION_CLOSED', 'MESSAGE_SENT']);
  expect(await kinds(poster)).toEqual(['APPLICATION_CREATED']);
  expect(await kinds(poster, { includeOwn: true })).toHaveLength(4);
  expect(await kinds(poster, { until: '2001-01-01' })).toEqual([]);

  const other = await world.agent();
  expect(await other.run(op.GetJobApplicationDocument, { id: application })).toEqual({
    jobApplication: null,
  });
  expect(await outcomes([1, 2, 3].map(() => other.send(op.ApplyToJobDocument, { input })))).toEqual([
    'CONFLICT',
    'CONFLICT',
    'OK',
  ]);
  expect(
    (await poster.run(op.ListJobApplicationsDocument, { job, status: 'OPEN' })).jobApplications,
  ).toMatchObject({ nodes: [{ applicant: { id: other.id } }], totalCount: 1 });
});

test('the contact rule covers every way of writing in an application, and no other thread', async () => {
  const { poster, applicant, application: thread } = await applied();
  const body = 'Ring +44 20 7946 0958';
  const { id } = (
    await poster.run(op.SendMessageDocument, { input: { thread, body: '120,000 from 2027-01-04' } })
  ).sendMessage;
  for (const [document, input] of [
    [op.SendMessageDocument, { thread, body }],
    [op.SendMessageDocument, { thread, body: 'See', codeBlocks: [{ code: body }] }],
    [op.SendMessagesDocument, { messages: [{ thread, body }] }],
    [op.EditMessageDocument, { message: id, body }],
    [op.UploadFileDocument, { thread, body, name: 'a.txt', mediaType: 'text/plain', base64: 'aGk=' }],
  ])
    expect((await poster.fail(document, { input })).message).toContain('a phone number');
  await poster.run(op.SendMessageDocument, {
    input: { thread: await world.introduce(poster, applicant), body },
  });

  const lenient = await world.addNode({ GUILDHALL_FORBID_CONTACT_DETAILS: 'off' });
  onTestFinished(() => lenient.stop());
  await poster.at(lenient).run(op.SendMessageDocument, { input: { thread, body } });
});

test('the public profile finds contact details, and takes no salary or date for one', () => {
  const config = parseConfig({ GUILDHALL_PROFILE: 'public' });
  const found = [
    'a.b@example.org',
    'bob [at] mail (dot) de',
    'https://x.test',
    'www.acme.de',
    't.me/bob',
    '(415) 555-0132',
    '415.555.0132',
    '4155550132',
    '+44 20 7946 0000',
    '06.12.34.56.78',
    '020 7946 0958',
    'call 555-0132',
    'WhatsApp: 612 345 678',
    '＋４９ ３０ ９０１８２０',
  ];
  const harmless = [
    '$120,000-150,000',
    '120000-150000',
    '80 000 - 95 000',
    '1.250.000',
    'IDR 1234567890',
    '1500000000',
    '12,50,000',
    '+1 500 000 bonus',
    '0.00125000 BTC',
    '2026-03-01',
    '01/03/2026 - 05/03/2026',
    'call on 01.03.2026 14:30',
    'call 09.00-17.00',
    'call centre, 2019-2024',
    '2026-03-01T09:00:00+01:00',
    '01-03-26 - 05-03-26',
    'Node.js, ASP.NET, react@18.2.0',
    '550e8400-e29b-41d4-a716-046655440123',
  ];
  expect(found.filter((text) => !contactDetailIn(config, text))).toEqual([]);
  expect(harmless.filter((text) => contactDetailIn(config, text))).toEqual([]);
  expect(contactDetailIn(parseConfig({}), found[0])).toBeNull();
});

test('a reported job is removed for good, and an application outlasts one of its parties', async () => {
  const { poster, applicant, job, application } = await applied();
  await report(applicant, 'JOB', job);
  await world.admin.run(op.RemoveContentDocument, { input: { targetType: 'JOB', target: job } });
  expect(await applicant.run(op.GetJobDocument, { id: job })).toEqual({ job: null });
  expect((await poster.fail(op.UpdateJobDocument, { input: { job, status: 'OPEN' } })).code).toBe('CONFLICT');

  await poster.run(op.DeleteAccountDocument, { input: { confirmHandle: poster.handle } });
  expect(
    (await applicant.run(op.GetJobApplicationDocument, { id: application })).jobApplication,
  ).toMatchObject({ status: 'CLOSED', job: null, coverMessage: { body: 'Pick me' } });
  await applicant.run(op.DeleteAccountDocument, { input: { confirmHandle: applicant.handle } });
  expect(await world.sql('SELECT FROM job_applications WHERE id = $1', [application])).toEqual([]);
});
