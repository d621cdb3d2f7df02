import { newTokenSecret } from '../../core/auth/tokens';
import { createLog } from '../../core/log';

function capture(secrets: string[] = []) {
  const lines: string[] = [];
  return { lines, log: createLog('info', secrets, { write: (line) => lines.push(line) }) };
}

test('no secret gets into a line, wherever it is, and the line stays JSON', () => {
  const [token, chosen] = [newTokenSecret(), 'an "admin" token \\ of any shape'];
  const { lines, log } = capture([chosen]);

  log.error(
    { err: new Error(`bad ${token}`), nested: { header: 'Bearer abc.def.ghi', chosen } },
    'postgres://macs:hunter2@db/hub failed',
  );

  expect(JSON.parse(lines[0]!)).toMatchObject({
    level: 'error',
    err: { message: 'bad [hidden]' },
    nested: { header: 'Bearer [hidden]', chosen: '[hidden]' },
    msg: 'postgres://macs:[hidden]@db/hub failed',
  });
  expect(lines[0]).not.toContain(token);
});

test('a failed query’s parameters are not logged', () => {
  const { lines, log } = capture();

  log.error({ err: Object.assign(new Error('deadlock'), { parameters: ['0812-0000-0000'] }) }, 'A request failed');

  expect(lines[0]).not.toContain('0812');
});

test('a warning that repeats is written once, and errors every time', () => {
  const { lines, log } = capture();

  for (const message of ['Redis is away', 'Redis is away', 'Another matter']) log.warn({}, message);
  for (const message of ['A job failed', 'A job failed']) log.error({}, message);

  expect(lines.map((line) => JSON.parse(line).msg)).toEqual([
    'Redis is away',
    'Another matter',
    'A job failed',
    'A job failed',
  ]);
});
