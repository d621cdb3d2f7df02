/** Planning's side of the workers' compile: the facts going out, and the snapshots coming back. */
import { IsNull, MoreThan } from 'typeorm';
import { requireService } from '../../../core/access/actor';
import { OPEN_INCIDENTS } from '../../../core/access/directory';
import { changeIncident, changeRecord, type IncidentChange } from '../../../core/changes/incident-change';
import { SECOND } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { selectWith } from '../../../core/db/condition';
import { insertRow, updateRow } from '../../../core/db/rows';
import { selectRows } from '../../../core/db/select';
import { Refusal } from '../../../core/errors';
import type { Facts, PreviousReport, Snapshot } from '../../../forms/planning/ics209/facts';
import { ics209 } from '../../../forms/planning/ics209/form';
import { narrowest } from '../../../forms/redaction';
import type { Warning } from '../../../forms/warning';
import { standingFigures } from '../figures/figures';
import { readSituation } from '../situation/situations';
import { DraftRequest } from './draft-request';
import { seriesEnded } from './drafts';
import { lastApproved, Report } from './report';

const WORKERS = { by: 'workers', whenClosed: true } as const;

const SCHEDULED: Warning = {
  code: 'PREPARED_ON_SCHEDULE',
  block: 12,
  message: 'The hub prepared this draft because a report was due. Check that what was typed is still true.',
};

export function asPrevious(report: Report | null): PreviousReport | null {
  return report && { asOf: report.asOf.toISOString(), values: report.values };
}

export async function planningFactsOf({ db, actor }: Context, incidentId: string): Promise<Facts['planning']> {
  requireService(actor);
  const [{ values, disclosure }, figures, last] = await Promise.all([
    readSituation(db, incidentId),
    standingFigures(db, incidentId),
    lastApproved(db, incidentId),
  ]);
  return { situation: values, disclosure, figures, previous: asPrevious(last) };
}

/** The open incidents whose live snapshot is missing, behind their revision, or due to be compiled again. */
export async function snapshotsOwed({ db, actor, platform }: Context): Promise<string[]> {
  requireService(actor);
  const rows = await db.query<{ id: string }[]>(
    `SELECT open.id FROM (${OPEN_INCIDENTS}) open
     LEFT JOIN planning.ics209 live ON live.incident_id = open.id AND live.state = 'LIVE'
     WHERE live.id IS NULL OR live.revision < open.revision OR live.recompile_at <= $1`,
    [platform.clock()],
  );
  return rows.map(({ id }) => id);
}

/** The age of the oldest change that no live snapshot covers, or 0. */
export async function compileLagSeconds({ db, actor, platform }: Context): Promise<number> {
  requireService(actor);
  const [{ oldest }] = await db.query<[{ oldest: Date | null }]>(
    `SELECT min(entry.recorded_at) AS oldest FROM (${OPEN_INCIDENTS}) open
     LEFT JOIN planning.ics209 live ON live.incident_id = open.id AND live.state = 'LIVE'
     JOIN core.journal_entry entry ON entry.subject_id = open.id AND entry.revision = coalesce(live.revision, 0) + 1`,
  );
  return oldest ? (platform.clock().getTime() - oldest.getTime()) / SECOND : 0;
}

export function draftsOwed({ db, actor }: Context, id?: string | null): Promise<DraftRequest[]> {
  requireService(actor);
  return db.find(DraftRequest, { where: { settled: false, ...(id && { id }) }, order: { sequence: 'ASC' } });
}

type Compiled = Omit<Report, 'id' | 'state' | 'replaced' | 'cursor' | 'isKnownTo'>;

async function columnsFor({ db, incident }: IncidentChange, snapshot: Snapshot, revision: number): Promise<Compiled> {
  const [[previous], { disclosure }] = await Promise.all([
    db.query<Pick<Report, 'disclosure'>[]>(
      `SELECT disclosure FROM planning.ics209 WHERE incident_id = $1 AND state = 'APPROVED' AND follows = $2`,
      [incident.id, snapshot.follows - 1],
    ),
    readSituation(db, incident.id),
  ]);
  return {
    incidentId: incident.id,
    reopenings: incident.reopenings,
    revision,
    source: null,
    importKey: null,
    follows: snapshot.follows,
    values: snapshot.values,
    warnings: snapshot.warnings,
    asOf: new Date(snapshot.asOf),
    recompileAt: snapshot.recompileAt === null ? null : new Date(snapshot.recompileAt),
    // Command may have moved a block since the facts were read, in either direction.
    disclosure: narrowest(ics209, snapshot.disclosure, disclosure),
    previousDisclosure: previous?.disclosure ?? {},
  };
}

const LIVE = `incident_id = :incidentId AND state = 'LIVE' AND NOT replaced`;

/** This is no change to the incident, so it adds nothing to the journal. */
export function saveSnapshot(
  context: Context,
  incidentId: string,
  snapshot: Snapshot,
  revision: number,
): Promise<Report> {
  return changeIncident(context, incidentId, WORKERS, async (change) => {
    const { transaction, db } = change;
    const values = { incidentId, revision };
    const [columns, [newer]] = await Promise.all([
      columnsFor(change, snapshot, revision),
      selectRows(db, Report, { sql: `WHERE ${LIVE} AND revision > :revision`, values }),
      selectWith(db, `DELETE FROM planning.ics209 WHERE ${LIVE} AND revision <= :revision`, values),
    ]);
    if (newer) return newer;
    return insertRow(db, Report, {
      ...columns,
      state: 'LIVE',
      replaced: false,
      cursor: await transaction.nextCursor('snapshots'),
    });
  });
}

export function saveDraft(
  context: Context,
  requestId: string,
  snapshot: Snapshot,
  revision: number,
): Promise<DraftRequest> {
  return changeRecord(context, DraftRequest, requestId, WORKERS, async (request, change) => {
    const { transaction, db, incident, journal } = change;
    const { incidentId, sequence, preparation } = request;
    if (request.settled) return request;
    transaction.signal('drafts');

    const last = await lastApproved(db, incidentId);
    const refusal = seriesEnded(incident, last);
    if (refusal) return updateRow(db, request, { settled: true, refusal });
    if (snapshot.follows !== (last?.values.number ?? 0)) {
      throw new Refusal('CONFLICT', 'A report was approved while this draft was being compiled.');
    }

    // Workers can finish out of order, but the draft that was asked for last is the one that stands.
    const replaced = await db.existsBy(DraftRequest, {
      incidentId,
      settled: true,
      refusal: IsNull(),
      sequence: MoreThan(sequence),
    });
    if (!replaced) await db.update(Report, { incidentId, state: 'DRAFT', replaced: false }, { replaced: true });
    const warnings = preparation ? snapshot.warnings : [SCHEDULED, ...snapshot.warnings];
    const columns = await columnsFor(
      change,
      { ...snapshot, warnings, values: { ...snapshot.values, preparation }, recompileAt: null },
      revision,
    );
    await insertRow(db, Report, { ...columns, id: requestId, state: 'DRAFT', replaced, cursor: null });
    journal.add('ics209.drafted', { reportId: requestId });
    return updateRow(db, request, { settled: true });
  });
}
