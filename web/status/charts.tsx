import { LineChart } from '@mantine/charts';
import '@mantine/charts/styles.css';
import { Group, SimpleGrid, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { Fact } from '../parts/tag';
import type { Summary } from '../reports/report';
import type { Measure } from './measures';

const HEIGHT = 150;
const IN_TABLE = { en: 'A chart. The table has the same figures.', id: 'Grafik. Angka yang sama ada di tabel.' };

function Chart({ measure, reports }: { measure: Measure; reports: readonly Summary[] }): ReactNode {
  const speech = useLanguage();
  const { say, locale } = speech;
  const { label, read, write } = measure;
  const unit = reports.map(read).findLast((quantity) => quantity !== null)?.unit ?? '';
  const data = reports.map((report) => {
    const quantity = read(report);
    return {
      report: `#${report.number ?? ''}${report.correctedBy ? '*' : ''}`,
      value: quantity && quantity.unit === unit ? quantity.value : null,
    };
  });
  const compact = new Intl.NumberFormat(locale, { notation: 'compact', maximumSignificantDigits: 3 });
  return (
    <div role="group" aria-label={say(label)} className="grow">
      <Title order={3} mb={6}>
        {say(label)}
        {unit && ` (${unit})`}
      </Title>
      <LineChart
        role="img"
        aria-label={say(IN_TABLE)}
        h={HEIGHT}
        data={data}
        dataKey="report"
        series={[{ name: 'value', label: say(label), color: 'blue.6' }]}
        curveType="linear"
        connectNulls={false}
        textColor="dimmed"
        valueFormatter={(value) => write({ value, unit }, speech)}
        xAxisProps={{ padding: { left: 12, right: 12 } }}
        yAxisProps={{
          width: 52,
          allowDecimals: unit !== '',
          tickFormatter: (value: number) => compact.format(value),
        }}
        lineChartProps={{ accessibilityLayer: false, margin: { top: 8 } }}
      />
    </div>
  );
}

/** Oldest report first. One that lacks a figure leaves a gap in the line. A figure that none gives has no chart. */
export default function Charts({
  trends,
  reports,
}: {
  trends: readonly Measure[];
  reports: readonly Summary[];
}): ReactNode {
  const { say } = useLanguage();
  const isGiven = ({ read }: Measure): boolean => reports.some((report) => read(report) !== null);
  return (
    <>
      <SimpleGrid cols={{ base: 1, xs: 2, lg: 4 }} spacing="md">
        {trends.filter(isGiven).map((measure) => (
          <Chart key={measure.key} measure={measure} reports={reports} />
        ))}
      </SimpleGrid>
      <Group gap="0.25rem 1rem">
        {trends
          .filter((measure) => !isGiven(measure))
          .map(({ key, label, block }) => (
            <Text key={key} size="sm">
              {say(label)}:{' '}
              <Fact value={null} withheld={reports.some(({ withheldBlocks }) => withheldBlocks.includes(block))} />
            </Text>
          ))}
      </Group>
    </>
  );
}
