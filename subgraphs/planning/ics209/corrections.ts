/** A correction is the next report in the series, which names an earlier one. That one stays as it was signed. */
import type { EntityManager } from 'typeorm';
import { Refusal } from '../../../core/errors';
import { id, text } from '../../../core/values/primitives';
import { inputShape, type ValueOf } from '../../../core/values/value-type';
import type { Correction } from '../../../forms/planning/ics209/correction';
import type { Disclosure } from '../../../records/redaction';
import { Report } from './report';

export const correctionInput = inputShape('Ics209CorrectionInput', 'Which report was wrong, and how.', {
  id: [id, 'An approved report of the same incident.'],
  reason: [text, 'What was wrong. It goes only to readers who get every block of both reports.'],
});
export type CorrectionInput = ValueOf<typeof correctionInput>;

export function correctionOf({ id, follows, asOf }: Report, reason: string | null | undefined): Correction {
  return { id, number: follows + 1, asOf: asOf.toISOString(), reason };
}

export async function findCorrected(db: EntityManager, incidentId: string, reportId: string): Promise<Report> {
  const report = await db.findOneBy(Report, { id: reportId, incidentId, state: 'APPROVED' });
  if (report) return report;
  throw new Refusal('BAD_USER_INPUT', 'input.corrects.id: only an approved report of this incident can be corrected.');
}

/** Who may now read each block of the report that is corrected. Null where none is. */
export async function correctedDisclosureOf(
  db: EntityManager,
  corrects: Correction | null | undefined,
): Promise<Disclosure | null> {
  if (!corrects) return null;
  return (await db.findOneOrFail(Report, { where: { id: corrects.id }, select: { id: true, disclosure: true } }))
    .disclosure;
}
