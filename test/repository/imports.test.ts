import { execFileSync } from 'node:child_process';
import path from 'node:path';

const CASES: [file: string, importedOrSql: string, allowed: boolean][] = [
  ['cli/a.ts', '../gateway/gateway', true],
  ['gateway/a.ts', '../forms/catalogue', true],
  ['gateway/a.ts', '../subgraphs/planning/subgraph', false],
  ['gateway/a.ts', '../workers/workers', false],
  ['workers/a.ts', '../cli/hub', false],
  ['subgraphs/finance/funds/a.ts', '../ledger/ledger', true],
  ['subgraphs/finance/funds/a.ts', '../../../domain/contracts/logistics/events', true],
  ['subgraphs/finance/funds/a.ts', '../../../domain/contracts/planning/reports', false],
  ['core/graph/a.ts', '../db/rows', true],
  ['core/db/a.ts', '../graph/paging', false],
  ['core/db/a.ts', '../unheard-of/b', false],
  ['core/db/a.ts', '../../domain/regions/codes', false],
  ['domain/contracts/finance/a.ts', '../../access/standing', false],
  ['subgraphs/finance/a.ts', 'SELECT FROM finance.fund JOIN logistics.published_deployment', true],
  ['subgraphs/finance/a.ts', 'SELECT FROM logistics.deployment', false],
  ['subgraphs/finance/a.ts', 'SELECT FROM planning.published_report', false],
  ['subgraphs/finance/funds/a.ts', '../../logistics/resources/resource', false],
  ['formats/a.ts', '../forms/catalogue', true],
  ['forms/a.ts', '../formats/tables/table', false],
  ['core/db/a.ts', '../../forms/catalogue', false],
];

// ESLint's plugins are ES modules, which Jest cannot load, so the rule runs in a process of its own.
const LINT = `
  import { Linter } from 'eslint';
  import config from './eslint.config.mjs';
  const { plugins } = config.find(({ rules }) => rules?.['layers/import-direction']);
  const only = { files: ['**/*.ts'], plugins, rules: { 'layers/import-direction': 'error' } };
  const codeFor = (text) => (text.startsWith('.') ? "import '" : "'") + text + "';";
  const passes = ([file, text]) => new Linter().verify(codeFor(text), only, file).length === 0;
  console.log(JSON.stringify(JSON.parse(process.argv[1]).map(passes)));
`;

test('lint lets imports point one way only, and a subgraph read only what it may', () => {
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', LINT, JSON.stringify(CASES)], {
    cwd: path.join(__dirname, '../..'),
  });

  expect(JSON.parse(String(output))).toEqual(CASES.map(([, , allowed]) => allowed));
});
