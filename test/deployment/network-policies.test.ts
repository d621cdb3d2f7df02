import { ROLES, SUBGRAPH_NAMES } from '../../core/roles/roles';
import { CALLERS } from './expectations';
import { containerOf, deploymentOf, kustomization, labelsOf, named, ofKind, selects } from './manifests';

interface Pod {
  namespace: string;
  labels: Record<string, string>;
  ports?: { name: string; containerPort: number }[];
}

const workloadOf = (name: string) => deploymentOf(name) ?? named('Job', `macs-${name}`);
const podOf = (name: string): Pod => ({
  namespace: kustomization.namespace,
  labels: labelsOf(workloadOf(name)),
  ports: containerOf(workloadOf(name)).ports,
});
const strangerIn = (namespace: string): Pod => ({ namespace, labels: {} });

function isPeer({ namespaceSelector, podSelector = {} }: any, { namespace, labels }: Pod): boolean {
  const inNamespace = namespaceSelector
    ? selects(namespaceSelector, { 'kubernetes.io/metadata.name': namespace })
    : namespace === kustomization.namespace;
  return inNamespace && selects(podSelector, labels);
}

/** As Kubernetes decides it: a pod that no policy selects is open, and any other needs a rule at its own end. */
function connects(from: Pod, to: Pod, port: number, protocol = 'TCP'): boolean {
  const isPort = (rule: any) =>
    (rule.protocol ?? 'TCP') === protocol &&
    (to.ports?.find(({ name }) => name === rule.port)?.containerPort ?? rule.port) === port;

  function lets(pod: Pod, direction: 'Ingress' | 'Egress', other: Pod): boolean {
    const policies = ofKind('NetworkPolicy').filter(
      ({ spec }) => spec.policyTypes.includes(direction) && isPeer({ podSelector: spec.podSelector }, pod),
    );
    const allows = (rule: any) =>
      ((rule.from ?? rule.to)?.some((peer: any) => isPeer(peer, other)) ?? true) && (rule.ports?.some(isPort) ?? true);
    return policies.length === 0 || policies.some(({ spec }) => spec[direction.toLowerCase()]?.some(allows));
  }
  return lets(from, 'Egress', to) && lets(to, 'Ingress', from);
}

const rolesReachedBy = (pod: Pod) =>
  ROLES.filter((role) => connects(pod, podOf(role), podOf(role).ports![0]!.containerPort));

describe.each([...ROLES, 'migrate'])('%s', (name) => {
  const called = CALLERS.some((role) => role === name) ? SUBGRAPH_NAMES : [];

  test(`reaches ${called.length > 0 ? 'the subgraphs, and no other role' : 'no role'}`, () => {
    expect(rolesReachedBy(podOf(name))).toEqual(called);
  });

  test('reaches DNS, PostgreSQL and Redis, and not the web', () => {
    const reaches = (port: number, protocol?: string) => connects(podOf(name), strangerIn('other'), port, protocol);

    expect([reaches(53, 'UDP'), reaches(53), reaches(5432), reaches(6379)]).not.toContain(false);
    expect([reaches(80), reaches(443)]).not.toContain(true);
  });
});

test('the ingress controller reaches only the gateway', () => {
  expect(rolesReachedBy(strangerIn('ingress-nginx'))).toEqual(['gateway']);
});

test('Prometheus reaches every role', () => {
  expect(rolesReachedBy(strangerIn('monitoring'))).toEqual(ROLES);
});

test('no other pod reaches any, even with the gateway’s labels from another namespace', () => {
  expect(rolesReachedBy(strangerIn(kustomization.namespace))).toEqual([]);
  expect(rolesReachedBy({ ...podOf('gateway'), namespace: 'other' })).toEqual([]);
});
