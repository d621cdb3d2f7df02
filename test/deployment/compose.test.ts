import { ROLES, urlSetting } from '../../core/roles';
import { readSettings, SETTING_NAMES } from '../../core/settings';
import { composeFile, composeServices, flagOf, readProjectFile, SECRETS } from './compose';
import { DRAIN, expectRealCommand, expectRealSettings, expectRunnable } from './expectations';
import { composeFaults } from './schemas';

const services = composeServices();
const portOf = (name: string) => flagOf(services[name]!.command, '--port');

test('the file follows the Compose Specification', () => {
  expect(composeFaults(composeFile())).toEqual([]);
});

test('it has the two stores, the migration and every role', () => {
  expect(Object.keys(services).sort()).toEqual(['postgres', 'redis', 'migrate', ...ROLES].sort());
});

test.each(ROLES)('%s has a real command and real settings, is checked, and is given time to drain', async (role) => {
  const { command, environment, healthcheck, depends_on, stop_grace_period } = services[role]!;

  await expectRunnable(role, command, environment, (name) => `${name}:${portOf(name)}`);
  expect(healthcheck.test.at(-1)).toBe(`http://127.0.0.1:${portOf(role)}/readyz`);
  expect(depends_on.migrate).toEqual({ condition: 'service_completed_successfully' });
  expect(parseInt(stop_grace_period)).toBeGreaterThan(DRAIN);
});

test('the migration runs once, when PostgreSQL is healthy', async () => {
  const { command, environment, depends_on, restart } = services.migrate!;

  await expectRealCommand(command);
  expectRealSettings(environment);
  expect(environment.DATABASE_URL).toBe(services.gateway!.environment.DATABASE_URL);
  expect([depends_on, restart]).toEqual([{ postgres: { condition: 'service_healthy' } }, 'no']);
});

test('every setting that is put in .env reaches the roles', () => {
  // The file sets these itself, and its DATABASE_URL leaves no embedded PostgreSQL to choose programs for.
  const wired = ['DATABASE_URL', 'MACS_POSTGRES_PROGRAMS', 'REDIS_URL', 'MACS_ADMIN_TOKEN', ...ROLES.map(urlSetting)];
  const passedOn = Object.keys(composeFile()['x-settings']);

  const missingFromXSettings = SETTING_NAMES.filter((name) => !wired.includes(name) && !passedOn.includes(name));

  expect(missingFromXSettings).toEqual([]);
  expect(passedOn.filter((name) => !SETTING_NAMES.includes(name))).toEqual([]);
});

test('only the gateway is published, and on the loopback unless .env says otherwise', () => {
  const published = Object.entries(services).filter(([, { ports, network_mode }]) => ports ?? network_mode);

  expect(published.map(([name, { ports }]) => [name, ports])).toEqual([
    ['gateway', [`127.0.0.1:4000:${portOf('gateway')}`]],
  ]);
});

test.each(Object.keys(SECRETS))('%s has no default, in the file or in .env.example', (name) => {
  const uses = readProjectFile('docker-compose.yml').match(new RegExp(`\\$\\{?${name}..`, 'g'));

  expect(new Set(uses)).toEqual(new Set([`\${${name}:?`]));
  expect(readProjectFile('.env.example')).toMatch(new RegExp(`^${name}=$`, 'm'));
});

test.each(Object.keys(services))('%s is not root, has no capabilities and cannot write to its image', (name) => {
  const { build, user, read_only, cap_drop } = services[name]!;

  expect({ read_only, cap_drop }).toEqual({ read_only: true, cap_drop: ['ALL'] });
  // The hub's own image names its user.
  expect(user).toBe(build ? undefined : name);
});

test.each(['postgres', 'redis'])('%s keeps its data in a volume, and is checked', (name) => {
  const { volumes, healthcheck } = services[name]!;

  expect(Object.keys(composeFile().volumes)).toContain(volumes[0].split(':')[0]);
  expect(healthcheck.test).toBeDefined();
});

test('PostgreSQL has connections enough for two replicas of every role', () => {
  const most = Number(flagOf(services.postgres!.command, '-c')!.replace('max_connections=', ''));

  expect(most).toBeGreaterThan(2 * ROLES.length * readSettings({}).MACS_DATABASE_POOL);
});
