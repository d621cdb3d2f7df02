import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { built } from '../../support/built';

const { CompatibleSubgraphs } = built('gateway/partners/compatibility');
const { readListing } = built('gateway/partners/listing');

const compatible = new CompatibleSubgraphs(built('cli/composed').composedGraph());
const incident = (fields: string, key = 'id') => `type Incident @key(fields: "${key}") { id: ID! ${fields} }`;

test.each([
  ['overrides a field', incident('name: String! @override(from: "coordination")'), '@override'],
  ['overrides under the long name', incident('x: Int @federation__override(from: "planning")'), '@override'],
  ['renames a directive', 'extend schema @link(url: "u", import: [{ name: "@override", as: "@mine" }])', '`as`'],
  ['shares a field', incident('name: String! @shareable'), 'Incident.name is the hub’s'],
  ['shadows a root field', 'type Query { ics209Cursor: String! }', 'Query.ics209Cursor is the hub’s'],
  ['shadows one in an extension', 'extend type Mutation { approveIcs209: Int }', 'Mutation.approveIcs209 is the hub’s'],
  ['shadows an inner field', 'type Query { ics209sById: Int }', 'Query.ics209sById is the hub’s'],
  ['provides a field', 'type Query { mine: Incident @provides(fields: "name") }', '@provides'],
  ['adds a non-null field', incident('beds: Int!'), 'Incident.beds must be nullable'],
  ['adds a non-null root field', 'type Query { beds: Int! }', 'Query.beds must be nullable'],
  ['hides a type', 'type Incident @key(fields: "id") @inaccessible { id: ID! }', '@inaccessible'],
  ['requires an inner field', incident('x: Int @requires(fields: "planningFacts")'), 'requires planningFacts'],
  [
    'requires what only command sees',
    incident('x: Int @requires(fields: "situation { remarks }")'),
    'requires situation',
  ],
  ['requires through a fragment', incident('x: Int @requires(fields: "... on Incident { seal }")'), 'may require only'],
  ['requires after closing the braces', incident('x: Int @requires(fields: "name } { seal")'), 'may require only'],
  ['keys on an inner field', incident('', 'planningFacts'), 'must have one key'],
  ['loosens a type', incident('name: String @external'), 'as the hub has it: String!'],
  ['adds to a type that is no entity', 'type Ics209 { rumour: String }', 'Ics209 is the hub’s'],
  ['takes an inner type’s name', 'type DraftOwed { id: ID! }', 'DraftOwed is the hub’s'],
  ['changes an enum', 'enum Audience { COMMAND }', 'exactly the hub’s values'],
  ['narrows an input', 'input IncidentFilter { number: String }', 'IncidentFilter is the hub’s'],
  ['adds a subscription', 'type Subscription { beds: Int }', 'cannot add subscriptions'],
  ['renames a root', 'schema { query: Incident }', 'must be called Query'],
  ['leads back to the root', 'type Query { again: Mutation }', 'the type Mutation'],
  ['has a union', 'union Place = Incident', 'no interfaces or unions'],
])('a partner that %s does not fit', (_, sdl, reason) => {
  expect(compatible.vet(sdl).problems.join('\n')).toContain(reason);
});

test.each([
  ['in the first federation’s style', 'extend type Incident @key(fields: "id") { id: ID! @external  beds: Int }'],
  ['with what its library adds', 'scalar _Any  type _Service { sdl: String }  type Query { _service: _Service! }'],
  [
    'that asks who the caller is to the incident',
    `enum Audience { PUBLIC COORDINATION PARTNER COMMAND }
     ${incident('audience: Audience! @external  beds: Int @requires(fields: "audience") @cacheControl(maxAge: 5)')}`,
  ],
])('the rules pass a schema %s', (_, sdl) => {
  expect(compatible.vet(sdl).problems).toEqual([]);
});

test('a mistake in the list of partners is named by its place', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'macs-partners-'));
  const file = path.join(folder, 'partners.json');
  writeFileSync(file, JSON.stringify({ subgraphs: [{ name: 'planning', url: 'beds:4100', timeout: 5 }] }));

  const { message } = await readListing(file).catch((error: Error) => error);

  rmSync(folder, { recursive: true });
  expect(message).toMatch(/subgraphs\[0\]\.name: is that of one.*\n.*\.url: must be a URL.*\n.*"timeout"/);
});
