import { execFileSync } from 'node:child_process';
import path from 'node:path';

const CASES: [file: string, imported: string, allowed: boolean][] = [
  ['cli/a.ts', '../gateway/gateway', true],
  ['gateway/a.ts', '../forms/form', true],
  ['gateway/a.ts', '../subgraphs/planning/subgraph', false],
  ['gateway/a.ts', '../workers/workers', false],
  ['workers/a.ts', '../cli/hub', false],
  ['subgraphs/finance/funds/a.ts', '../ledger/ledger', true],
  ['subgraphs/finance/funds/a.ts', '../../logistics/events', true],
  ['subgraphs/finance/funds/a.ts', '../../logistics/resources/resource', false],
  ['formats/a.ts', '../forms/form', true],
  ['forms/a.ts', '../formats/tables/table', false],
  ['core/db/a.ts', '../../forms/form', false],
];

// ESLint's plugins are ES modules, which Jest cannot load, so the rule runs in a process of its own.
const LINT = `
  import { Linter } from 'eslint';
  import config from './eslint.config.mjs';
  const { plugins } = config.find(({ rules }) => rules?.['layers/import-direction']);
  const only = { files: ['**/*.ts'], plugins, rules: { 'layers/import-direction': 'error' } };
  const passes = ([file, imported]) => new Linter().verify("import '" + imported + "';", only, file).length === 0;
  console.log(JSON.stringify(JSON.parse(process.argv[1]).map(passes)));
`;

test('lint lets imports point one way only', () => {
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', LINT, JSON.stringify(CASES)], {
    cwd: path.join(__dirname, '../..'),
  });

  expect(JSON.parse(String(output))).toEqual(CASES.map(([, , allowed]) => allowed));
});
