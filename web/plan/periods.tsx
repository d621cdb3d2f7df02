import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../hub/graphql';
import { useGraph, type Reading } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';

const PERIODS = graphql('query Periods($id: ID!) { incident(id: $id) { operationalPeriods { id number from to } } }');

const PERIOD = { en: 'Operational period', id: 'Periode operasi' };

export type Period = NonNullable<NonNullable<ResultOf<typeof PERIODS>['incident']>['operationalPeriods']>[number];

export const periodName = ({ number }: Pick<Period, 'number'>): Label => ({
  en: `Period ${number}`,
  id: `Periode ${number}`,
});

/** The open incident's, in order. */
export function usePeriods(): Reading<Period[]> {
  const { data, error, dataUpdatedAt, refetch } = useGraph(PERIODS, { id: useIncident().id });
  return { data: data && (data.incident?.operationalPeriods ?? []), error, dataUpdatedAt, refetch };
}

export function PeriodPicker({ period, onChange }: { period: Period; onChange: (id: string) => void }): ReactNode {
  const { say, time } = useLanguage();
  const { timeZone } = useIncident();
  const periods = usePeriods().data ?? [];
  return (
    <NativeSelect
      size="xs"
      aria-label={say(PERIOD)}
      data={periods.map((each) => ({
        value: each.id,
        label: `${say(periodName(each))} · ${time(each.from, timeZone)}`,
      }))}
      value={period.id}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
