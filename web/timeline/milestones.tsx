import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { EMERGENCIES } from '../organization/words';
import { Loaded, Paged } from '../parts/loaded';
import { correctedBy, correctionOf } from '../reports/correction';
import { reportName, useSeries } from '../reports/report';
import { FINAL } from '../reports/state-tag';
import { Moments, type Moment } from './moments';

const DECLARATIONS = graphql(
  'query Declarations($id: ID!) { incident(id: $id) { emergencyDeclarations { id status decree from to } } }',
);

const BEGAN = { en: 'The incident began.', id: 'Insiden terjadi.' };
const CLOSED = { en: 'The incident was closed.', id: 'Insiden ditutup.' };
const UNTIL = { en: 'until', id: 'sampai' };

/** What every audience may know: the start, the approved reports, the decrees and the close. */
export function Milestones(): ReactNode {
  const { say, time } = useLanguage();
  const { id, startedAt, closedAt, timeZone } = useIncident();
  const series = useSeries();
  const declared = useGraph(DECLARATIONS, { id });
  const moments: Moment[] = [
    ...(closedAt ? [{ key: 'closed', at: closedAt, sentence: say(CLOSED), major: true }] : []),
    ...(series.data ?? []).map((report) => ({
      key: report.id,
      at: report.submittedAt ?? report.asOf,
      sentence: say(reportName(report.number)),
      reportId: report.id,
      remark: report.significantEvents,
      byline: [
        report.final && say(FINAL),
        report.corrects && say(correctionOf(report.corrects.number)),
        report.correctedBy && say(correctedBy(report.correctedBy.number)),
        report.approval?.name,
      ]
        .filter(Boolean)
        .join(' · '),
    })),
    ...(declared.data?.incident?.emergencyDeclarations ?? []).map(({ id: key, status, decree, from, to }) => ({
      key,
      at: from,
      sentence: say(EMERGENCIES[status]),
      byline: `${decree} · ${say(UNTIL)} ${time(to, timeZone)}`,
      major: true,
    })),
    { key: 'began', at: startedAt, sentence: say(BEGAN), major: true },
  ].toSorted((one, other) => Date.parse(other.at) - Date.parse(one.at));
  return (
    <Loaded reading={declared}>
      {() => (
        <Paged pages={{ ...series, data: series.data && moments }} empty={BEGAN}>
          {(all) => <Moments moments={all} />}
        </Paged>
      )}
    </Loaded>
  );
}
