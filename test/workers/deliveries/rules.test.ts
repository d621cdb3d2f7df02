/** The rules of sending, with no hub. Addresses are only ever checked, except the loopback receiver's own. */
import fc from 'fast-check';
import { isRange, mayConnectTo } from '../../../core/net/addresses';
import { readSettings } from '../../../core/settings';
import { afterAttempt, pauseAfter } from '../../../subgraphs/coordination/deliveries/retries';
import { ForbiddenAddress, post } from '../../../workers/deliveries/post';
import { callWebhook, outcomeOf } from '../../../workers/deliveries/webhook';
import { LOOPBACK_ALLOWED, Receiver } from '../../support/receivers';

const NOW = new Date('2026-01-05T00:00:00Z');

describe('the address check', () => {
  // prettier-ignore
  test.each([
    '0.0.0.0', '10.1.2.3', '100.64.0.1', '127.0.0.1', '127.255.0.9', '169.254.1.1', '172.16.0.1', '172.31.255.255',
    '192.0.0.8', '192.168.1.1', '198.18.0.1', '224.0.0.1', '255.255.255.255',
    '::', '::1', 'fe80::1', 'fe80::1%eth0', 'fc00::1', 'fd12::1', 'fec0::1', 'ff02::1', '2001:db8::1',
    '::ffff:127.0.0.1', '::ffff:a01:203', '::7f00:1', '::10.1.2.3', '::ffff:0:a01:203',
    '64:ff9b::a01:203', '64:ff9b::7f00:1', '64:ff9b:1::b00:1', '2002:a01:203::1', '2001:0:a01:203::1',
    'localhost', '0x7f.1', '2130706433', '',
  ])('refuses %j', (address) => {
    expect(mayConnectTo(address, [])).toBe(false);
  });

  test.each(['11.0.0.1', '172.32.0.1', '100.128.0.1', '2400:1::1', '::ffff:11.0.0.1', '64:ff9b::b00:1'])(
    'passes %s',
    (address) => {
      expect(mayConnectTo(address, [])).toBe(true);
    },
  );

  test('an allowed range opens itself and nothing more, however its addresses are spelled', () => {
    const passes = (address: string) => mayConnectTo(address, ['10.20.0.0/16', 'fd00:1::/32']);

    expect(['10.20.3.4', '::ffff:10.20.3.4', 'fd00:1::5'].map(passes)).toEqual([true, true, true]);
    expect(['10.21.0.1', '127.0.0.1', 'fd00:2::5'].map(passes)).toEqual([false, false, false]);
    expect(mayConnectTo('::ffff:127.0.0.1', ['::/0'])).toBe(false);
  });

  test('a range must be a plain CIDR', () => {
    expect(['10.0.0.0/8', '::1/128'].map(isRange)).toEqual([true, true]);
    expect(['10.0.0.1', '010.0.0.0/8', '10/8', '10.0.0.0/33', 'example.org/8'].filter(isRange)).toEqual([]);
    expect(() => readSettings({ MACS_WEBHOOK_ALLOW: '10.0.0.0/8, all' })).toThrow(/^MACS_WEBHOOK_ALLOW: must be CIDRs/);
  });
});

describe('connecting', () => {
  const receiver = new Receiver();
  beforeAll(() => receiver.start());
  afterAll(() => receiver.stop());

  const call = (url: string, environment = {}, signal = new AbortController().signal) =>
    callWebhook(
      { clock: () => NOW, settings: readSettings(environment) },
      { url, secrets: [] },
      { id: 'msg_1', body: '{}' },
      signal,
    );

  test.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
    '%s is not called unless it is allowed',
    async (host) => {
      const endpoint = receiver.endpoint(host);

      expect(await call(endpoint.url)).toEqual({
        result: 'FAILED',
        failure: expect.stringContaining('MACS_WEBHOOK_ALLOW'),
      });
      expect(endpoint.calls).toEqual([]);
    },
  );

  test('an allowed one is, by name too', async () => {
    expect(await call(receiver.endpoint('localhost').url, LOOPBACK_ALLOWED)).toEqual({ result: 'DELIVERED' });
  });

  test('a name is resolved once for each attempt, and the socket goes to the address that was checked', async () => {
    const { url, calls } = receiver.endpoint('receiver.localhost');
    const resolve = jest.fn(async () => [{ address: '127.0.0.1', family: 4 }]);
    const attempt = (allowed: string[]) =>
      post({ url, allowed, headers: {}, body: '', signal: new AbortController().signal }, resolve);

    expect(await attempt(['127.0.0.1/32'])).toMatchObject({ statusCode: 200 });
    await expect(attempt([])).rejects.toBeInstanceOf(ForbiddenAddress);

    expect(resolve).toHaveBeenCalledTimes(2);
    expect(calls.map(({ headers }) => headers.host)).toEqual([new URL(url).host]);
  });

  test('an answer whose body never ends is still an answer, and silence ends when the time is up', async () => {
    const [endless, silent] = [receiver.endpoint(), receiver.endpoint()];
    const time = new AbortController();
    endless.answer = (response) => response.write('…');
    silent.answer = () => time.abort();

    expect(await call(endless.url, LOOPBACK_ALLOWED)).toEqual({ result: 'DELIVERED' });
    expect(await call(silent.url, LOOPBACK_ALLOWED, time.signal)).toEqual({
      result: 'FAILED',
      failure: 'The receiver did not answer within 15 seconds.',
    });
  });

  test('a failure names no address', async () => {
    const endpoint = receiver.endpoint();
    endpoint.answer = (response) => response.destroy();

    expect(await call(endpoint.url, LOOPBACK_ALLOWED)).toEqual({
      result: 'FAILED',
      failure: 'The receiver dropped the connection (ECONNRESET).',
    });
  });
});

describe('retrying', () => {
  test.each(
    Object.entries({
      DELIVERED: [200, 202, 299],
      GONE: [410],
      REFUSED: [400, 401, 404, 413, 422],
      FAILED: [101, 301, 304, 408, 429, 500, 503],
    }),
  )('%s is what comes of %j', (result, statuses) => {
    for (const status of statuses) expect(outcomeOf(status, undefined, NOW).result).toBe(result);
  });

  test.each([
    ['120', 120_000],
    ['Mon, 05 Jan 2026 00:10:00 GMT', 600_000],
    ['Sun, 04 Jan 2026 00:00:00 GMT', undefined],
    ['soon', undefined],
    ['9'.repeat(400), undefined],
  ])('Retry-After, case %#', (header, pause) => {
    expect(outcomeOf(429, header, NOW).retryAfter).toBe(pause);
  });

  test('pauses double from 5 seconds to 5 minutes, and jitter keeps them within those', () => {
    expect([1, 2, 3, 4, 5, 6, 7, 8].map((failures) => pauseAfter(failures, 0) / 1000)).toEqual([
      5, 10, 20, 40, 80, 160, 300, 300,
    ]);
    expect(pauseAfter(7, 1)).toBe(225_000);
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e6 }), fc.double({ min: 0, max: 1, noNaN: true }), (failures, chance) => {
        const pause = pauseAfter(failures, chance);
        return pause >= 5000 && pause <= 300_000;
      }),
      { seed: 209 },
    );
  });

  test('no outage sets a report aside, and no Retry-After holds it for more than a day', () => {
    const delivery = { kind: 'REPORT', state: 'WAITING', attempts: 10_000, refusals: 4 } as const;

    const next = afterAttempt(delivery, { result: 'FAILED', retryAfter: 1e15 }, NOW, 0);

    expect(next.state).toBeUndefined();
    expect(next.nextAttemptAt).toEqual(new Date('2026-01-06T00:00:00Z'));
  });
});
