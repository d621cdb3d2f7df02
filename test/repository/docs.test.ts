import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse, validate } from 'graphql';
import { SETTING_NAMES } from '../../core/settings';
import { PUBLIC_SCHEMA } from '../support/client';

const ROOT = path.join(__dirname, '../..');
const read = (file: string) => readFileSync(path.join(ROOT, file), 'utf8');

const TOPICS = readdirSync(path.join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const PAGES = ['README.md', 'CONTRIBUTING.md', ...TOPICS];

const found = (pattern: RegExp) =>
  PAGES.flatMap((page) => [...read(page).matchAll(pattern)].map(([, match]) => [page, match!] as const));

test.each(found(/```graphql\n(.*?)```/gs))('the GraphQL in %s is valid (%#)', (_, source) => {
  expect(validate(PUBLIC_SCHEMA, parse(source))).toEqual([]);
});

test('links between pages lead somewhere', () => {
  const broken = found(/\]\((?!http|#)([^)#]+)/g).filter(
    ([page, target]) => !existsSync(path.join(ROOT, path.dirname(page), target)),
  );

  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  expect(TOPICS.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('every setting is documented, and no other', () => {
  const documented = new Set(
    [...read('docs/settings.md').matchAll(/`((?:MACS|DATABASE|REDIS|SMTP)_[A-Z_]+)`/g)].map(([, name]) => name),
  );

  expect([...documented].sort()).toEqual(
    [...SETTING_NAMES, 'MACS_TOKEN', 'MACS_TO_TOKEN', 'MACS_TO_URL', 'MACS_URL'].sort(),
  );
});
