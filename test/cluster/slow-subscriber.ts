import { once } from 'node:events';
import WebSocket from 'ws';
import { operation, type Client } from '../support/client';
import { eventually } from '../support/wait';
import { cluster } from './support/shared';
import { useTraffic } from './support/traffic';

const MEGABYTE = 1024 * 1024;
const REMARKS = 'x'.repeat(20_000);

/** So each report owes the socket 100 × 30 × 20 kB, or 60 MB, though the hub has only 600 kB to render. */
const SUBSCRIPTIONS = 100;
const WORDY = Array.from({ length: 30 }, (_, index) => `copy${index}: remarks`).join(' ');
const REPORTS = 12;

/** A socket that subscribes, and then takes nothing from the network. */
async function stalledSocket({ hub, token }: Client, after: string): Promise<WebSocket> {
  const socket = new WebSocket(`${hub.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const send = (message: object) => socket.send(JSON.stringify(message));
  await once(socket, 'open');
  send({ type: 'connection_init', payload: { authorization: `Bearer ${token}` } });
  await once(socket, 'message');
  socket.pause();
  for (let id = 1; id <= SUBSCRIPTIONS; id++) {
    send({ type: 'subscribe', id: String(id), payload: operation('ics209Published', { after }, WORDY) });
  }
  return socket;
}

describe('a slow subscriber', () => {
  const startTraffic = useTraffic(cluster);

  test('a subscriber that stops reading is closed, others are not held up, and the gateway’s memory stays flat', async () => {
    const gateway = cluster.role('gateway');
    const traffic = await startTraffic();
    const commander = await cluster.agency();
    const incidentId = await commander.openIncident();
    await commander.call('updateSituation', { incidentId, input: { remarks: REMARKS } });
    const after = await commander.call('ics209Cursor');
    const others = await gateway.metric('macs_subscribers');
    const socket = await stalledSocket(commander, after);
    try {
      const reading = commander.subscribe('ics209Published', { after }, 'number');
      await eventually(async () => expect(await gateway.metric('macs_subscribers')).toBe(others + SUBSCRIPTIONS + 1));
      const memory = [await gateway.metric('process_resident_memory_bytes')];

      async function publish(): Promise<void> {
        for (let number = 1; number <= REPORTS; number++) {
          await commander.publish(incidentId);
          expect(await reading.take(1)).toEqual([{ number }]);
          memory.push(await gateway.metric('process_resident_memory_bytes'));
        }
      }
      // The close frame waits behind all that is unread, so the socket has to read again to see it.
      async function closeCode(): Promise<number> {
        await eventually(() => expect(gateway.output).toContain('too far behind'), 90_000);
        const closed = once(socket, 'close');
        socket.resume();
        return (await closed)[0];
      }
      const [code] = await Promise.all([closeCode(), publish()]);

      expect(code).toBe(1013);
      // It was owed 720 MB.
      expect(Math.max(...memory) - memory[0]!).toBeLessThan(150 * MEGABYTE);
      await eventually(async () => expect(await gateway.metric('macs_subscribers')).toBe(others + 1));
    } finally {
      socket.terminate();
    }
    await traffic.expectNothingLost();
    expect(traffic.subscribers.map(({ connections }) => connections)).toEqual([1, 1, 1, 1]);
  });
});
