import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { wallTime } from '../fields/time-zone';
import { graphql } from '../hub/graphql';
import { useWholeList } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Listing } from '../parts/listing';
import { Loaded } from '../parts/loaded';
import { useNow } from '../parts/now';
import { BurnChart } from './burn-chart';
import { MONEY, useFunds, type Fund } from './fund';
import { runningTotals } from './running-totals';

const DAYS = graphql(`
  query FundDays($id: ID!, $fundId: ID!, $after: String) {
    incident(id: $id) {
      dailyCosts(fundId: $fundId, after: $after) {
        nodes {
          day
          total {
            amount
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const AS_TABLE = { en: 'As a table', id: 'Sebagai tabel' };
const DAY = { en: 'Day', id: 'Tanggal' };
const TO_DATE = { en: 'To date', id: 'Kumulatif' };
const REACHED = { en: 'Its ceiling has been reached.', id: 'Pagunya sudah tercapai.' };
const NOT_HEADING = {
  en: 'The present burn rate does not take it to its ceiling.',
  id: 'Laju biaya saat ini tidak membawanya ke pagu.',
};
const NO_RATE = {
  en: 'There is no forecast until the resources on scene have rates.',
  id: 'Belum ada perkiraan sampai sumber daya di lokasi memiliki tarif.',
};

/** How a fund has been spent, and when that takes it to its ceiling. */
export default function Burn({ fund }: { fund: Fund }): ReactNode {
  const { id, timeZone, currency } = useIncident();
  const { say, money, day } = useLanguage();
  const today = wallTime(useNow(), timeZone).slice(0, 'YYYY-MM-DD'.length);
  const reading = useWholeList(DAYS, { id, fundId: fund.id }, ({ incident }) => incident?.dailyCosts);
  const { ceilingReachedOn } = fund;
  const on = ceilingReachedOn && day(ceilingReachedOn, 'UTC');
  const ahead = {
    en: `At the present burn rate, it reaches its ceiling on ${on}.`,
    id: `Dengan laju biaya saat ini, pagunya tercapai pada ${on}.`,
  };
  const without = useFunds().data?.incident?.burnRate ? NOT_HEADING : NO_RATE;
  const outlook = ceilingReachedOn === null ? without : ceilingReachedOn > today ? ahead : REACHED;
  return (
    <Loaded reading={reading}>
      {(costs) => {
        const days = runningTotals(costs);
        return (
          <>
            <Text size="sm" fw={600}>
              {say(outlook)}
            </Text>
            {(days.length > 0 || ceilingReachedOn) && <BurnChart {...{ fund, days, today }} />}
            {days.length > 0 && (
              <details>
                <Text component="summary" size="sm">
                  {say(AS_TABLE)}
                </Text>
                <Listing
                  rows={days}
                  keyOf={(row) => row.day}
                  columns={[
                    { label: DAY, cell: (row) => day(row.day, 'UTC') },
                    { label: MONEY.spent, numeric: true, cell: ({ spent }) => money({ amount: spent, currency }) },
                    { label: TO_DATE, numeric: true, cell: ({ toDate }) => money({ amount: toDate, currency }) },
                  ]}
                />
              </details>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
