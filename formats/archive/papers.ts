/** Every signed version, approved report and record of an incident that the caller may read. */
import { notFound } from '../../core/errors';
import { requireForm } from '../../forms/catalogue';
import { nameOf } from '../../records/form';
import { safeStem } from '../files/names';
import { readReport } from '../ics209/report';
import { readAll } from '../pdf/assets';
import type { PrintedSheet, Tradition } from '../pdf/job';
import { readById, reportSheet, signedSheet, type Reader } from '../pdf/reading';
import { RECORDS, recordSheet } from '../pdf/records';

/** A form that goes into the archive twice: as PDF and as JSON. */
export interface ArchivedPaper {
  readonly kind: 'document' | 'report' | 'record';
  readonly id: string;
  /** Its folder and its name, without an ending. */
  readonly stem: string;
  readonly sheet: PrintedSheet;
}

/** Access can end while an archive is being made, and what is left of it must not pass for the whole. */
function still<T>(found: T | null): T {
  if (found === null) throw notFound('document');
  return found;
}

/** Leading zeros keep a folder in order. */
export const padded = (number: number, digits = 3): string => String(number).padStart(digits, '0');

/** "ICS-204_Division_A_r2" */
function stemOf({ ics }: PrintedSheet, ...details: (string | null | undefined)[]): string {
  const parts = details.flatMap((each) => (each ? safeStem(each, 'unnamed') : []));
  return [nameOf({ ics }).replace(' ', '-'), ...parts].join('_').replaceAll(' ', '_');
}

async function* documentsOf(reader: Reader, incidentId: string, layout: Tradition): AsyncGenerator<ArchivedPaper> {
  const all = readAll<{ id: string; periodId: string | null }>(reader, incidentId, 'documents', 'id periodId');
  for await (const { id, periodId } of all) {
    const sheet = still(await signedSheet(reader, id, layout));
    const period =
      periodId && still(await readById<{ number: number }>(reader, 'operationalPeriod', periodId, 'number'));
    const folder = period ? `period-${padded(period.number)}` : 'incident';
    const stem = `documents/${folder}/${stemOf(sheet, sheet.partName, `r${sheet.revision ?? 0}`)}`;
    yield { kind: 'document', id, stem, sheet };
  }
}

async function* reportsOf(reader: Reader, incidentId: string): AsyncGenerator<ArchivedPaper> {
  for await (const { id, number } of readAll<{ id: string; number: number }>(
    reader,
    incidentId,
    'ics209s',
    'id number',
  )) {
    const sheet = reportSheet(still(await readReport(reader.graph, reader.caller, id)));
    yield { kind: 'report', id, stem: `reports/${stemOf(sheet, padded(number))}`, sheet };
  }
}

async function* recordsOf(reader: Reader, incidentId: string, layout: Tradition): AsyncGenerator<ArchivedPaper> {
  for (const [ics, path] of Object.entries(RECORDS)) {
    if (!path) continue;
    // Listed first, and then printed: a list that is in order of urgency can shift between its pages.
    const ids = new Set<string>();
    const selection = `id ${path.field ? `sheet: ${path.field} { __typename }` : ''}`;
    for await (const record of readAll<{ id: string; sheet?: object | null }>(
      reader,
      incidentId,
      path.list,
      selection,
    )) {
      if (record.sheet !== null) ids.add(record.id);
    }
    for (const [at, id] of [...ids].entries()) {
      const sheet = still(await recordSheet(reader, requireForm(ics), id, layout));
      const { number } = sheet.values;
      const name = typeof number === 'string' ? number : padded(typeof number === 'number' ? number : at + 1);
      yield { kind: 'record', id, stem: `records/${stemOf(sheet)}/${stemOf(sheet, name)}`, sheet };
    }
  }
}

export async function* papersOf(reader: Reader, incidentId: string, layout: Tradition): AsyncGenerator<ArchivedPaper> {
  yield* documentsOf(reader, incidentId, layout);
  yield* reportsOf(reader, incidentId);
  yield* recordsOf(reader, incidentId, layout);
}
