import { Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../hub/graphql';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Loaded } from '../parts/loaded';
import { CASUALTIES, Figure, Headcount, PEOPLE, PERSONNEL } from './figures';
import { OutsideIncidents, OutsideJurisdiction } from './outside';
import { useBoardGraph } from './reading';
import { CONDITIONS, INCIDENTS, isWithheld, responderCasualtiesIn, type Measure, type Sum } from './sums';
import type { Selection } from './view';

const TOTALS = graphql(`
  query BoardTotals($filter: IncidentFilter, $unacknowledged: Boolean) {
    regionTotals(filter: $filter, unacknowledged: $unacknowledged, placedOnly: true) {
      incidents
      public {
        ...People
      }
      responders {
        ...People
      }
      outsideIncidents {
        incidentId
        name
        regions
      }
      affected
      affectedCoverage {
        ...Covered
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
      unplaced {
        incidents
        public {
          ...People
        }
        responders {
          ...People
        }
        affected
        personnel
        costs {
          amount
          currency
        }
      }
    }
  }

  fragment People on PeopleTotals {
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

  fragment Covered on Coverage {
    counted
    withheld
  }
`);

type Sums = ResultOf<typeof TOTALS>['regionTotals'];

const TITLE = { en: 'Totals', id: 'Jumlah keseluruhan' };
const COUNTED = { en: 'without exercises and duplicates', id: 'tanpa latihan dan duplikat' };
const COST = { en: 'Cost to date', id: 'Biaya hingga kini' };
const WIDER = { en: 'more for a wider area', id: 'lagi untuk wilayah lebih luas' };

function Tiles({ sums }: { sums: Sums }): ReactNode {
  const { say, number, money } = useLanguage();
  const { incidents, unplaced } = sums;

  /** A total is only a floor while some incident's figure is missing from it, or may belong in it, and then says so. */
  function resting(
    { counted, withheld }: Pick<Sum, 'counted' | 'withheld'>,
    wider: number | string | null,
  ): { withheld: boolean; notes: string[] } {
    const [some, all] = [number(counted), number(incidents)];
    const from = say({ en: `from ${some} of ${all}`, id: `dari ${some} di antara ${all}` });
    const notes = [];
    if (counted > 0 && counted < incidents) {
      notes.push(withheld > 0 ? `${from}; ${number(withheld)} ${say(WORDS.withheld).toLowerCase()}` : from);
    }
    if (wider) notes.push(`${typeof wider === 'number' ? number(wider) : wider} ${say(WIDER)}`);
    return { withheld: isWithheld({ counted, withheld }), notes };
  }

  /** With no incident there is nothing to add up, which is not the same as not knowing. */
  const orNone = (value: ReactNode): ReactNode => (incidents + unplaced.incidents === 0 ? '–' : value);
  const costOf = ({ costs }: Pick<Sums, 'costs'>): string | null =>
    costs.map((cost) => money(cost, true)).join(' + ') || null;
  const publicWithheld = isWithheld((incidents > 0 ? sums : unplaced).public.coverage);

  function headcount({ label, read }: Measure<Pick<Sums, 'public' | 'responders'>>): ReactNode {
    const { total, ...sum } = read(sums);
    const value = total === null ? null : <Headcount total={total} estimated={sum.estimated} />;
    return <Figure key={label.en} label={label} value={orNone(value)} {...resting(sum, read(unplaced).total)} />;
  }

  return (
    <dl>
      <Figure label={INCIDENTS} value={incidents} notes={[say(COUNTED)]} />
      {publicWithheld ? <Figure label={CASUALTIES} value={null} withheld /> : CONDITIONS.map(headcount)}
      {responderCasualtiesIn([sums, unplaced]).map(headcount)}
      {!publicWithheld && (
        <Figure label={PEOPLE} value={orNone(sums.affected)} {...resting(sums.affectedCoverage, unplaced.affected)} />
      )}
      <Figure
        label={PERSONNEL}
        value={orNone(sums.personnel)}
        {...resting(sums.personnelCoverage, unplaced.personnel)}
      />
      <Figure label={COST} value={orNone(costOf(sums))} {...resting(sums.costCoverage, costOf(unplaced))} />
    </dl>
  );
}

export function Totals({ selection }: { selection: Selection }): ReactNode {
  const { say } = useLanguage();
  return (
    <Paper component="section" aria-label={say(TITLE)} withBorder className="board-totals">
      <Loaded reading={useBoardGraph('overview', TOTALS, selection)}>
        {({ regionTotals }) => (
          <>
            <Tiles sums={regionTotals} />
            <OutsideJurisdiction selection={selection} />
            <OutsideIncidents selection={selection} incidents={regionTotals.outsideIncidents} />
          </>
        )}
      </Loaded>
    </Paper>
  );
}
