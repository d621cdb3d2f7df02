/** What a change to the counts would do, worked out by the same code that would make it. Nothing is stored. */
import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { notInFuture } from '../../../core/values/input';
import { readAs, type Standing } from '../../../domain/access/standing';
import { capacityFor } from '../../../domain/vocabulary/chain-of-command';
import { cellsOf } from '../../../forms/planning/counts/figure';
import type { Placement } from '../../../forms/planning/counts/places';
import { effectOf, previewOf } from '../../../forms/planning/counts/preview';
import type { FigurePreview } from '../../../forms/planning/counts/table-types';
import { areaKeyOf, type Entry } from '../../../forms/planning/counts/tally';
import { checkedPlacement, correctionOf, toBePlaced, type CorrectionInput } from './amending';
import { entriesOf, placerOf, type Register } from './entries';
import { FigureReport } from './figure-report';
import { withKnownMeasures } from './measures';
import { registerFor, settingFor } from './reading';
import { inputsOf, type SheetInput } from './sheet';
import { SITUATION_UNIT } from './vetting';

/** Someone whose counts wait for acceptance is checked against their own earlier ones too. */
function entriesFor({ actor }: Context, reader: Standing, register: Register): Entry[] {
  if (capacityFor(reader.positions, SITUATION_UNIT.by) !== null) return entriesOf(register);
  const { agencyId } = requireMember(actor);
  const own = new Set(register.reports.filter((each) => each.agencyId === agencyId).map(({ id }) => id));
  return entriesOf(register).map((entry) => (own.has(entry.id) ? { ...entry, accepted: true } : entry));
}

export function previewSheet(context: Context, incidentId: string, sheet: SheetInput): Promise<FigurePreview | null> {
  return readAs(context, incidentId, 'PARTNER', async (reader) => {
    const { settings, clock } = context.platform;
    const register = await registerFor(context, reader);
    const now = clock();
    const inputs = withKnownMeasures(register, inputsOf(sheet, register, settings));
    const typed = inputs.map(({ area = null }) => ({ area }));
    const place = placerOf(register, typed);
    const asOf = notInFuture('input.asOf', sheet.asOf, now);
    // Its arrival would show up any entry that was dated by a clock since put back.
    const arrival = Object.assign(new FigureReport(), { asOf, receivedAt: now, area: null, struckReason: 'unsent' });
    const entries = entriesFor(context, reader, { ...register, reports: [...register.reports, arrival] });
    const proposed = inputs.map(({ area = null, source, ...counts }) => ({
      ...{ id: '', source, asOf: asOf.toISOString(), accepted: true, choices: [] },
      ...{ typed: area, area: place({ area }), cells: cellsOf(counts) },
    }));
    return previewOf(entries, proposed, await settingFor(context, reader, register));
  });
}

type Amendment = (register: Register) => readonly [readonly FigureReport[], Partial<FigureReport>];

function previewAmendment(context: Context, incidentId: string, amend: Amendment): Promise<FigurePreview | null> {
  return readAs(context, incidentId, 'PARTNER', async (reader) => {
    const register = await registerFor(context, reader);
    const [amended, changes] = amend(register);
    const ids = new Set(amended.map(({ id }) => id));
    const reports = register.reports.map((each) =>
      ids.has(each.id) ? Object.assign(new FigureReport(), each, changes) : each,
    );
    const after = entriesFor(context, reader, { ...register, reports });
    const areaKeys = after.filter(({ id, area }) => ids.has(id) && area).map(areaKeyOf);
    return effectOf(
      entriesFor(context, reader, register),
      after,
      areaKeys,
      await settingFor(context, reader, register),
    );
  });
}

export function previewCorrection(
  context: Context,
  incidentId: string,
  id: string,
  input: CorrectionInput,
): Promise<FigurePreview | null> {
  const { settings, clock } = context.platform;
  return previewAmendment(context, incidentId, (register) => {
    const report = register.reports.find((each) => each.id === id);
    return report ? [[report], correctionOf(report, input, register, clock(), settings)] : [[], {}];
  });
}

export function previewPlacement(
  context: Context,
  incidentId: string,
  area: string,
  given: Placement,
): Promise<FigurePreview | null> {
  return previewAmendment(context, incidentId, (register) => {
    const placement = checkedPlacement(given);
    return [toBePlaced(register, area, placement), { placement }];
  });
}
