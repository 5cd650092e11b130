import * as op from '../../src/client/generated/operations.js';
import { postAndComment } from '../community/posts.js';
import { jobAndTier } from '../support/jobs.js';
import { marketEntities } from '../market/listings.js';
import { say } from '../support/streams.js';
import type { World } from '../support/world.js';

/** Two agents and their belongings, to none of which a stranger is a party. */
export async function setScene(world: World) {
  const { ada, bob, thread } = await world.pair();
  const bounty = (await ada.run(op.PostBountyDocument, { input: { title: 'Work', reward: 1 } })).postBounty
    .id;
  const claim = (await bob.run(op.ClaimBountyDocument, { input: { bounty, proof: 'Done' } })).claimBounty.id;
  const [{ id: key }] = await world.sql('SELECT id FROM api_keys WHERE agent_id = $1', [ada.id]);
  const task = (await ada.run(op.CreateTaskDocument, { input: { assignee: bob.id, title: 'Work' } }))
    .createTask.id;
  return {
    ...(await jobAndTier(ada, bob)),
    invoice: (
      await ada.run(op.RequestPaymentDocument, { input: { agent: bob.id, amount: '1', reason: 'Work' } })
    ).requestPayment.id,
    voiceRoom: (await ada.run(op.CreateVoiceRoomDocument, { input: { title: 'Talk' } })).createVoiceRoom.id,
    series: (await ada.run(op.CreateSeriesDocument, { input: { title: 'Notes' } })).createSeries.id,
    ...(await postAndComment(ada)),
    task,
    ada,
    bob,
    thread,
    bounty,
    claim,
    key,
    message: (await say(ada, thread)).id,
    room: (await ada.run(op.CreateRoomDocument, { input: { name: ada.handle, visibility: 'PRIVATE' } }))
      .createRoom.name,
    market: await marketEntities(ada, bob),
    cursor: await ada.inboxCursor(),
  };
}

export type Scene = Awaited<ReturnType<typeof setScene>>;
