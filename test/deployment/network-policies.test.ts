import ipaddr from 'ipaddr.js';
import { ROLES, SUBGRAPH_NAMES } from '../../core/roles';
import { CALLERS } from './expectations';
import { containerOf, deploymentOf, kustomization, labelsOf, named, ofKind, selects } from './manifests';

interface Pod {
  namespace: string;
  labels: Record<string, string>;
  /** A pod's is a private one. */
  address?: string;
  ports?: { name: string; containerPort: number }[];
}

const workloadOf = (name: string) => deploymentOf(name) ?? named('Job', `macs-${name}`);
const podOf = (name: string): Pod => ({
  namespace: kustomization.namespace,
  labels: labelsOf(workloadOf(name)),
  ports: containerOf(workloadOf(name)).ports,
});
const strangerIn = (namespace: string): Pod => ({ namespace, labels: {} });

const hostAt = (address: string): Pod => ({ ...strangerIn(''), address });

function isPeer(
  { namespaceSelector, podSelector = {}, ipBlock }: any,
  { namespace, labels, address = '10.1.2.3' }: Pod,
): boolean {
  const holds = (range: string) =>
    ipaddr.subnetMatch(ipaddr.parse(address), { in: [ipaddr.parseCIDR(range)] }) === 'in';
  if (ipBlock) return holds(ipBlock.cidr) && !ipBlock.except?.some(holds);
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

  test('reaches DNS, PostgreSQL and Redis, and no web server in the cluster', () => {
    const reaches = (port: number, protocol?: string) => connects(podOf(name), strangerIn('other'), port, protocol);

    expect([reaches(53, 'UDP'), reaches(53), reaches(5432), reaches(6379)]).not.toContain(false);
    expect([reaches(80), reaches(443)]).not.toContain(true);
  });

  test(`${name === 'workers' ? 'reaches' : 'does not reach'} public web and mail servers, and reaches no link-local one`, () => {
    for (const port of [80, 443, 465, 587]) {
      const reached = ['203.0.113.1', '2001:db8::1', '169.254.1.1'].map((address) =>
        connects(podOf(name), hostAt(address), port),
      );
      expect(reached).toEqual([name === 'workers', name === 'workers', false]);
    }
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
