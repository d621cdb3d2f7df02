import { readSettings } from '../../core/settings';

test('the defaults are the documented limits', () => {
  expect(readSettings({ DATABASE_URL: '', MACS_RATE_LIMIT: ' ' })).toMatchObject({
    MACS_RATE_LIMIT: 6000,
    MACS_MAX_REQUEST_BYTES: 2 * 1024 * 1024,
    MACS_MAX_DEPTH: 12,
    MACS_MAX_PAGE_SIZE: 200,
    MACS_MAX_TEXT_LENGTH: 20_000,
    MACS_MAX_SUBSCRIPTIONS: 100,
  });
});

test('a zone can be given by its Indonesian name', () => {
  expect(readSettings({ MACS_TIME_ZONE: 'WITA' }).MACS_TIME_ZONE).toBe('Asia/Makassar');
});

test.each([
  ['DATABASE_URL', 'mysql://user:hunter2@db/hub'],
  ['REDIS_URL', 'localhost:6379'],
  ['MACS_ADMIN_TOKEN', 'too short'],
  ['MACS_SERVICE_SECRET', 'also short'],
  ['MACS_PLANNING_URL', 'planning:4002'],
  ['MACS_RATE_LIMIT', '-1'],
  ['MACS_MAX_DEPTH', 'twelve'],
  ['MACS_TIME_ZONE', 'Jogja'],
  ['MACS_CURRENCY', 'rupiah'],
  ['MACS_CORS_ORIGINS', 'https://dashboard.test/page'],
  ['MACS_MAP_TILES', 'https://{s}.tiles.test/{z}/{x}/{y}.png'],
  ['MACS_MAP_TILES', 'https://tiles.test/{z}/{x}.png'],
  ['MACS_LOG_LEVEL', 'loud'],
])('a bad %s is named, and its value is not repeated', (name, value) => {
  const read = () => readSettings({ [name]: value });

  expect(read).toThrow(new RegExp(`^${name}: `));
  expect(read).not.toThrow(value);
});

test('every bad setting is reported at once', () => {
  expect(() => readSettings({ REDIS_URL: 'x', MACS_MAX_COST: '0' })).toThrow(/REDIS_URL.*\nMACS_MAX_COST/);
});
