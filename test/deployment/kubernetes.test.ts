import { ROLES } from '../../core/roles';
import { readSettings } from '../../core/settings';
import { composeServices, flagOf } from './compose';
import { DRAIN, expectRealCommand, expectRealSettings, expectRunnable } from './expectations';
import {
  containerOf,
  deploymentOf,
  kustomization,
  labelsOf,
  manifestFiles,
  manifests,
  named,
  ofKind,
  selects,
} from './manifests';
import { manifestFaults } from './schemas';

const workloads = ofKind('Deployment', 'Job');
const byName = (list: any[]) => list.map((each) => [`${each.kind} ${each.metadata.name}`, each] as [string, any]);
const selectedBy = (selector: object) => workloads.filter((workload) => selects(selector, labelsOf(workload)));

/** The Secret that an operator makes. */
const { DATABASE_URL, REDIS_URL, MACS_SERVICE_SECRET, MACS_ADMIN_TOKEN } = composeServices().coordination!.environment;
const SECRET = { DATABASE_URL, REDIS_URL, MACS_SERVICE_SECRET, MACS_ADMIN_TOKEN, SMTP_URL: 'smtps://mail.example.org' };

function environmentOf(workload: any): Record<string, string> {
  const { envFrom = [], env } = containerOf(workload);
  const settings = envFrom.flatMap(({ configMapRef }) =>
    kustomization.configMapGenerator
      .find(({ name }) => name === configMapRef.name)
      .literals.map((literal: string) => literal.split(/=(.*)/)),
  );
  const secrets = env.map(({ name, valueFrom }) => {
    expect(valueFrom).toEqual({
      secretKeyRef: { name: 'macs-secrets', key: name, optional: name === 'SMTP_URL' || undefined },
    });
    expect(SECRET).toHaveProperty(name);
    return [name, SECRET[name]];
  });
  return Object.fromEntries([...settings, ...secrets]);
}

test.each(byName(manifests))('%s follows Kubernetes’ schema', (_, manifest) => {
  expect(manifestFaults(manifest)).toEqual([]);
});

test('the kustomization lists every file, and names the namespace and the image that they use', () => {
  expect([...kustomization.resources].sort()).toEqual([...manifestFiles].sort());
  expect(named('Namespace', kustomization.namespace)).toBeDefined();
  expect(new Set(workloads.map((each) => containerOf(each).image))).toEqual(new Set([kustomization.images[0].name]));
});

test('no secret is kept here', () => {
  expect([ofKind('Secret'), kustomization.secretGenerator]).toEqual([[], undefined]);
  expect(JSON.stringify(kustomization)).not.toMatch(new RegExp(Object.keys(SECRET).join('|')));
});

describe.each(ROLES)('%s', (role) => {
  const name = `macs-${role}`;
  const deployment = deploymentOf(role);
  const container = containerOf(deployment);

  test('has real settings, and the command that the compose file has', async () => {
    const addressOf = (subgraph: string) =>
      `macs-${subgraph}:${named('Service', `macs-${subgraph}`).spec.ports[0].port}`;

    await expectRunnable(role, container.args, environmentOf(deployment), addressOf);
    expect([container.command, container.args]).toEqual([undefined, composeServices()[role]!.command]);
  });

  test('is served and probed at the port that it listens on', () => {
    const port = container.ports.find(
      ({ containerPort }) => String(containerPort) === flagOf(container.args, '--port'),
    );

    expect(named('Service', name).spec.ports).toMatchObject([{ targetPort: port.name }]);
    expect(container).toMatchObject({
      startupProbe: { httpGet: { path: '/healthz', port: port.name } },
      livenessProbe: { httpGet: { path: '/healthz', port: port.name } },
      readinessProbe: { httpGet: { path: '/readyz', port: port.name } },
    });
  });

  test('alone is what its Deployment, Service, disruption budget and spread select', () => {
    const selectors = [
      deployment.spec.selector,
      { matchLabels: named('Service', name).spec.selector },
      named('PodDisruptionBudget', name).spec.selector,
      deployment.spec.template.spec.topologySpreadConstraints[0].labelSelector,
    ];

    for (const selector of selectors) expect(selectedBy(selector)).toEqual([deployment]);
  });

  test('is scaled from two replicas up, by the autoscaler alone', () => {
    const { scaleTargetRef, minReplicas, maxReplicas } = named('HorizontalPodAutoscaler', name).spec;

    expect(scaleTargetRef).toEqual({ apiVersion: deployment.apiVersion, kind: 'Deployment', name });
    expect([minReplicas, deployment.spec.replicas]).toEqual([2, undefined]);
    expect(maxReplicas).toBeGreaterThan(minReplicas);
  });

  test('is given time to drain', () => {
    const pause = Number(container.lifecycle?.preStop.exec.command[1] ?? 0);

    expect(deployment.spec.template.spec.terminationGracePeriodSeconds).toBeGreaterThan(pause + DRAIN);
  });
});

test('the migration is a real command, and makes way for the next release’s', async () => {
  const job = named('Job', 'macs-migrate');

  await expectRealCommand(containerOf(job).args);
  expectRealSettings(environmentOf(job));
  expect(environmentOf(job)).toEqual({ DATABASE_URL });
  expect(job.spec.ttlSecondsAfterFinished).toBeGreaterThan(0);
});

test.each(byName(workloads))('%s is confined, and has limits', (_, workload) => {
  const amounts = { cpu: expect.any(String), memory: expect.any(String) };

  expect(workload.spec.template.spec).toMatchObject({
    automountServiceAccountToken: false,
    enableServiceLinks: false,
    securityContext: { runAsNonRoot: true, seccompProfile: { type: 'RuntimeDefault' } },
  });
  expect(containerOf(workload)).toMatchObject({
    securityContext: { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: ['ALL'] } },
    resources: { requests: amounts, limits: amounts },
  });
});

test('the Ingress is the only way in, leads to the gateway, and carries streams and imports', () => {
  const { metadata, spec } = named('Ingress', 'macs');
  const rule = (name: string) => metadata.annotations[`nginx.ingress.kubernetes.io/${name}`];
  const service = { name: 'macs-gateway', port: { name: named('Service', 'macs-gateway').spec.ports[0].name } };

  expect(ofKind('Service').filter((each) => each.spec.type)).toEqual([]);
  expect(spec.rules).toEqual([
    { host: spec.tls[0].hosts[0], http: { paths: [{ path: '/', pathType: 'Prefix', backend: { service } }] } },
  ]);
  expect(rule('proxy-buffering')).toBe('off');
  expect(Number(rule('proxy-read-timeout'))).toBeGreaterThan(60);
  expect(rule('proxy-body-size')).toBe(`${readSettings({}).MACS_MAX_IMPORT_BYTES / 2 ** 20}m`);
  expect(environmentOf(deploymentOf('gateway')).MACS_TRUST_PROXY).toBe('1');
});
