import type { ReactNode } from 'react';
import { optionsOf, type Field } from '../fields/field';
import { KeptRegionInput } from '../fields/kept-region-input';
import { useRegionName } from '../fields/region-input';
import { graphql, type ResultOf } from '../hub/graphql';
import { HAZARDS } from '../language/hazards';
import { useLanguage } from '../language/language';

export const SELECTION = graphql(
  'fragment Selection on IncidentSelection { ids number search region hazards exercise closed }',
);

// prettier-ignore
const SAYS = {
  all: { en: 'Every incident', id: 'Semua insiden' },
  named: { en: 'Chosen incidents', id: 'Insiden terpilih' },
  drills: { en: 'Exercises only', id: 'Hanya latihan' },
  real: { en: 'No exercises', id: 'Tanpa latihan' },
  closed: { en: 'Closed only', id: 'Hanya yang ditutup' },
  open: { en: 'Open only', id: 'Hanya yang terbuka' },
};

/** What only a program sets is carried along, so that an edit here does not widen it. */
// prettier-ignore
export const SELECTION_FIELD: Field = {
  name: 'filter', kind: 'shape', label: { en: 'Only these incidents (leave empty for all)', id: 'Hanya insiden berikut (kosongkan untuk semua)' },
  Shown: ({ value }) => <Selection filter={value as ResultOf<typeof SELECTION>} />,
  fields: [
    { name: 'region', kind: 'line', Input: KeptRegionInput, label: { en: 'Region', id: 'Wilayah' } },
    { name: 'exercise', kind: 'yesNo', label: { en: 'Is an exercise', id: 'Merupakan latihan' } },
    { name: 'hazards', kind: 'list', item: { kind: 'choice', options: optionsOf(HAZARDS) }, label: { en: 'Hazards', id: 'Jenis bencana' } },
    ...['ids', 'number', 'search', 'closed'].map((name) => ({ name, kind: 'line', label: SAYS.named, hidden: true })),
  ],
};

/** The incidents that a destination or a rule is for, in words. */
export function Selection({ filter }: { filter: ResultOf<typeof SELECTION> | null }): ReactNode {
  const { say } = useLanguage();
  const { ids, number, search, region, hazards, exercise, closed } = filter ?? {};
  const parts = [
    useRegionName(region ?? ''),
    hazards?.map((hazard) => say(HAZARDS[hazard])).join(', '),
    exercise != null && say(exercise ? SAYS.drills : SAYS.real),
    closed != null && say(closed ? SAYS.closed : SAYS.open),
    ids && `${say(SAYS.named)}: ${ids.length}`,
    number,
    search && `“${search}”`,
  ];
  return parts.filter(Boolean).join(' · ') || say(SAYS.all);
}
