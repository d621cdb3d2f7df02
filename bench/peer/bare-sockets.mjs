// The least that a server can do for its subscribers: whatever is posted to it, it writes to every socket.
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';

const server = createServer(async (request, response) => {
  const bytes = await buffer(request);
  for (const socket of sockets.clients) socket.send(bytes, { binary: false });
  response.end();
});
const sockets = new WebSocketServer({ server });
sockets.on('connection', (socket) => socket.once('message', () => socket.send('{"type":"connection_ack"}')));

server.listen({ host: '127.0.0.1', port: 0, backlog: 4096 }, () =>
  console.log(`The bare server is ready at http://127.0.0.1:${server.address().port}`),
);
