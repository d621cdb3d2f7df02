import { row } from '../../core/values/labels';
import { countFrom, instant, text } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { authored, form, stamped } from '../../records/form';
import { incidentName, periodBlock, preparedBy } from '../blocks';
import type { Objective } from '../planning/ics202';

const OBJECTIVES = { en: 'Objectives (desired outcome)', id: 'Tujuan operasi (hasil yang diinginkan)' };
const STRATEGIES = { en: 'Strategies (how)', id: 'Strategi (bagaimana)' };
const TACTICS = { en: 'Tactics (who, what, where, when)', id: 'Taktik/tugas kerja (siapa, apa, di mana, kapan)' };

const strategyLine = row('Ics234Line', 'One strategy for an objective, with its tactics.', {
  objectiveNumber: [countFrom(1, 999), { en: 'No.', id: 'No.' }, 'The objective’s `number` on the ICS 202.'],
  objective: [optional(text), OBJECTIVES, 'Filled in from the ICS 202, whatever is typed.'],
  strategy: [optional(text), STRATEGIES, 'Null for an objective that has none yet.'],
  tactics: [optional(list(text)), TACTICS],
});
export type StrategyLine = ValueOf<typeof strategyLine>;

export function isBlank({ strategy, tactics }: StrategyLine): boolean {
  return !strategy && !tactics?.length;
}

/** Every objective in its order, with its strategies; then any strategies whose objective has gone. */
export function analyze(objectives: readonly Objective[], typed: readonly StrategyLine[]): StrategyLine[] {
  const said = typed.filter((line) => !isBlank(line));
  const served = objectives.flatMap(({ number: objectiveNumber, objective }) => {
    const its = said.filter((line) => line.objectiveNumber === objectiveNumber);
    return (its.length > 0 ? its : [{}]).map((line) => ({ ...line, objectiveNumber, objective }));
  });
  const stranded = said.filter((line) => !objectives.some(({ number }) => number === line.objectiveNumber));
  return [...served, ...stranded.map((line) => ({ ...line, objective: null }))];
}

// prettier-ignore
export const ics234 = form(
  {
    ics: '234',
    title: { en: 'Work Analysis Matrix', id: 'Matriks Analisis Kerja' },
    preparedBy: 'OPERATIONS_SECTION_CHIEF',
    per: 'period',
    audience: 'COMMAND',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    analysis: authored(3, list(strategyLine), OBJECTIVES, { required: true, spans: { 4: STRATEGIES, 5: TACTICS }, note: 'In the order of the ICS 202.' }),
    preparation: preparedBy(6),
    preparedAt: stamped(7, instant, { en: 'Date/time', id: 'Tanggal/jam' }),
  },
);
