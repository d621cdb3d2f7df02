/** The figures that the board's tiles, tables and trend show of a total, each read in one way. */
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { RESPONDER_CASUALTIES } from '../language/casualties';
import type { Label } from '../language/language';
import { KEY_CONDITIONS, PEOPLE } from './figures';

export const GROUPS = graphql(`
  query BoardGroups($by: [TotalsGrouping!]!, $filter: IncidentFilter, $unacknowledged: Boolean) {
    groupedTotals(by: $by, filter: $filter, unacknowledged: $unacknowledged) {
      region
      within
      name
      hazard
      day
      totals {
        incidents
        public {
          ...GroupPeople
        }
        responders {
          ...GroupPeople
        }
        affected
        affectedCoverage {
          counted
        }
        affectedHouseholds
        affectedHouseholdsCoverage {
          counted
        }
        displacedHouseholds
        displacedHouseholdsCoverage {
          counted
        }
        structures {
          rows {
            category
            state
            total
            incidents
          }
          coverage {
            withheld
          }
        }
      }
    }
  }

  fragment GroupPeople on PeopleTotals {
    rows {
      condition
      total
      estimated
      incidents
    }
    coverage {
      withheld
    }
  }
`);

export type Group = ResultOf<typeof GROUPS>['groupedTotals'][number];
export type Sums = Group['totals'];

/** One figure of a total. */
export interface Sum {
  readonly total: number | null;
  readonly estimated?: boolean;
  /** How many incidents give it, and how many withhold it. */
  readonly counted: number;
  readonly withheld: number;
}

export interface Measure<S = Sums> {
  readonly label: Label;
  readonly read: (sums: S) => Sum;
}

export const INCIDENTS = { en: 'Incidents', id: 'Insiden' };

type People = Pick<Sums, 'public' | 'responders'>;

const people = (who: keyof People, [condition, label]: readonly [Named<'Condition'>, Label]): Measure<People> => ({
  label,
  read({ [who]: { rows, coverage } }) {
    const row = rows.find((each) => each.condition === condition);
    const { withheld } = coverage;
    return { total: row?.total ?? null, estimated: row?.estimated, counted: row?.incidents ?? 0, withheld };
  },
});

export const CONDITIONS = KEY_CONDITIONS.map((each) => people('public', each));
const RESPONDERS = RESPONDER_CASUALTIES.map((each) => people('responders', each));

/** Only those that are above zero in one of these totals. */
export function responderCasualtiesIn(totals: readonly People[]): Measure<People>[] {
  return RESPONDERS.filter(({ read }) => totals.some((each) => read(each).total));
}

type Population = 'affected' | 'affectedHouseholds' | 'displacedHouseholds';

const population = (name: Population, label: Label): Measure => ({
  label,
  read: (sums) => ({
    total: sums[name],
    counted: sums[`${name}Coverage`].counted,
    withheld: sums.public.coverage.withheld,
  }),
});

const POPULATION = [
  population('affected', PEOPLE),
  population('affectedHouseholds', { en: 'Households affected', id: 'KK terdampak' }),
  population('displacedHouseholds', { en: 'Households evacuated', id: 'KK mengungsi' }),
];

const CATEGORIES: Record<Named<'StructureCategory'>, Label> = {
  RESIDENCE: { en: 'Homes', id: 'Rumah' },
  COMMERCIAL: { en: 'Businesses', id: 'Tempat usaha' },
  PUBLIC_FACILITY: { en: 'Public facilities', id: 'Fasilitas umum' },
  MINOR: { en: 'Minor structures', id: 'Bangunan kecil' },
  OTHER: { en: 'Other structures', id: 'Bangunan lain' },
};

const STATES: Record<Named<'StructureState'>, Label> = {
  DESTROYED: { en: 'destroyed', id: 'hancur' },
  HEAVILY_DAMAGED: { en: 'heavily damaged', id: 'rusak berat' },
  MODERATELY_DAMAGED: { en: 'moderately damaged', id: 'rusak sedang' },
  LIGHTLY_DAMAGED: { en: 'lightly damaged', id: 'rusak ringan' },
  DAMAGED: { en: 'damaged', id: 'rusak' },
  FLOODED: { en: 'flooded', id: 'terendam' },
  THREATENED: { en: 'threatened', id: 'terancam' },
};

const STRUCTURES = Object.entries(CATEGORIES).flatMap(([category, what]) =>
  Object.entries(STATES).map(([state, how]): Measure => ({
    label: { en: `${what.en} ${how.en}`, id: `${what.id} ${how.id}` },
    read({ structures: { rows, coverage } }) {
      const row = rows.find((each) => each.category === category && each.state === state);
      return { total: row?.total ?? null, counted: row?.incidents ?? 0, withheld: coverage.withheld };
    },
  })),
);

/** The key conditions always, and whatever else some group gives. No two are ever added: one person may be in several. */
export function measuresOf(groups: readonly Group[]): Measure[] {
  const isGiven = ({ read }: Measure): boolean => groups.some(({ totals }) => read(totals).total !== null);
  const responders = responderCasualtiesIn(groups.map(({ totals }) => totals));
  return [...CONDITIONS, ...responders, ...[...POPULATION, ...STRUCTURES].filter(isGiven)];
}

/** Not one incident gives it, and some withhold it. */
export const isWithheld = ({ counted, withheld }: Pick<Sum, 'counted' | 'withheld'>): boolean =>
  counted === 0 && withheld > 0;
