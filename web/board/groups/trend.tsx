import { LineChart } from '@mantine/charts';
import '@mantine/charts/styles.css';
import { Center, Checkbox, Group as Line, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useLanguage } from '../../language/language';
import { Fact } from '../../parts/tag';
import { isWithheld, measuresOf, type Group, type Measure } from '../sums';
import type { PaneProps } from '../view';
import { Grouped } from './grouped';
import { GroupTable } from './table';

const HEIGHT = 130;
const MOST_TICKS = 4;
const MOST_DOTS = 31;
const DAY = 86_400_000;

const RUNNING = { en: 'Totals as they stood at the end of each day.', id: 'Jumlah pada akhir setiap hari.' };
const AS_TABLE = { en: 'As a table', id: 'Sebagai tabel' };
const DATE = { en: 'Day', id: 'Hari' };
const IN_TABLE = { en: 'A chart. The table has the same figures.', id: 'Grafik. Angka yang sama ada di tabel.' };
const SOME_WITHHELD = {
  en: 'Some reports withhold figures from you, so a rise or a fall may only be one being shown or withheld.',
  id: 'Sebagian laporan menahan angka dari Anda, jadi naik atau turunnya bisa saja hanya karena angka dibuka atau ditahan.',
};

/** A day has no zone, so it is written and placed as UTC's. */
const momentOf = ({ day }: Group): number => Date.parse(day ?? '');

/** Whole days, evenly apart, since the days that have news are not. */
function ticksFor(days: readonly Group[]): number[] {
  const moments = days.map(momentOf);
  const [first = 0, last = first] = [moments[0], moments.at(-1)];
  const step = Math.max(1, Math.ceil((last - first) / DAY / (MOST_TICKS - 1))) * DAY;
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);
}

function Chart({ measure: { label, read }, days }: { measure: Measure; days: readonly Group[] }): ReactNode {
  const { say, number, day, locale } = useLanguage();
  const data = days.map((each) => ({ moment: momentOf(each), ...read(each.totals) }));
  const ticks = ticksFor(days);
  const spansYears = new Set(days.map((each) => each.day?.slice(0, 4))).size > 1;
  const parts = spansYears
    ? ({ month: 'short', year: '2-digit' } as const)
    : ({ day: 'numeric', month: 'short' } as const);
  const short = new Intl.DateTimeFormat(locale, { ...parts, timeZone: 'UTC' });
  const compact = new Intl.NumberFormat(locale, { notation: 'compact', maximumSignificantDigits: 3 });
  return (
    <div role="group" aria-label={say(label)}>
      <Text fw={600} size="sm">
        {say(label)}
      </Text>
      {data.every(({ total }) => total === null) ? (
        <Center h={{ base: 32, sm: HEIGHT }}>
          <Fact value={null} withheld={data.some(isWithheld)} />
        </Center>
      ) : (
        <LineChart
          role="img"
          aria-label={say(IN_TABLE)}
          h={HEIGHT}
          data={data}
          dataKey="moment"
          series={[{ name: 'total', label: say(label), color: 'blue.6' }]}
          curveType="stepAfter"
          connectNulls={false}
          withDots={data.length <= MOST_DOTS}
          valueFormatter={number}
          // It is also asked for a label while the pointer is on no day.
          tooltipProps={{ labelFormatter: (moment) => (typeof moment === 'number' ? day(moment, 'UTC') : null) }}
          xAxisProps={{
            ...{ type: 'number', domain: ['dataMin', 'dataMax'], ticks, padding: { left: 12, right: 16 } },
            tickFormatter: (moment: number) => short.format(moment),
          }}
          yAxisProps={{ width: 56, allowDecimals: false, tickFormatter: (value: number) => compact.format(value) }}
          lineChartProps={{ accessibilityLayer: false, margin: { top: 8 } }}
        />
      )}
    </div>
  );
}

function Days({ days }: { days: readonly Group[] }): ReactNode {
  const { say, day } = useLanguage();
  const [asTable, setAsTable] = useState(false);
  const measures = measuresOf(days);
  const withheld = days.some(({ totals }) => measures.some(({ read }) => read(totals).withheld > 0));
  return (
    <>
      <Line justify="space-between" align="start" wrap="nowrap">
        <Text size="xs" c="dimmed">
          {say(RUNNING)} {withheld && say(SOME_WITHHELD)}
        </Text>
        <Checkbox
          size="xs"
          flex="none"
          label={say(AS_TABLE)}
          checked={asTable}
          onChange={({ target }) => setAsTable(target.checked)}
        />
      </Line>
      {asTable ? (
        <GroupTable heading={DATE} groups={[...days].reverse()} nameOf={(each) => day(momentOf(each), 'UTC')} ordered />
      ) : (
        <div className="board-charts" role="group" aria-label={say(RUNNING)} tabIndex={0}>
          {measures.map((measure) => (
            <Chart key={measure.label.en} measure={measure} days={days} />
          ))}
        </div>
      )}
    </>
  );
}

/** A chart for each figure. A day on which it is unknown or withheld leaves a gap, and no change is worked out. */
export default function Trend({ selection }: PaneProps): ReactNode {
  return (
    <Grouped by="DAY" selection={selection}>
      {(days) => <Days days={days} />}
    </Grouped>
  );
}
