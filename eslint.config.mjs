import path from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';

/** The folders that each folder may import, besides itself. */
const MAY_IMPORT = {
  bench: ['cli', 'core'],
  cli: ['gateway', 'subgraphs', 'workers', 'formats', 'forms', 'core'],
  gateway: ['formats', 'forms', 'core'],
  subgraphs: ['formats', 'forms', 'core'],
  workers: ['formats', 'forms', 'core'],
  formats: ['forms', 'core'],
  forms: ['core'],
  core: [],
  web: [],
};

const segments = (file) => path.relative(import.meta.dirname, file).split(path.sep);

/** Why `file` may not import `target`, or null where it may. */
function objection(file, target) {
  const [from, fromSubgraph] = segments(file);
  const [to, toSubgraph, ...rest] = segments(target);
  if (from === 'subgraphs' && to === 'subgraphs' && fromSubgraph !== toSubgraph) {
    return rest.join('/') === 'events' ? null : 'A subgraph may import only the events.ts of another.';
  }
  return from === to || MAY_IMPORT[from].includes(to) ? null : `${from}/ may not import ${to}/.`;
}

const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const message = objection(context.filename, path.resolve(path.dirname(context.filename), source.value));
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

export default defineConfig(
  { ignores: ['dist', 'bench/build', 'macs-data', '**/*.generated.*'] },
  js.configs.recommended,
  {
    files: ['**/*.mjs'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: Object.keys(MAY_IMPORT).map((folder) => `${folder}/**/*.{ts,tsx}`),
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { layers: { rules: { 'import-direction': importDirection } } },
    rules: {
      'layers/import-direction': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-console': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // type-graphql and TypeORM describe plain data with classes.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['web/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['web/**/*.{ts,tsx}'],
    ignores: ['web/hub/clock.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[object.name="Date"][property.name="now"], NewExpression[callee.name="Date"][arguments.length=0]',
          message: 'The device’s clock may be wrong. Use hubNow or useNow.',
        },
        { selector: 'ImportSpecifier[imported.name="useInterval"]', message: 'It stops at a render. Use useEvery.' },
        {
          selector: 'ImportSpecifier[imported.name=/^(Multi)?Select$/]',
          message: 'It drops text that is typed and not picked. Use Picker.',
        },
      ],
    },
  },
  {
    files: ['test/**/*.ts'],
    extends: [tseslint.configs.recommended],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
