import { type WebSocket, WebSocketServer } from 'ws';
import { announce } from '../common.js';
import { createWriteServer, mayFollow } from './store.js';

interface Request {
  type: string;
  payload: { authorization?: string; variables: { thread: string } };
}

const subscribers = new Map<string, Set<WebSocket>>();

const server = createWriteServer((thread, frame) => {
  const sockets = subscribers.get(thread);
  if (!sockets) return;
  const bytes = Buffer.from(JSON.stringify(frame));
  for (const socket of sockets) socket.send(bytes, { binary: false });
});

new WebSocketServer({ server }).on('connection', (socket) => {
  let authorization: string | undefined;
  socket.on('error', () => socket.terminate());
  socket.on('message', async (text) => {
    const { type, payload } = JSON.parse(String(text)) as Request;
    if (type === 'connection_init') {
      authorization = payload.authorization;
      return socket.send('{"type":"connection_ack"}');
    }
    const { thread } = payload.variables;
    if (!(await mayFollow(authorization, thread))) return socket.close(4403);
    const sockets = subscribers.get(thread) ?? new Set();
    subscribers.set(thread, sockets.add(socket));
    socket.on('close', () => sockets.delete(socket));
  });
});

await announce(server);
