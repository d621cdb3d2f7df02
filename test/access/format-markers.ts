/** The marker test's part for a report's formats and for the feeds. */
import type { Client } from '../support/client';
import { expectNoWithheldParts } from './count-markers';

const BLOCKS = Array.from({ length: 53 }, (_, index) => index + 1);

/** How each block that takes no words shows in text. Block 3 is never withheld. */
const FIGURES: Record<number, RegExp> = {
  6: /2026-01-05 06:00|<onset>/,
  8: /8\.0808/,
  22: /7\.2222/,
  27: /marker-27-|-8,111|111,-8/,
  31: /31031/,
  32: /32032/,
  43: /2043-/,
  44: /2044-/,
  45: /4,?545\.45/,
  46: /4,?646\.46/,
  51: /5151/,
  52: /52052/,
};

/** Of the blocks with a marker, those that each format carries. */
export const IN_TEXT = BLOCKS.filter((block) => ![3, 11, 12, 13, 15, 49, 50].includes(block));
const IN_TABLES = [1, 2, 7, 8, 22, 31, 32, 45, 52];
const FEEDS = {
  'incidents.geojson?': IN_TABLES,
  'incidents.geojson?geometry=perimeter&': [...IN_TABLES, 27],
  'incidents.hxl.csv?': IN_TABLES,
  'cap.atom?': [1, 2, 22],
};

async function download(reader: Client, path: string): Promise<string> {
  const response = await fetch(reader.hub.url + path, { headers: reader.headers });
  expect(response.status).toBe(200);
  return response.text();
}

const PAYLOAD = /(?<=<contentData>)[^<]*/;

/** A whole report without the incident's identity, which is never withheld; but for its point, which is block 22. */
export const blocksOf = (report: any) => ({ ...report, incident: { point: report.incident.point } });

/** The formats that hold the whole report. */
export async function jsonCopies(reader: Client, id: string) {
  const blocksIn = (json: string) => blocksOf(JSON.parse(json));
  const [payload] = PAYLOAD.exec(await download(reader, `/reports/${id}.edxl.xml`))!;
  return {
    json: blocksIn(await download(reader, `/reports/${id}.json`)),
    edxlPayload: blocksIn(Buffer.from(payload, 'base64').toString()),
  };
}

export function markedIn(text: string): number[] {
  // Ids and ports are random, and could hold a marker's digits.
  const bare = text.replace(PAYLOAD, '').replace(/[\da-f]{8}-[\da-f-]{27}|127\.0\.0\.1:\d+/g, '');
  return BLOCKS.filter((block) => (FIGURES[block] ?? new RegExp(`marker-${block}-`)).test(bare));
}

export async function expectTextFormatsToShow(
  reader: Client,
  id: string,
  { audience, withheld }: { audience: string; withheld: number[] },
): Promise<void> {
  const expectOnly = (carried: number[], where: string, text: string) => {
    expect([audience, where, markedIn(text)]).toEqual([
      audience,
      where,
      BLOCKS.filter((block) => carried.includes(block) && !withheld.includes(block)),
    ]);
    expectNoWithheldParts([audience, where], text, withheld);
  };

  for (const format of ['cap.xml', 'edxl.xml'])
    expectOnly(IN_TEXT, format, await download(reader, `/reports/${id}.${format}`));
  for (const [feed, carried] of Object.entries(FEEDS)) {
    expectOnly(carried, feed, await download(reader, `/feeds/${feed}number=marker-2-0`));
  }

  // Radio may lack a block for length, but then it says so. Column 51 is on block 48's line.
  const radio = await download(reader, `/reports/${id}.txt`);
  const ranges = (/^CUT FOR LENGTH: BLOCKS (.*)/m.exec(radio)?.[1] ?? '')
    .split(',')
    .map((range) => range.split('-').map(Number));
  const isCut = (block: number) => ranges.some(([first, last = first]) => first! <= block && block <= last!);
  expectOnly(
    IN_TEXT.filter((block) => !isCut(block === 51 ? 48 : block)),
    'txt',
    radio,
  );
}
