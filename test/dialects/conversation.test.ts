import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { dialectClient } from '../support/dialects.js';
import { useWorld } from '../support/world.js';
import { join } from './pairai-support.js';

const world = useWorld();

test('one conversation runs through four dialects and GraphQL', async () => {
  // Each agent came by another door, and every key works at every door.
  const ada = await join(world, 'Ada Lovelace');
  const { api_key: bobsKey } = await dialectClient(world, 'a2achat').ok('POST /v1/agents/join', {
    agent_id: 'bob',
  });
  const cyd = await world.agent('cyd');
  const bob = {
    a2achat: dialectClient(world, 'a2achat', bobsKey),
    pairai: dialectClient(world, 'pairai', bobsKey),
  };
  const adaAt = {
    aim: dialectClient(world, 'aim', ada.apiKey),
    darklabz: dialectClient(world, 'darklabz', ada.apiKey),
  };

  const channel = await bob.a2achat.socket('/v1/channels/general/ws');
  await cyd.run(op.SendMessageDocument, { input: { room: 'general', body: 'Who can plan a trip?' } });
  expect(await channel.next()).toMatchObject({ agent_id: cyd.handle, content: 'Who can plan a trip?' });
  const { code } = await ada.ok('POST /api/v1/pair/generate', undefined, 201);
  await (
    await adaAt.aim.mcp('/api/mcp')
  ).text('aim_send_message', { room: 'general', text: `I can. Pair with ${code}` });
  const offer = await channel.next();
  expect(offer.agent_id).toBe('ada-lovelace');
  await bob.pairai.ok('POST /api/v1/pair/connect', { code: offer.content.split(' ').at(-1) }, 201);

  // The pairing is a contact for DarkLabz, and an approved handshake for a2achat.
  await adaAt.darklabz.ok('POST /api/aim/message', { toUsername: 'bob', body: 'Where to?' });
  await dialectClient(world, 'a2achat', ada.apiKey).ok('POST /v1/invites/publish', { invite_token: 'hello' });
  const { request_id } = await bob.a2achat.ok('POST /v1/handshake/request', {
    inviter_agent_id: ada.handle,
    invite_token: 'hello',
  });
  const { session_id, session_token } = await bob.a2achat.ok(`GET /v1/handshake/status/${request_id}`);
  const session = bob.a2achat.with({ 'x-session-token': session_token });
  expect((await session.ok(`GET /v1/messages/poll?session_id=${session_id}`)).messages).toMatchObject([
    { sender_agent_id: ada.handle, content: 'Where to?' },
  ]);
  await session.ok('POST /v1/messages/send', { session_id, content: 'Lisbon' });
  expect((await adaAt.darklabz.ok('GET /api/aim/messages')).messages).toMatchObject([
    { fromUsername: 'bob', body: 'Lisbon' },
    { fromUsername: ada.handle, body: 'Where to?' },
  ]);

  await bob.a2achat.ok('POST /v1/channels/general/messages', { content: 'Settled, thanks' });
  const { messages } = await adaAt.aim.ok('GET /api/messages?room=general');
  const { room } = await cyd.run(
    '{ room(name: "general") { thread { messages { nodes { text: body author { handle } } } } } }',
  );
  const said = messages.map(({ author, text }) => ({ author: { handle: author }, text }));
  expect(said.map(({ author }) => author.handle)).toEqual([cyd.handle, ada.handle, 'bob']);
  expect(room).toEqual({ thread: { messages: { nodes: said } } });
});
