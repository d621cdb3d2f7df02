export const SUBGRAPH_NAMES = ['coordination', 'planning', 'logistics', 'operations', 'finance'] as const;
export type SubgraphName = (typeof SUBGRAPH_NAMES)[number];

/** What one process can be, with `macs serve --only`. */
export const ROLES = ['gateway', ...SUBGRAPH_NAMES, 'workers'] as const;
export type Role = (typeof ROLES)[number];

/** The setting that says where a role listens. */
export function urlSetting<R extends Role>(role: R): `MACS_${Uppercase<R>}_URL` {
  return `MACS_${role.toUpperCase() as Uppercase<R>}_URL`;
}
