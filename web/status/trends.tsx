import { Anchor, Button } from '@mantine/core';
import { lazy, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { Form } from '../forms/declaration';
import type { Pages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { LazyBoundary } from '../parts/lazy-boundary';
import { Listing, type Column } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Fact, Tag } from '../parts/tag';
import { correctedBy } from '../reports/correction';
import { reportName, type Summary } from '../reports/report';
import { trendsOf } from './measures';

const Charts = lazy(() => import('./charts'));

// prettier-ignore
const SAID = {
  title: { en: 'Over its reports', id: 'Dari laporan ke laporan' },
  note: { en: 'Approved reports only. A gap is not a zero.', id: 'Hanya laporan yang disetujui. Celah bukan berarti nol.' },
  starred: { en: 'A report marked * was corrected later.', id: 'Laporan bertanda * telah dikoreksi.' },
  none: { en: 'The charts begin with the first approved report.', id: 'Grafik dimulai dari laporan pertama yang disetujui.' },
  table: { en: 'Show as a table', id: 'Tampilkan tabel' },
  charts: { en: 'Show as charts', id: 'Tampilkan grafik' },
  report: { en: 'Report', id: 'Laporan' },
  asOf: { en: 'As of', id: 'Per' },
};

export function Trends({ form, series }: { form: Form; series: Pages<Summary> }): ReactNode {
  const speech = useLanguage();
  const { say, time } = speech;
  const incident = useIncident();
  const [asTable, setAsTable] = useState(false);
  const trends = trendsOf(form, series.data ?? []);
  const starred = !asTable && series.data?.some((report) => report.correctedBy);
  const columns: Column<Summary>[] = [
    {
      label: SAID.report,
      cell: ({ id, number, correctedBy: later }) => (
        <>
          <Anchor component={Link} href={`~/incidents/${incident.id}/report/${id}`} inherit>
            {say(reportName(number))}
          </Anchor>{' '}
          {later && <Tag tone="bad" words={correctedBy(later.number)} />}
        </>
      ),
    },
    { label: SAID.asOf, cell: ({ asOf }) => time(asOf, incident.timeZone) },
    ...trends.map(({ label, block, read, write }) => ({
      label,
      numeric: true,
      cell(report: Summary) {
        const quantity = read(report);
        return <Fact value={quantity && write(quantity, speech)} withheld={report.withheldBlocks.includes(block)} />;
      },
    })),
  ];
  const toggle = (
    <Button variant="default" onClick={() => setAsTable(!asTable)}>
      {say(asTable ? SAID.charts : SAID.table)}
    </Button>
  );
  return (
    <Panel title={say(SAID.title)} note={`${say(SAID.note)} ${starred ? say(SAID.starred) : ''}`} actions={toggle}>
      <Paged pages={series} empty={SAID.none}>
        {(reports) =>
          asTable ? (
            <div className="wide-table">
              <Listing rows={reports} keyOf={({ id }) => id} columns={columns} />
            </div>
          ) : (
            <LazyBoundary>
              <Charts trends={trends} reports={reports.toReversed()} />
            </LazyBoundary>
          )
        }
      </Paged>
    </Panel>
  );
}
