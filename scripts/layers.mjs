// Who may import what. eslint.config.mjs enforces it, for type imports too.
import path from 'node:path';

/** The folders that each folder may import, besides itself. */
export const MAY_IMPORT = {
  bench: ['cli', 'domain', 'core'],
  cli: ['gateway', 'subgraphs', 'workers', 'formats', 'forms', 'records', 'domain', 'core'],
  gateway: ['formats', 'forms', 'records', 'domain', 'core'],
  subgraphs: ['formats', 'forms', 'records', 'domain', 'core'],
  workers: ['formats', 'forms', 'records', 'domain', 'core'],
  formats: ['forms', 'records', 'domain', 'core'],
  forms: ['records', 'domain', 'core'],
  records: ['domain', 'core'],
  domain: ['core'],
  core: [],
  web: [],
};

/** The parts of a folder, lowest first. Each may import only those before it, so there can be no circle. */
// prettier-ignore
const ORDER = {
  core: [
    'built', 'clock', 'collections', 'digest', 'errno', 'language', 'lazy', 'roles', 'text', 'time-zones', 'errors',
    'answer-cache', 'atomic-file', 'hub-keys', 'log', 'net', 'values', 'settings', 'mail', 'postgres', 'threads',
    'db', 'backup', 'auth', 'journal', 'notices', 'wake-ups', 'metrics', 'platform', 'context', 'lookups',
    'transactions', 'graph', 'http', 'cluster',
  ],
  domain: ['regions', 'vocabulary', 'contracts', 'access', 'changes', 'relay'],
  records: ['form', 'redaction', 'warning', 'documents'],
};

/** Whose events and views, in domain/contracts/, each subgraph may read besides its own. */
const MAY_READ = {
  coordination: ['planning', 'operations'],
  planning: ['coordination', 'logistics', 'operations', 'finance'],
  logistics: ['coordination', 'operations'],
  operations: ['coordination', 'planning', 'logistics'],
  finance: ['coordination', 'logistics'],
};

const ROOT = path.dirname(import.meta.dirname);
const segments = (file) =>
  path
    .relative(ROOT, file)
    .replace(/\.tsx?$/, '')
    .split(path.sep);

function withinFolder(folder, from, to) {
  if (from === to) return null;
  if (folder === 'subgraphs') return 'A subgraph may not import another. Use its contract, in domain/contracts/.';
  const order = ORDER[folder];
  if (!order) return null;
  const unlisted = [from, to].find((part) => !order.includes(part));
  if (unlisted) return `Give ${folder}/${unlisted} its place in scripts/layers.mjs.`;
  return order.indexOf(to) < order.indexOf(from) ? null : `${folder}/${from} lies below ${to}, and may not import it.`;
}

function unlessReadable(reader, owner) {
  if (reader === owner || MAY_READ[reader].includes(owner)) return null;
  return `${reader} may not read ${owner}'s contract. If it must, say so in scripts/layers.mjs.`;
}

/** Why `file` may not import `target`, or null where it may. */
function objection(file, target) {
  const [from, fromPart] = segments(file);
  const [to, toPart, owner] = segments(target);
  if (from === to) return withinFolder(from, fromPart, toPart);
  if (!MAY_IMPORT[from].includes(to)) return `${from}/ may not import ${to}/.`;
  return from === 'subgraphs' && toPart === 'contracts' ? unlessReadable(fromPart, owner) : null;
}

const TABLE = new RegExp(`\\b(?:FROM|JOIN|INTO|UPDATE) (${Object.keys(MAY_READ).join('|')})\\.(\\w+)`, 'g');

/** Why `file` may not hold this SQL, or null where it may. */
function objectionToSql(file, sql) {
  const [folder, part] = segments(file);
  const objections = [...sql.matchAll(TABLE)].map(([, owner, table]) => {
    if (folder === 'bench' || (folder === 'subgraphs' && part === owner)) return null;
    if (!table.startsWith('published_')) return `${owner}.${table} is ${owner}'s own. Read a view that it publishes.`;
    return folder === 'subgraphs' ? unlessReadable(part, owner) : null;
  });
  return objections.find(Boolean) ?? null;
}

export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const report = (node, message) => message && context.report({ node, message });
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      report(source, objection(context.filename, path.resolve(path.dirname(context.filename), source.value)));
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      Literal: (node) => report(node, objectionToSql(context.filename, String(node.value))),
      TemplateElement: (node) => report(node, objectionToSql(context.filename, node.value.raw)),
    };
  },
};
