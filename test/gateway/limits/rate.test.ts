import { openRateCounter } from '../../../gateway/limits/rate-counter';
import { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { overWebSocket } from '../../support/stream';

const hub = useHub({
  environment: {
    MACS_RATE_LIMIT: '30',
    MACS_ANONYMOUS_RATE_LIMIT: '3',
    MACS_SIGN_IN_RATE_LIMIT: '2',
    MACS_TRUST_PROXY: '1',
  },
});

const PING = { query: '{ ics209Cursor }' };

async function statuses(times: number, client: Client, headers = {}): Promise<number[]> {
  const answers: number[] = [];
  while (answers.length < times) answers.push((await client.send(PING, headers)).status);
  return answers;
}

const from = (address: string) => ({ 'x-forwarded-for': address });

test('each token has its own allowance, shared between HTTP and WebSocket', async () => {
  const member = await hub.agency();
  const otherToken = await hub.tokenFor(member);

  expect(await statuses(29, member)).toEqual(Array(29).fill(200));
  // Connecting is the thirtieth request, and the operation one too many.
  expect(await overWebSocket(hub.url, member.token, PING).ended()).toMatchObject([
    { extensions: { code: 'LIMIT_EXCEEDED' } },
  ]);
  expect(await overWebSocket(hub.url, member.token, PING).ended()).toBe(1013);
  expect(await member.send(PING)).toMatchObject({ status: 429, errors: [{ extensions: { code: 'LIMIT_EXCEEDED' } }] });
  expect(await statuses(1, otherToken)).toEqual([200]);
});

test('callers without a token are counted by the address that the trusted proxy saw', async () => {
  expect(await statuses(4, hub.anonymous, from('192.0.2.1'))).toEqual([200, 200, 200, 429]);
  expect(await statuses(1, hub.anonymous, from('192.0.2.99, 192.0.2.1'))).toEqual([429]);
  expect(await statuses(1, hub.anonymous, from('192.0.2.2'))).toEqual([200]);

  const { headers } = await fetch(`${hub.url}/graphql?query={ics209Cursor}`, { headers: from('192.0.2.1') });
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
  expect(Number(headers.get('retry-after'))).toBeLessThanOrEqual(60);
});

test('failed sign-ins are limited, without shutting out a valid token at the same address', async () => {
  const member = await hub.agency();

  expect(await statuses(3, new Client(hub, 'a wrong token'), from('192.0.2.3'))).toEqual([401, 401, 429]);
  expect(await statuses(1, member, from('192.0.2.3'))).toEqual([200]);
});

test('replicas without Redis count together in PostgreSQL', async () => {
  const [one, other] = [openRateCounter(hub.running.platform, true), openRateCounter(hub.running.platform, true)];

  await one.add('token of a test');

  expect(await other.add('token of a test')).toMatchObject({ count: 2 });
});
