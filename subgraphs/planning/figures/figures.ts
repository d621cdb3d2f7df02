import { IsNull, type EntityManager } from 'typeorm';
import { belongsTo, requireMember } from '../../../core/access/actor';
import { capacityFor } from '../../../core/access/chain-of-command';
import { enforce } from '../../../core/access/permit';
import { readAs } from '../../../core/access/standing';
import { changeIncident, changeRecord } from '../../../core/changes/incident-change';
import type { Context } from '../../../core/context';
import { insertRow, updateRow, type NewRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { REGION_CODE } from '../../../core/regions/codes';
import { notInFuture } from '../../../core/values/input';
import type { SourcedCounts } from '../../../forms/planning/ics209/figures';
import { FigureReport, type FiguresInput } from './figure-report';

const SITUATION_UNIT = { by: ['SITUATION_UNIT_LEADER'] } as const;
const PARTICIPANTS = { by: 'participants' } as const;

export function figuresRow(incidentId: string, agencyId: string, figures: SourcedCounts): NewRow<FigureReport> {
  const code = figures.area?.toUpperCase();
  return {
    incidentId,
    agencyId,
    source: figures.source,
    accepted: figures.accepted,
    struckReason: null,
    asOf: new Date(figures.asOf),
    area: code?.includes('.') && REGION_CODE.test(code) ? code : (figures.area ?? null),
    public: figures.public ?? [],
    responders: figures.responders ?? [],
    structures: figures.structures ?? [],
  };
}

export function reportFigures(context: Context, incidentId: string, input: FiguresInput): Promise<FigureReport> {
  return changeIncident(context, incidentId, PARTICIPANTS, async ({ db, actor, positions, now, journal }) => {
    const asOf = notInFuture('input.asOf', input.asOf, now);
    const figures = {
      ...input,
      asOf: asOf.toISOString(),
      accepted: capacityFor(positions, SITUATION_UNIT.by) !== null,
    };
    const report = await insertRow(db, FigureReport, figuresRow(incidentId, requireMember(actor).agencyId, figures));
    journal.add('figures.reported', { figureReportId: report.id, ...figures }, asOf);
    return report;
  });
}

export function acceptFigures(context: Context, id: string): Promise<FigureReport> {
  return changeRecord(context, FigureReport, id, SITUATION_UNIT, async (report, change) => {
    if (report.struckReason !== null) {
      throw new Refusal('CONFLICT', 'These figures were struck out. Report them again if they are right.');
    }
    if (report.accepted) return report;
    change.journal.add('figures.accepted', { figureReportId: id });
    return updateRow(change.db, report, { accepted: true });
  });
}

export function strikeFigures(context: Context, id: string, reason: string): Promise<FigureReport> {
  return changeRecord(context, FigureReport, id, PARTICIPANTS, async (report, change) => {
    // An agency may take back its own report, until it counts.
    if (report.accepted || !belongsTo(change.actor, report.agencyId)) enforce(change.actor, change, SITUATION_UNIT);
    if (report.struckReason !== null) return report;
    change.journal.add('figures.struck', { figureReportId: id, reason });
    return updateRow(change.db, report, { accepted: false, struckReason: reason });
  });
}

export function figuresOf(context: Context, incidentId: string, page: PageArgs): Promise<Page<FigureReport> | null> {
  return readAs(context, incidentId, 'PARTNER', ({ audience }) => {
    const own = (): { agencyId: string } => ({ agencyId: requireMember(context.actor).agencyId });
    const where = audience === 'COMMAND' ? undefined : { sql: 'item.agencyId = :agencyId', values: own() };
    return pageWithin(
      context,
      { entity: FigureReport, order: 'sequence', newestFirst: true, where },
      ['incidentId', incidentId],
      page,
    );
  });
}

/** Every report that has not been struck, in order of arrival. */
export async function standingFigures(db: EntityManager, incidentId: string): Promise<SourcedCounts[]> {
  const reports = await db.find(FigureReport, {
    where: { incidentId, struckReason: IsNull() },
    order: { sequence: 'ASC' },
  });
  return reports.map(({ asOf, ...report }) => ({ ...report, asOf: asOf.toISOString() }));
}
