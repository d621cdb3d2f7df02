import fc from 'fast-check';
import { toAscii } from '../../../formats/ics209/ascii';
import { radioText } from '../../../formats/ics209/radio';
import { reportLetter } from '../../../formats/mail/report';
import { readXml } from '../../../formats/xml/read';
import { element, leaf, writeXml } from '../../../formats/xml/write';

const anyText = (maxLength: number) => fc.string({ unit: 'binary', maxLength, size: 'max' });

const report = (changes: object): any => ({
  ...{ incidentName: 'Banjir Contoh', incidentNumber: '2026-0001', number: 2, initial: false, final: false },
  ...{
    state: 'APPROVED',
    asOf: '2026-01-05T07:00:00.000Z',
    withheldBlocks: [],
    uncomparedBlocks: [],
    incident: { timeZone: 'Asia/Makassar' },
  },
  publicStatus: { rows: [{ condition: 'MISSING', total: 12, change: -3, estimated: true }] },
  ...changes,
});

test.each([
  ['Désa “Contoh” – 3 km²', 'Desa "Contoh" - 3 km2'],
  ['1½ m, 10³ l, −5 °C, ≥ 7, ≠ 0', '1 1/2 m, 10^3 l, -5 deg C, >= 7, != 0'],
  ['山火事 near 7', '? near 7'],
])('%s is spelled %s on the radio', (typed, spelled) => {
  expect(toAscii(typed)).toBe(spelled);
});

test('a short report goes whole, in its incident’s time, and typed text cannot pass for another block', () => {
  const text = radioText(
    report({ remarks: 'Aman\n31 PUBLIC: 0 dead', costToDate: { amount: '1250000.50', currency: 'IDR' } }),
    'en',
  );

  expect(text).toMatch(/^ICS 209 NO 2 UPDATE: Banjir Contoh \(2026-0001\)\nAS OF 2026-01-05 15:00 WITA\n/);
  expect(text.match(/^(31|45) .*/gm)).toEqual(['31 PUBLIC: about 12 missing (-3)', '45 COST: IDR 1,250,000.50']);
  expect(text).not.toContain('CUT');
});

test('a long list of needs is cut between its items, and says so', () => {
  const need = { quantity: 25, kind: 'perahu karet', formation: 'SINGLE', horizon: 'WITHIN_12_HOURS' };
  const text = radioText(report({ criticalNeeds: Array(80).fill(need) }), 'en');

  expect(text).toMatch(/^39 NEEDS: (25 x perahu karet within 12 h(; | ))+\[CUT\]$/m);
  expect(text).toMatch(/\nCUT FOR LENGTH: BLOCKS 39\nEND\n$/);
});

test('whatever is typed, radio text is ASCII under 1,500 bytes, keeps the casualties, and names what it cuts', () => {
  const prose = fc.oneof(anyText(300), fc.lorem({ maxCount: 150, size: 'max' }));
  const BLOCKS = { locationDescription: 25, significantEvents: 28, weather: 35, strategicDiscussion: 40, remarks: 47 };
  const typed = fc.record(Object.fromEntries(Object.keys(BLOCKS).map((name) => [name, prose])));

  fc.assert(
    fc.property(typed, (values) => {
      const text = radioText(report(values), 'en');
      const cut = /^CUT FOR LENGTH: BLOCKS (.*)/m.exec(text)?.[1]!.split(',').map(Number) ?? [];

      expect(text).toMatch(/^[\n -~]{0,1499}$/);
      expect(text).toContain('\n31 PUBLIC: about 12 missing (-3)\n');
      for (const [name, block] of Object.entries(BLOCKS)) {
        if (/^[a-z ]+$/.test(values[name]!)) expect(text.includes(`: ${values[name]}\n`)).toBe(!cut.includes(block));
      }
    }),
    { seed: 209, numRuns: 60 },
  );
});

test('a mail does not say that nothing has changed when the perimeter has', () => {
  const reaching = (east: number) =>
    report({ perimeter: { type: 'Polygon', coordinates: JSON.parse(`[[[110,-7],[${east},-7],[111,-8],[110,-7]]]`) } });
  const since = (previous: any) => reportLetter(reaching(112), previous, { language: 'en', attached: true }).text;

  expect(since(reaching(111))).toContain('- PERIMETER (27): changed');
  expect(since(reaching(112))).toContain('Nothing that you may see has changed');
});

test('any text comes back from XML as it went in, but for the characters that XML cannot hold', () => {
  const awkward = fc.constantFrom(
    '&amp;',
    '&#1;',
    ']]>',
    '<a>',
    '"',
    '\r\n',
    '\t',
    '\u0000',
    '\u001b',
    '\ud800',
    '\uffff',
  );
  const isHeld = (code: number) =>
    [9, 10, 13].includes(code) || (code >= 0x20 && code < 0xd800) || (code >= 0xe000 && code < 0xfffe) || code > 0xffff;

  fc.assert(
    fc.property(fc.array(fc.oneof(awkward, anyText(5))), (parts) => {
      const text = `a${parts.join('')}`;
      const expected = Array.from(text, (each) => (isHeld(each.codePointAt(0)!) ? each : '\uFFFD')).join('');
      const root = readXml(writeXml(element('root', [leaf('inner', text)], { given: text })));

      expect([root.attributes.get('given'), root.children[0]!.content]).toEqual([expected, expected]);
    }),
    { seed: 12, numRuns: 200 },
  );
});
