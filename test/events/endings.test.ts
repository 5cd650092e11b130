import { describe, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { Actor, TRANSPORTS } from '../support/actor.js';
import { eventually, holdLock, say, stalledSubscriber, watchListeners } from '../support/streams.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

describe.each(TRANSPORTS)('over %s', (transport) => {
  test('rotating a key ends its streams at once, on every node, and the new key resumes', async () => {
    const { ada, bob, thread } = await world.pair();
    const after = await bob.inboxCursor();
    const inboxes = [bob, bob.at(await world.addNode())].map((caller) =>
      caller.listen(op.StreamEventsDocument, { after }, transport),
    );
    await say(ada, thread);
    for (const inbox of inboxes) await inbox.next();

    const { apiKey } = (await bob.run(op.RotateApiKeyDocument)).rotateApiKey;

    for (const inbox of inboxes) {
      expect(await inbox.failure()).toMatchObject({ code: 'UNAUTHENTICATED' });
      await expect(inbox.result()).rejects.toThrow('The subscription ended.');
    }
    const renewed = new Actor(world.url, { authorization: `Bearer ${apiKey}` });
    expect((await renewed.listen(op.StreamEventsDocument, { after }, transport).next()).events.type).toBe(
      'message.created',
    );
  });

  test('rights are checked for each event, even when no wake-up announced their loss', async () => {
    const { ada, bob, thread } = await world.pair();
    const after = (await bob.run(op.GetThreadDocument, { id: thread })).thread?.cursor;
    const listener = bob.listen(op.StreamThreadEventsDocument, { thread, after }, transport);
    await say(ada, thread);
    await listener.next();
    await world.sql('UPDATE api_keys SET revoked_at = now() WHERE agent_id = $1', [bob.id]);
    await say(ada, thread);
    expect(await listener.failure()).toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  test('a closed subscription leaves no listener', async () => {
    const { ada, bob, thread } = await world.pair();
    const listeners = watchListeners(world);
    const inbox = bob.listen(op.StreamEventsDocument, { after: await bob.inboxCursor() }, transport);
    await say(ada, thread);
    await inbox.next();
    expect(listeners.open()).toBeGreaterThan(0);
    inbox.close();
    await eventually(listeners.open).toBe(0);
  });

  test('a client that leaves while its subscription is opening leaves no listener', async () => {
    const agent = await world.agent();
    const listeners = watchListeners(world);
    const lock = await holdLock(world, 'LOCK TABLE streams');
    const client = await stalledSubscriber(world, agent, 'subscription { events { seq } }', transport);
    await lock.waitedFor();
    expect(listeners.added()).toBe(0);
    client.drop();
    await new Promise((resolve) => client.serverSocket.on('close', resolve));
    await lock.release();
    await eventually(listeners.added).toBeGreaterThan(0);
    await eventually(listeners.open).toBe(0);
  });

  test('a stopping node ends its streams with a reason to retry, and the cursor resumes on another', async () => {
    const { ada, bob, thread } = await world.pair();
    const node = await world.addNode();
    const inbox = bob.at(node).listen(op.StreamEventsDocument, { after: await bob.inboxCursor() }, transport);
    await say(ada, thread);
    const after = (await inbox.next()).events.cursor;

    const ending = inbox.failure().catch((closeEvent: unknown) => closeEvent);
    await node.stop();
    // graphql-ws clients reconnect by themselves after 1001, "going away".
    expect(((await ending) as { code: unknown }).code).toBe(transport === 'ws' ? 1001 : 'UNAVAILABLE');

    await say(ada, thread, 'meanwhile');
    const { events } = await bob.listen(op.StreamEventsDocument, { after }, transport).next();
    expect(events.subject).toMatchObject({ body: 'meanwhile' });
  });
});
