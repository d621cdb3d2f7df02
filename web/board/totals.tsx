import { Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../hub/graphql';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Loaded } from '../parts/loaded';
import { Figure, Headcount, KEY_CONDITIONS, PEOPLE, PERSONNEL } from './figures';
import { useBoardGraph } from './reading';
import type { Filter } from './view';

const TOTALS = graphql(`
  query BoardTotals($filter: IncidentFilter) {
    regionTotals(filter: $filter) {
      incidents
      public {
        rows {
          condition
          total
          estimated
          incidents
        }
        coverage {
          ...Covered
        }
      }
      personnel
      personnelCoverage {
        ...Covered
      }
      costs {
        amount
        currency
      }
      costCoverage {
        ...Covered
      }
    }
  }

  fragment Covered on Coverage {
    counted
    withheld
  }
`);

type Sums = ResultOf<typeof TOTALS>['regionTotals'];

const TITLE = { en: 'Totals', id: 'Jumlah keseluruhan' };
const INCIDENTS = { en: 'Incidents', id: 'Insiden' };
const COUNTED = { en: 'exercises not counted', id: 'latihan tidak dihitung' };
const COST = { en: 'Cost to date', id: 'Biaya hingga kini' };

function Tiles({ sums }: { sums: Sums }): ReactNode {
  const { say, number, money } = useLanguage();
  const people = sums.public;

  /** A total is only a floor while some incident's figure is missing from it, and then says so. */
  function resting({ counted, withheld }: Sums['costCoverage']): { withheld: boolean; note?: string } {
    const [some, all] = [number(counted), number(sums.incidents)];
    const from = say({ en: `from ${some} of ${all}`, id: `dari ${some} di antara ${all}` });
    const note = withheld > 0 ? `${from}; ${number(withheld)} ${say(WORDS.withheld).toLowerCase()}` : from;
    return {
      withheld: counted === 0 && withheld > 0,
      note: counted > 0 && counted < sums.incidents ? note : undefined,
    };
  }

  /** With no incident there is nothing to add up, which is not the same as not knowing. */
  const orNone = (value: ReactNode): ReactNode => (sums.incidents === 0 ? '–' : value);
  return (
    <dl>
      <Figure label={INCIDENTS} value={sums.incidents} note={say(COUNTED)} />
      {resting(people.coverage).withheld ? (
        <Figure label={PEOPLE} value={null} withheld />
      ) : (
        KEY_CONDITIONS.map(([condition, label]) => {
          const row = people.rows.find((each) => each.condition === condition);
          return (
            <Figure
              key={condition}
              label={label}
              value={orNone(row && <Headcount {...row} />)}
              {...(row && resting({ ...people.coverage, counted: row.incidents }))}
            />
          );
        })
      )}
      <Figure label={PERSONNEL} value={orNone(sums.personnel)} {...resting(sums.personnelCoverage)} />
      <Figure
        label={COST}
        value={orNone(sums.costs.map((cost) => money(cost, true)).join(' + ') || null)}
        {...resting(sums.costCoverage)}
      />
    </dl>
  );
}

export function Totals({ filter }: { filter: Filter }): ReactNode {
  const { say } = useLanguage();
  return (
    <Paper component="section" aria-label={say(TITLE)} withBorder className="board-totals">
      <Loaded reading={useBoardGraph('overview', TOTALS, { filter })}>
        {({ regionTotals }) => <Tiles sums={regionTotals} />}
      </Loaded>
    </Paper>
  );
}
