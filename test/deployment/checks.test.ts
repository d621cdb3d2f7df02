/** A check that cannot fail proves nothing, so each is shown a file with a mistake in it. */
import { composeFile } from './compose';
import { expectRealCommand, expectRealSettings } from './expectations';
import { containerOf, deploymentOf, named } from './manifests';
import { composeFaults, manifestFaults } from './schemas';

type Mistake = [name: string, make: (document: any) => unknown, fault: RegExp];

const copyOf = (document: unknown) => JSON.parse(JSON.stringify(document));

test.each<Mistake>([
  ['an unknown section', (file) => (file.servises = {}), /servises/],
  ['an unknown field', ({ services }) => (services.gateway.healthcheck.retry = 3), /retry/],
  ['a wrong type', ({ services }) => (services.gateway.ports = 4000), /ports must be array/],
  ['an unknown choice', ({ services }) => (services.gateway.depends_on.migrate.condition = 'done'), /allowed values/],
])('the Compose schema refuses %s', (_, make, fault) => {
  const file = copyOf(composeFile());
  make(file);

  expect(composeFaults(file).join('\n')).toMatch(fault);
});

test.each<Mistake>([
  ['an unknown section', (deployment) => (deployment.specs = {}), /^\/specs is unknown/],
  ['an unknown field in a list', (deployment) => (containerOf(deployment).ports[0].port = 1), /0\/port is unknown/],
  ['a field in the wrong place', ({ spec }) => (spec.template.spec.replicas = 2), /spec\/replicas is unknown/],
  ['a wrong type', (deployment) => containerOf(deployment).args.push(4000), /must be string/],
  ['a missing field', ({ spec }) => delete spec.selector, /required property.*selector/],
  ['a wrong quantity', (deployment) => (containerOf(deployment).resources.limits.memory = '1GB'), /memory/],
])('the Kubernetes schemas refuse %s', (_, make, fault) => {
  const deployment = copyOf(deploymentOf('gateway'));
  make(deployment);

  expect(manifestFaults(deployment).join('\n')).toMatch(fault);
});

test('the Kubernetes schemas have no such version', () => {
  expect(() => manifestFaults({ ...named('Ingress', 'macs'), apiVersion: 'networking.k8s.io/v2' })).toThrow();
});

test.each([['server'], ['serve --role gateway'], ['serve --only worker'], ['serve --port http']])(
  '`macs %s` is no real command',
  (command) => expect(expectRealCommand(command.split(' '))).rejects.toThrow(),
);

test.each<Record<string, string>>([{ MACS_SECRET: 'x' }, { MACS_TRUST_PROXY: 'yes' }])(
  '%j is no real setting',
  (set) => {
    expect(() => expectRealSettings(set)).toThrow();
  },
);
