/** Putting counts right: correcting an entry, choosing between sources, and placing a name. */
import type { ReactNode } from 'react';
import { changesIn, optionsOf, type Field, type InputProps, type Values } from '../fields/field';
import { RegionInput } from '../fields/region-input';
import { graphql, type Named, type VariablesOf } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Action, REASON } from '../parts/action';
import { AS_OF, SOURCE } from '../situation/counting';
import { Effect, OF_CORRECTION, OF_PLACING } from './effect';
import type { FigureEntry } from './entries';
import { placeInFull, type Area, type Figure } from './table';

const CORRECT = graphql(`
  mutation CorrectFigures($id: ID!, $input: FiguresCorrectionInput!, $reason: String!) {
    correctFigures(id: $id, input: $input, reason: $reason) {
      id
    }
  }
`);
const CHOOSE = graphql(`
  mutation ChooseFigure($id: ID!, $figure: String!, $reason: String!) {
    chooseFigure(id: $id, figure: $figure, reason: $reason) {
      id
    }
  }
`);
const PLACE = graphql(`
  mutation PlaceFigures($incidentId: ID!, $area: String!, $region: String!, $inside: Boolean) {
    placeFigures(incidentId: $incidentId, area: $area, region: $region, inside: $inside) {
      id
    }
  }
`);

// prettier-ignore
const SAID = {
  correct: { en: 'Correct', id: 'Koreksi' },
  correcting: {
    en: 'Change only what was wrong; empty a box that should not have been filled. The entry keeps its time, so it overrides no newer count. For a new count, type in the table.',
    id: 'Ubah hanya yang salah; kosongkan kotak yang seharusnya tidak diisi. Waktunya tetap, jadi tidak menimpa hitungan yang lebih baru. Untuk hitungan baru, ketik di tabel.',
  },
  slip: { en: 'A typing mistake', id: 'Salah ketik' },
  area: { en: 'Area counted', id: 'Wilayah yang dihitung' },
  whole: { en: 'Now the whole incident', id: 'Saat ini seluruh insiden' },
  choose: { en: 'Let this stand', id: 'Pakai yang ini' },
  choosing: { en: 'This count will stand in place of its rivals and of any since, until a new one arrives.', id: 'Hitungan ini akan berlaku menggantikan tandingannya dan yang sesudahnya, sampai ada hitungan baru.' },
  place: { en: 'Place it', id: 'Tempatkan' },
  region: { en: 'The region', id: 'Wilayahnya' },
  as: { en: 'The name is', id: 'Nama itu adalah' },
};

// prettier-ignore
const PLACED_AS = {
  SAME: { en: 'That region itself, spelt another way', id: 'Wilayah itu sendiri, dengan ejaan lain' },
  PART: { en: 'A part of it, such as a hamlet or a site', id: 'Bagian darinya, misalnya dusun atau pos' },
};

type Correction = Values & { readonly counts: Values; readonly reason: string };

interface Placing {
  readonly region: string | null;
  readonly as: keyof typeof PLACED_AS | null;
}

const SMALL = { size: 'compact-xs' } as const;

function PlaceInput(props: InputProps): ReactNode {
  return <RegionInput {...props} near={useIncident().region} anyPlace={props.field.name === 'area'} />;
}

/** `figures` has the entry's own, and others that a number may have been meant for. */
export function Correct({ entry, figures }: { entry: FigureEntry; figures: readonly Figure[] }): ReactNode {
  const { say } = useLanguage();
  const { id: incidentId } = useIncident();
  const { id, source, area, asOf, cells } = entry;
  const counts = figures.map(({ key, label, unit }): Field => ({ name: key, label, kind: unit ? 'number' : 'count' }));
  const others: Field[] = [
    {
      name: 'area',
      kind: 'line',
      label: SAID.area,
      Input: PlaceInput,
      ...(area ? { required: true } : { hint: SAID.whole }),
    },
    SOURCE,
    { ...AS_OF, hint: undefined, required: true },
  ];
  const initial = { ...Object.fromEntries(cells.map(({ figure, total }) => [figure, total])), source, area, asOf };

  function inputFor({ counts: boxes, ...rest }: Correction): Named<'FiguresCorrectionInput'> {
    const typed: Values = { ...boxes, ...rest };
    const changed = (fields: Field[]): [string, unknown][] =>
      Object.entries(changesIn(typed, fields, initial)).filter(([name]) => fields.some((each) => each.name === name));
    const totals = changed(counts) as [string, number | null][];
    const estimated = (figure: string): boolean => cells.some((cell) => cell.figure === figure && cell.estimated);
    return {
      ...Object.fromEntries(changed(others)),
      cells: totals.flatMap(([figure, total]) =>
        total === null ? [] : { figure, total, estimated: estimated(figure) },
      ),
      remove: totals.flatMap(([figure, total]) => (total === null ? figure : [])),
    };
  }

  return (
    <Action
      words={SAID.correct}
      confirm={SAID.correcting}
      fields={[
        { name: 'counts', kind: 'shape', required: true, label: { en: 'Figures', id: 'Angka' }, fields: counts },
        ...others,
        ...REASON,
      ]}
      initial={{ ...initial, counts: initial, reason: say(SAID.slip) }}
      draft={`correct.${id}.${entry.corrections.length}`}
      operation={CORRECT}
      variables={(typed: Correction) => ({ id, reason: typed.reason, input: inputFor(typed) })}
      button={SMALL}
    >
      {(typed) => <Effect query={OF_CORRECTION} variables={{ incidentId, id, input: inputFor(typed) }} />}
    </Action>
  );
}

export function Choose({ id, figure }: { id: string; figure: string }): ReactNode {
  return (
    <Action
      words={SAID.choose}
      confirm={SAID.choosing}
      fields={REASON}
      operation={CHOOSE}
      variables={({ reason }: { reason: string }) => ({ id, figure, reason })}
      button={SMALL}
    />
  );
}

/** `typed` is a name that entries have been sent under. */
export function Place({ typed, area }: { typed: string; area: Area }): ReactNode {
  const { id: incidentId } = useIncident();
  const [only, another] = area.candidates;
  const region = { name: 'region', required: true, label: SAID.region };
  const variables = (input: Placing): VariablesOf<typeof PLACE> => ({
    incidentId,
    area: typed,
    region: input.region ?? '',
    inside: input.as === 'PART',
  });
  const options = area.candidates.map((each) => ({ value: each.region, label: placeInFull(each) }));
  return (
    <Action
      words={SAID.place}
      confirm={{ en: `Where is “${typed}”?`, id: `Di mana “${typed}”?` }}
      fields={[
        area.standing === 'AMBIGUOUS'
          ? { ...region, kind: 'choice', options }
          : { ...region, kind: 'line', Input: PlaceInput },
        { name: 'as', kind: 'choice', required: true, label: SAID.as, options: optionsOf(PLACED_AS) },
      ]}
      initial={{ region: another ? null : only?.region, as: area.standing === 'AMBIGUOUS' ? 'SAME' : null }}
      operation={PLACE}
      variables={variables}
      button={{ ...SMALL, variant: area.standing === 'PLACED' ? 'default' : 'filled' }}
    >
      {(input) => input.region && input.as && <Effect query={OF_PLACING} variables={variables(input)} />}
    </Action>
  );
}
