import { defaultThresholds, routeOf } from '../../../../subgraphs/logistics/requests/approval';
import { itemFrom, type ItemInput } from '../../../../subgraphs/logistics/requests/item';
import { voidsSignatures } from '../../../../subgraphs/logistics/requests/revision';
import type { Awaiting } from '../../../../subgraphs/logistics/requests/states';

const US = defaultThresholds('USD');

const item = (input: Partial<ItemInput>, number = 1) =>
  itemFrom({ category: 'SUPPLY', kind: 'tent', quantity: 10, neededAt: '2026-01-05T00:00:00.000Z', ...input }, number);

function pathOf(...inputs: Partial<ItemInput>[]) {
  const items = inputs.map((input) => item(input));
  const signatures: { step: Awaiting }[] = [];
  for (;;) {
    const { awaiting } = routeOf({ items, signatures }, US);
    if (!awaiting) return signatures.map(({ step }) => step.replace('AWAITING_', ''));
    signatures.push({ step: awaiting });
  }
}

test.each<[string, Partial<ItemInput>[], string[]]>([
  ['free supplies', [{}], ['SECTION_CHIEF', 'LOGISTICS']],
  ['supplies that cost 0', [{ estimatedCost: '0.00' }], ['SECTION_CHIEF', 'LOGISTICS']],
  ['supplies and a crew', [{}, { category: 'CREW' }], ['SECTION_CHIEF', 'RESOURCES_UNIT', 'LOGISTICS']],
  ['supplies for 100,000', [{ estimatedCost: '100000' }], ['SECTION_CHIEF', 'LOGISTICS', 'FINANCE']],
  [
    'two items that together pass the threshold',
    [{ estimatedCost: '50000' }, { category: 'VESSEL', estimatedCost: '50000.01' }],
    ['SECTION_CHIEF', 'RESOURCES_UNIT', 'LOGISTICS', 'FINANCE', 'COMMANDER'],
  ],
])('the path of a request for %s', (_, inputs, path) => {
  expect(pathOf(...inputs)).toEqual(path);
});

test.each<[Partial<ItemInput>, string, string]>([
  [{ service: true, estimatedCost: '3000' }, 'USD', 'SUPPLY_UNIT_LEADER'],
  [{ category: 'CREW', estimatedCost: '90000' }, 'USD', 'SUPPLY_UNIT_LEADER'],
  [{ category: 'OVERHEAD', estimatedCost: '90000' }, 'USD', 'SUPPLY_UNIT_LEADER'],
  [{ category: 'EQUIPMENT', estimatedCost: '25000.01' }, 'USD', 'PROCUREMENT_UNIT_LEADER'],
  [{ estimatedCost: '200000000' }, 'IDR', 'SUPPLY_UNIT_LEADER'],
  [{ estimatedCost: '200000001' }, 'IDR', 'PROCUREMENT_UNIT_LEADER'],
])('%j in %s is ordered by the %s', (input, currency, orderedBy) => {
  expect(routeOf({ items: [item(input)], signatures: [] }, defaultThresholds(currency))).toMatchObject({ orderedBy });
});

test.each<[Partial<ItemInput>, boolean]>([
  [{ quantity: 11 }, true],
  [{ estimatedCost: '100.01' }, true],
  [{ kind: 'generator' }, true],
  [{ service: true }, true],
  [{ quantity: 9, estimatedCost: '99' }, false],
  [{ kind: ' TENT', description: 'Blue', neededAt: '2026-02-01T00:00:00.000Z' }, false],
])('changing an item to %j voids signatures: %s', (change, voids) => {
  expect(voidsSignatures([item({ estimatedCost: '100' })], [item({ estimatedCost: '100', ...change })])).toBe(voids);
});

test('adding an item voids signatures, and removing one does not', () => {
  expect(voidsSignatures([item({})], [item({}), item({}, 2)])).toBe(true);
  expect(voidsSignatures([item({}), item({}, 2)], [item({}, 2)])).toBe(false);
});
