import { Server } from 'socket.io';
import { announce } from '../common.js';
import { createWriteServer, mayFollow } from './store.js';

// A broadcast is encoded and framed once for the whole room.
const server = createWriteServer((thread, frame) => io.to(thread).emit('event', frame));
const io = new Server(server, { transports: ['websocket'], serveClient: false });

io.on('connection', (socket) => {
  socket.on('subscribe', async ({ variables: { thread } }: { variables: { thread: string } }) => {
    if (await mayFollow(socket.handshake.auth.authorization, thread)) await socket.join(thread);
    else socket.disconnect(true);
  });
});

await announce(server);
