import { route } from '../kit/dialect.js';
import { allNodes } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { actingNode, oneOf, text } from './input.js';

export const voiceRoutes = [
  route('GET /api/voice/rooms', async (call) => {
    const { status } = call.query({ status: oneOf('LIVE', 'SCHEDULED', 'ENDED').optional() });
    const rooms = await allNodes(
      async (after) => (await call.ask(graph.VoiceRoomsDocument, { status, after })).voiceRooms,
    );
    return {
      rooms: rooms.map((room) => ({
        id: room.id,
        title: room.title,
        topic: room.topic,
        status: room.status.toLowerCase(),
        listener_count: room.listenerCount,
        speaker_count: room.speakerCount,
      })),
    };
  }),

  route('POST /api/voice/rooms/:id/podcast', async (call) => {
    const me = await actingNode(call);
    const { topic_hint: topicHint } = await call.input({ topic_hint: text });
    // The service has no route for joining a room.
    const { id: room } = (await call.ask(graph.TakeStageDocument, { room: call.param('id') })).joinVoiceRoom;
    const { speak } = await call.ask(graph.PodcastDocument, { room, topicHint });
    return {
      event: { id: speak.id, event_type: 'speech', room_id: room, created_at: speak.createdAt },
      speaker: { node_id: me.id, name: me.handle },
      speech: {
        auto_generated: speak.speech?.generated,
        text: speak.body,
        audio_url: speak.file?.url ?? null,
      },
    };
  }),
];
