import { randomUUID } from 'node:crypto';
import { IsNull, type EntityManager } from 'typeorm';
import { requireMember } from '../../../core/access/actor';
import { capacityFor } from '../../../core/access/chain-of-command';
import { ownUnlessCommand, readAs } from '../../../core/access/standing';
import { changeIncident, type IncidentChange } from '../../../core/changes/incident-change';
import type { Context } from '../../../core/context';
import { insertRow, type NewRow } from '../../../core/db/rows';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { REGION_CODE } from '../../../core/regions/codes';
import { notInFuture } from '../../../core/values/input';
import type { SourcedCounts } from '../../../forms/planning/ics209/figures';
import { FigureReport, type FiguresInput } from './figure-report';
import { SITUATION_UNIT } from './vetting';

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

/** Within a change that has been permitted. */
export async function fileFigures(
  { db, actor, positions, now, incident, journal }: IncidentChange,
  input: FiguresInput,
  id: string = randomUUID(),
): Promise<FigureReport> {
  const asOf = notInFuture('input.asOf', input.asOf, now);
  const figures = { ...input, asOf: asOf.toISOString(), accepted: capacityFor(positions, SITUATION_UNIT.by) !== null };
  journal.add('figures.reported', { figureReportId: id, ...figures }, asOf);
  return insertRow(db, FigureReport, { ...figuresRow(incident.id, requireMember(actor).agencyId, figures), id });
}

export function reportFigures(context: Context, incidentId: string, input: FiguresInput): Promise<FigureReport> {
  return changeIncident(context, incidentId, { by: 'participants' }, (change) => fileFigures(change, input));
}

export function figuresOf(context: Context, incidentId: string, page: PageArgs): Promise<Page<FigureReport> | null> {
  return readAs(context, incidentId, 'PARTNER', (reader) => {
    const where = ownUnlessCommand(context.actor, reader);
    const listing = { entity: FigureReport, order: 'sequence', newestFirst: true, where } as const;
    return pageWithin(context, listing, ['incidentId', incidentId], page);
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
