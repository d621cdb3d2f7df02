import { LineChart } from '@mantine/charts';
import '@mantine/charts/styles.css';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { MONEY, type Fund } from './fund';
import type { SpentDay } from './running-totals';

const DAY = 86_400_000;
const MOST_TICKS = 5;
const PROJECTED = { en: 'Projected', id: 'Proyeksi' };
const NAME = { en: 'Spending to date against the ceiling', id: 'Pengeluaran kumulatif terhadap pagu' };

interface Props {
  readonly fund: Fund;
  readonly days: readonly SpentDay[];
  readonly today: string;
}

interface Point {
  readonly at: number;
  readonly spent?: number;
  readonly projected?: number;
}

/** From nothing on the eve of the first cost, through today, and on to the day of the ceiling if that lies ahead. */
function pointsOf({ fund, days, today }: Props): Point[] {
  const spent = Number(fund.spent.amount);
  const past = days
    .filter(({ day }) => day < today)
    .map(({ day, toDate }) => ({ at: Date.parse(day), spent: Number(toDate) }));
  const now = { at: Date.parse(today), spent };
  const before = [{ at: (past[0] ?? now).at - DAY, spent: 0 }, ...past];
  if (fund.ceilingReachedOn === null || fund.ceilingReachedOn <= today) return [...before, now];
  return [
    ...before,
    { ...now, projected: spent },
    { at: Date.parse(fund.ceilingReachedOn), projected: Number(fund.ceiling.amount) },
  ];
}

export function BurnChart(props: Props): ReactNode {
  const { say, money, locale } = useLanguage();
  const { amount, currency } = props.fund.ceiling;
  const points = pointsOf(props);
  const [first, last] = [points[0]?.at ?? 0, points.at(-1)?.at ?? 0];
  const step = Math.ceil((last - first) / DAY / (MOST_TICKS - 1)) * DAY;
  const ticks = Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, n) => last - n * step).reverse();
  const year = last - first > 300 * DAY ? 'numeric' : undefined;
  const dates = new Intl.DateTimeFormat(locale, { day: 'numeric', month: 'short', year, timeZone: 'UTC' });
  return (
    <div role="img" aria-label={say(NAME)}>
      <LineChart
        h={220}
        data={points}
        dataKey="at"
        curveType="linear"
        withLegend
        withTooltip={false}
        series={[
          { name: 'spent', label: say(MONEY.spent), color: 'blue.6' },
          ...(points.some((point) => 'projected' in point)
            ? [{ name: 'projected', label: say(PROJECTED), color: 'gray.6', strokeDasharray: '5 5' }]
            : []),
        ]}
        referenceLines={[
          {
            y: Number(amount),
            label: say(MONEY.ceiling),
            color: 'red.7',
            labelPosition: 'insideTopLeft',
            ifOverflow: 'extendDomain',
          },
        ]}
        valueFormatter={(value) => money({ amount: String(value), currency }, true)}
        xAxisProps={{
          type: 'number',
          domain: [first, last],
          ticks,
          tickFormatter: (at: number) => dates.format(at),
          padding: { right: 20 },
        }}
        yAxisProps={{ width: 84 }}
        lineChartProps={{ accessibilityLayer: false }}
      />
    </div>
  );
}
