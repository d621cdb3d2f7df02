import { readdirSync } from 'node:fs';
import path from 'node:path';
import { parse, parseAllDocuments } from 'yaml';
import { CHECKOUT, readProjectFile } from './compose';

export const kustomization = parse(readProjectFile('k8s/kustomization.yaml'));

export const manifestFiles = readdirSync(path.join(CHECKOUT, 'k8s'), { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile() && entry.name !== 'kustomization.yaml')
  .map((entry) => path.relative(path.join(CHECKOUT, 'k8s'), path.join(entry.parentPath, entry.name)))
  .map((file) => file.replaceAll(path.sep, '/'));

export const manifests: any[] = manifestFiles.flatMap((file) =>
  // Kubernetes reads YAML 1.1, in which a bare `off` is a boolean.
  parseAllDocuments(readProjectFile(`k8s/${file}`), { version: '1.1' }).map((document) => {
    if (document.errors[0]) throw document.errors[0];
    return document.toJS();
  }),
);

export const ofKind = (...kinds: string[]) => manifests.filter(({ kind }) => kinds.includes(kind));

export const named = (kind: string, name: string) => ofKind(kind).find(({ metadata }) => metadata.name === name);

export const deploymentOf = (role: string) => named('Deployment', `macs-${role}`);

export const containerOf = (workload: any) => workload.spec.template.spec.containers[0];

export const labelsOf = (workload: any): Record<string, string> => workload.spec.template.metadata.labels;

export function selects({ matchLabels = {}, matchExpressions = [] }: any, labels: Record<string, string>): boolean {
  return (
    Object.entries(matchLabels).every(([key, value]) => labels[key] === value) &&
    matchExpressions.every(({ key, operator, values }: any) => {
      if (operator !== 'In') throw new Error(`These tests do not know the operator ${operator}.`);
      return values.includes(labels[key]);
    })
  );
}
