import fc from 'fast-check';
import { readAlertDocument, readAlertFile } from '../../../formats/alerts/read';
import { BadFile } from '../../../formats/tables/problems';
import { bmkg, cap, info, quake, rss, SENDER } from './messages';

const one = (text: string | Buffer) => readAlertFile(Buffer.from(text))[0]!;
const inArea = (area: string, parts = {}) => one(cap(parts, info({ language: 'en' }, area)));
const geocode = (name: string, value: string) =>
  `<geocode><valueName>${name}</valueName><value>${value}</value></geocode>`;

describe('CAP', () => {
  const sample = cap({ identifier: 'a-1' }, info({ headline: 'Caf&#233; &amp; <![CDATA[<b>]]> é' }));

  test('an alert is read with its times in UTC, and its text as it was meant', () => {
    const times = { effective: '2026-01-05T15:00:00+07:00', expires: '2026-01-05T12:00:00-00:00' };

    expect(one(sample)).toMatchObject({ sender: SENDER, headline: 'Café & <b> é', regions: ['ID.33'] });
    expect(one(cap({}, info(times)))).toMatchObject({
      sentAt: '2026-01-05T07:00:00.000Z',
      startsAt: '2026-01-05T08:00:00.000Z',
      expiresAt: '2026-01-05T12:00:00.000Z',
      ...{ status: 'ACTUAL', type: 'ALERT', severity: 'SEVERE', hazard: 'FLOOD', restricted: false, omissions: [] },
    });
  });

  test.each([
    ['as CAP 1.1', sample.replace('cap:1.2', 'cap:1.1')],
    ['with prefixes', sample.replace(/<(\/?)(?!b>)(?=\w)/g, '<$1c:').replace('xmlns', 'xmlns:c')],
    ['with a mark and a blank line', `\uFEFF\r\n<?xml version="1.0"?>${sample}`],
    ['in UTF-16', Buffer.from(`\uFEFF<?xml version="1.0" encoding="UTF-8"?>${sample}`, 'utf16le')],
    ['in Latin-1', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${sample}`, 'latin1')],
    [
      'inside an Atom entry',
      `<feed xmlns="http://www.w3.org/2005/Atom"><entry><content>${sample}</content></entry></feed>`,
    ],
  ])('it reads the same %s', (_, saved) => {
    expect(one(saved)).toEqual(one(sample));
  });

  test('the gravest part speaks for the whole, which lasts as long as any part', () => {
    const mild = info({ severity: 'Minor', headline: 'Waspada', expires: '2026-01-07T00:00:00Z' });
    const grave = info({ severity: 'Extreme', headline: 'Awas', expires: '2026-01-06T00:00:00Z' });

    expect(one(cap({}, mild + grave + grave))).toMatchObject({
      ...{ severity: 'EXTREME', headline: 'Awas', expiresAt: '2026-01-07T00:00:00.000Z' },
      otherTexts: [{ headline: 'Waspada' }],
    });
  });

  test('polygons come as latitude first, are closed if need be, and give a point', () => {
    expect(inArea('<polygon>-7,110 -7,112\n -9, 112 -9,110</polygon>')).toMatchObject({
      area: { coordinates: [[JSON.parse('[[110,-7],[112,-7],[112,-9],[110,-9],[110,-7]]')]] },
      point: { latitude: -8, longitude: 111 },
    });
    expect(inArea('<polygon>50,179 50,-179 52,-179 52,179 50,179</polygon>').point).toBeNull();
  });

  test('a part that cannot be read is named, and the warning is not lost', () => {
    const parts = { expires: 'besok', web: 'javascript:go()' };

    expect(one(cap({}, info(parts, '<polygon>110,-7 111,-7 111,-8</polygon><circle>-7,110</circle>')))).toMatchObject({
      ...{ headline: 'Sungai Contoh meluap', area: null, circles: [], expiresAt: null, web: null },
      omissions: ['<expires>', 'polygon', 'circle'].map((word) => expect.stringContaining(word)),
    });
  });

  test.each([
    [geocode('UGC', 'TXC453'), ['US.TX']],
    [geocode('UGC', 'GMZ250'), []],
    [geocode('ISO 3166-2', 'AU-VIC'), ['AU.VIC']],
    [geocode('macs-hub:region', 'ID.34.04'), ['ID.34.04']],
    ['<areaDesc>Papua</areaDesc>', []],
    [`<areaDesc>A</areaDesc>${geocode('UGC', 'TXC453')}</area><area><areaDesc>B</areaDesc>`, []],
  ])('from abroad, the area %s is in %j', (area, regions) => {
    expect(inArea(area, { sender: 'duty@example.org' }).regions).toEqual(regions);
  });

  test.each([
    ['Tsunami after earthquake', 'TSUNAMI'],
    ['Bushfire', 'WILDFIRE'],
    ['Fire', 'FIRE'],
    ['Storm Surge Warning', 'TIDAL_WAVE'],
    ['Hujan Lebat', 'EXTREME_WEATHER'],
    ['Train derailment', 'OTHER'],
  ])('%s is a %s', (event, hazard) => {
    expect(one(cap({}, info({ event, category: 'Other' }))).hazard).toBe(hazard);
  });
});

describe('BMKG', () => {
  test('a time is read as a database export spells it', () => {
    expect(one(bmkg(quake({ DateTime: '2026-02-01 10:04:05+0700' }))).sentAt).toBe('2026-02-01T03:04:05.000Z');
  });

  test('one earthquake reads the same alone, in a list and in XML', () => {
    const { Coordinates, ...fields } = quake();
    const inner = Object.entries(fields).map(([name, value]) => `<${name}>${value}</${name}>`);
    const xml = `<Infogempa><gempa>${inner.join('')}<point><coordinates>${Coordinates}</coordinates></point></gempa></Infogempa>`;

    expect(one(bmkg(quake()))).toMatchObject({
      ...{ hazard: 'EARTHQUAKE', startsAt: '2026-02-01T03:04:05.000Z', regions: ['ID.33'] },
      point: { latitude: -8.4, longitude: 110.2 },
      earthquake: { magnitude: 5.4, depthKm: 20, tsunamiPotential: false, felt: null },
    });
    expect([one(bmkg([quake()])), one(xml)]).toEqual([one(bmkg(quake())), one(bmkg(quake()))]);
  });

  test.each([
    ['Pusat gempa berada di laut 40 km barat daya Kab. Bantul', ['ID.34.02']],
    ['12 km TimurLaut CONTOH-NTT', ['ID.53']],
    // Both a regency in Kalimantan and a city in Java.
    ['Pusat gempa berada di darat 3 km utara Banjar', []],
    ['90 km Tenggara CONTOH-FILIPINA', []],
  ])('"%s" is in %j', (Wilayah, regions) => {
    expect(one(bmkg(quake({ Wilayah }))).regions).toEqual(regions);
  });
});

test('an index gives the link to each entry’s alert, rather than to its web page', () => {
  const atom = `<feed xmlns="http://www.w3.org/2005/Atom"><link href="/self"/><entry>
    <link href="/page"/><link rel="related" type="application/cap+xml" href="/a?x=1&amp;y=2"/></entry></feed>`;
  const links = (text: string) => readAlertDocument(Buffer.from(text)).entries.map(({ link }) => link);

  expect([links(atom), links(rss('/b.xml', '/c.xml')), links(rss())]).toEqual([
    ['/a?x=1&y=2'],
    ['/b.xml', '/c.xml'],
    [],
  ]);
});

const naming = (entity: string) => cap({}, info({ headline: `&${entity};` }));

test.each([
  [`<!DOCTYPE alert [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>${naming('b')}`, 'never expanded'],
  [`<!DOCTYPE alert [<!ENTITY a SYSTEM "beside.txt">]>${naming('a')}`, 'never expanded'],
  [`<!DOCTYPE alert SYSTEM "beside.dtd">${naming('a')}`, 'undefined entity'],
  [cap().slice(0, -20), 'not well-formed XML, at line 1, column'],
  ['<a>'.repeat(60), 'nested'],
  ['<!DOCTYPE html><html lang=id>', 'web page'],
  ['<kml/>', 'no CAP 1.1 or 1.2 alert'],
  [cap({ identifier: null }), 'no <identifier>'],
  [cap({ sent: '2026-01-05T14:00:00' }), '<sent>'],
  [cap({ sent: '2026-02-30T14:00:00Z' }), '<sent>'],
  [cap({ status: 'Real' }), '<status>'],
  [cap({ msgType: 'Ack' }), 'warns of nothing'],
  [rss('/a.xml'), 'MACS_ALERT_FEEDS'],
  ['{"type": "FeatureCollection"}', 'no Infogempa.gempa'],
  [bmkg([quake(), quake({ Coordinates: '110.2,-8.4' })]), '"Coordinates": Earthquake 2 has "110.2,-8.4"'],
  [bmkg(quake({ Magnitude: '' })), '"Magnitude"'],
])('a bad file is refused with its cause (%#)', (text, cause) => {
  expect(() => one(text)).toThrow(cause);
});

test('a damaged file is read or refused, and never crashes the reader', () => {
  const area = '<areaDesc>Bali</areaDesc><polygon>1,1 1,2 2,2 1,1</polygon><circle>1,1 5</circle>';
  const whole = fc.constantFrom(cap({ identifier: 'a' }, info({}, area)), bmkg([quake()]));
  const damaged = fc.tuple(whole, fc.nat(600), fc.nat(12), fc.string({ unit: 'binary', maxLength: 3 }));

  fc.assert(
    fc.property(damaged, ([text, at, length, stray]) => {
      try {
        expect(one(text.slice(0, at) + stray + text.slice(at + length)).headline).not.toBe('');
      } catch (error) {
        expect(error).toBeInstanceOf(BadFile);
      }
    }),
    { seed: 6, numRuns: 300 },
  );
});
