/** Reads BMKG's earthquake feeds: autogempa.json, gempaterkini.json and gempadirasakan.json, or their XML twins. */
import { z } from 'zod';
import { BadFile, type Problem } from '../tables/problems';
import type { XmlNode } from '../xml/read';
import { pointIn } from './cap-area';
import { regionNearQuake } from './places';
import { asLine, asText, instantIn, type AlertRecord, type AlertsRead } from './record';

/** One earthquake's fields, by BMKG's names. */
type Quake = Readonly<Partial<Record<string, unknown>>>;

const quake = z.record(z.string(), z.unknown());
const feed = z.object({ Infogempa: z.object({ gempa: z.union([z.array(quake.catch({})), quake]) }) });

function fieldOf(given: Quake, name: string): string {
  const value = given[name];
  return typeof value === 'string' || typeof value === 'number' ? asText(String(value)) : '';
}

/** From "5.2", "5,2" or "10 km". */
function numberIn(text: string): number | null {
  const digits = /^(-?\d{1,4}(?:[.,]\d+)?)\s*(?:km|SR)?$/i.exec(text)?.[1];
  return digits ? Number(digits.replace(',', '.')) : null;
}

/** The field also carries remarks that say nothing either way. */
function tsunamiPotentialIn(remark: string): boolean | null {
  if (/tidak\s+berpotensi\s+tsunami/i.test(remark)) return false;
  return /potensi\s+tsunami/i.test(remark) ? true : null;
}

/** The record; or the names of the fields without which there is none. */
function recordOf(given: Quake): AlertRecord | string[] {
  const field = (name: string): string => fieldOf(given, name);
  const [time, point] = [instantIn(field('DateTime')), pointIn(field('Coordinates'))];
  const magnitude = z
    .number()
    .min(-2)
    .max(10)
    .safeParse(numberIn(field('Magnitude'))).data;
  if (!time || !point || magnitude === undefined) {
    return Object.entries({ DateTime: time, Coordinates: point, Magnitude: magnitude }).flatMap(([name, value]) =>
      value == null ? name : [],
    );
  }
  const [place, remark] = [asLine(field('Wilayah')), field('Potensi')];
  const region = regionNearQuake(place);
  return {
    ...{ source: 'BMKG', sender: 'BMKG', senderName: 'Badan Meteorologi, Klimatologi, dan Geofisika' },
    ...{ identifier: null, sentAt: time, status: 'ACTUAL', type: 'ALERT', restricted: false, hazard: 'EARTHQUAKE' },
    ...{ severity: 'UNKNOWN', urgency: 'UNKNOWN', certainty: 'OBSERVED', language: 'id', event: 'Gempa bumi' },
    headline: [`Gempa bumi M${magnitude.toFixed(1)}`, place].filter(Boolean).join(', '),
    ...{ description: remark || null, instruction: null, otherTexts: [], web: null, startsAt: time, expiresAt: null },
    ...{ areaDescription: place || null, regions: region ? [region] : [], point, area: null, circles: [] },
    earthquake: {
      magnitude,
      depthKm: numberIn(field('Kedalaman')),
      tsunamiPotential: tsunamiPotentialIn(remark),
      felt: field('Dirasakan').replace(/^-$/, '') || null,
    },
    ...{ omissions: [], references: [] },
  };
}

const EXAMPLES: Readonly<Record<string, string>> = {
  DateTime: '2026-01-05T07:00:00+00:00',
  Coordinates: '-7.80,110.36',
  Magnitude: '5.2',
};

function recordsOf(quakes: readonly Quake[]): AlertsRead {
  const problems: Problem[] = [];
  const records = quakes.flatMap((given, index) => {
    const record = recordOf(given);
    if (!Array.isArray(record)) return record;
    for (const name of record) {
      const cause = `Earthquake ${index + 1} has "${asLine(fieldOf(given, name))}", where a value such as ${EXAMPLES[name] ?? ''} belongs.`;
      problems.push({ row: null, column: name, cause });
    }
    return [];
  });
  return { records, problems };
}

export function readBmkgJson(json: unknown): AlertsRead {
  const { data } = feed.safeParse(json);
  if (!data) throw BadFile.because('This JSON is not one of BMKG’s earthquake feeds: it has no Infogempa.gempa.');
  return recordsOf([data.Infogempa.gempa].flat());
}

export function readBmkgXml(root: XmlNode): AlertsRead {
  return recordsOf(
    root.all('gempa').map((node) => ({
      ...Object.fromEntries(node.children.map(({ name, content }) => [name, content])),
      Coordinates: node.all('point')[0]?.text('coordinates'),
    })),
  );
}
