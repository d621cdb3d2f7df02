/** Taking counts in: one area's, or a whole sheet's as one change. */
import { randomUUID } from 'node:crypto';
import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRows, type NewRow } from '../../../core/db/rows';
import { asEntities } from '../../../core/db/select';
import { notInFuture } from '../../../core/values/input';
import { changeIncident, type IncidentChange } from '../../../domain/changes/incident-change';
import { REGION_CODE } from '../../../domain/regions/codes';
import { capacityFor } from '../../../domain/vocabulary/chain-of-command';
import type { Counts, SourcedCounts } from '../../../forms/planning/ics209/figures';
import { placerOf, readRegister, type Register } from './entries';
import { FigureReport, type FiguresInput } from './figure-report';
import { withKnownMeasures } from './measures';
import { inputsOf, type SheetInput } from './sheet';
import { SITUATION_UNIT } from './vetting';

/** Counts as they are stored, with nothing left out. */
export function storedCounts(counts: Counts): Pick<FigureReport, keyof Counts> {
  return {
    public: counts.public ?? [],
    responders: counts.responders ?? [],
    structures: counts.structures ?? [],
    affected: counts.affected ?? null,
    affectedHouseholds: counts.affectedHouseholds ?? null,
    displacedHouseholds: counts.displacedHouseholds ?? null,
    breakdown: counts.breakdown ?? [],
    measures: counts.measures ?? [],
  };
}

/** As typed, but for a code, which is kept in capitals. */
function storedArea(typed: string | null | undefined, region: string | null): string | null {
  const code = typed?.toUpperCase() ?? '';
  const isCode = code.includes('.') && REGION_CODE.test(code) && region?.slice(0, 3) === code.slice(0, 3);
  return isCode ? code : (typed ?? null);
}

export function figuresRow(
  incidentId: string,
  agencyId: string,
  figures: SourcedCounts,
  region: string | null = null,
): NewRow<FigureReport> {
  return {
    ...storedCounts(figures),
    incidentId,
    agencyId,
    source: figures.source,
    accepted: figures.accepted,
    asOf: new Date(figures.asOf),
    area: storedArea(figures.area, region),
    region,
    placement: null,
    sheetId: null,
    receivedAt: null,
    struckReason: null,
    choices: [],
    corrections: [],
  };
}

/** Within a change that has been permitted. The first report takes `id`, and a sheet goes by it. */
async function file(
  { transaction, db, actor, positions, now, incident, journal }: IncidentChange,
  register: Register,
  inputs: readonly FiguresInput[],
  id: string,
): Promise<FigureReport[]> {
  const typed = inputs.map(({ area = null }) => ({ area }));
  const place = placerOf(register, typed);
  const accepted = capacityFor(positions, SITUATION_UNIT.by) !== null;
  const rows = withKnownMeasures(register, inputs).map((input, index) => {
    const asOf = notInFuture('input.asOf', input.asOf, now);
    const figures = { ...input, asOf: asOf.toISOString(), accepted };
    const region = place({ area: input.area ?? null })?.region ?? null;
    const figureReportId = index === 0 ? id : randomUUID();
    journal.add('figures.reported', { figureReportId, ...figures, region }, asOf);
    return {
      ...figuresRow(incident.id, requireMember(actor).agencyId, figures, region),
      id: figureReportId,
      sheetId: inputs.length > 1 ? id : null,
      receivedAt: transaction.now,
    };
  });
  await insertRows(db, FigureReport, rows);
  return asEntities(FigureReport, rows);
}

export async function fileFigures(
  change: IncidentChange,
  input: FiguresInput,
  id: string = randomUUID(),
): Promise<FigureReport> {
  const [report] = await file(change, await readRegister(change.db, change.incident.id), [input], id);
  if (!report) throw new Error('The figures were not filed.');
  return report;
}

export function reportFigures(context: Context, incidentId: string, input: FiguresInput): Promise<FigureReport> {
  return changeIncident(context, incidentId, { by: 'participants' }, (change) => fileFigures(change, input));
}

export function reportFigureSheet(context: Context, incidentId: string, sheet: SheetInput): Promise<FigureReport[]> {
  return changeIncident(context, incidentId, { by: 'participants' }, async (change) => {
    const register = await readRegister(change.db, incidentId);
    return file(change, register, inputsOf(sheet, register, context.platform.settings), randomUUID());
  });
}
