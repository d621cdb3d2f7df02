import { Alert, Button, Group, NativeSelect, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useLocation, useParams } from 'wouter';
import { useForm, type Form } from '../forms/declaration';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Empty, Loaded } from '../parts/loaded';
import { useNow } from '../parts/now';
import { Tag } from '../parts/tag';
import { EMERGENCIES } from '../organization/words';
import { Areas } from '../reports/areas';
import { Correct, CorrectionNotices } from '../reports/correction';
import { Downloads } from '../reports/downloads';
import { Headline } from '../reports/headline';
import { reportName, useCurrentReport, useReport, useSeries, type Report } from '../reports/report';
import { ReportSheet } from '../reports/report-sheet';
import { StateTag } from '../reports/state-tag';
import { Changes } from '../reports/what-changed';
import { Acknowledging } from './acknowledging';
import { NextStep } from './next-step';
import { Trends } from './trends';

const EMERGENCY = graphql('query EmergencyInForce($id: ID!) { incident(id: $id) { emergency { status } } }');

/** In the path, in place of a report's id. */
const LIVE = 'live';

// prettier-ignore
const SAID = {
  which: { en: 'Report to show', id: 'Laporan yang ditampilkan' },
  latest: { en: 'Latest approved', id: 'Terakhir disetujui' },
  live: { en: 'Live status', id: 'Status langsung' },
  asOf: { en: 'As of', id: 'Per' },
  none: { en: 'No report has been approved yet. The first will appear here by itself.', id: 'Belum ada laporan yang disetujui. Laporan pertama akan muncul di sini dengan sendirinya.' },
  gone: { en: 'There is no such report, or you may not see it.', id: 'Laporan ini tidak ada, atau Anda tidak berhak melihatnya.' },
  superseded: { en: 'A later report has superseded this one.', id: 'Sudah ada laporan yang lebih baru.' },
  toLatest: { en: 'Read the latest', id: 'Baca yang terbaru' },
};

interface Props {
  readonly form: Form;
  readonly report: Report;
  readonly latest: Report | null | undefined;
  readonly hasLive: boolean;
}

function Shown({ form, report, latest, hasLive }: Props): ReactNode {
  const { say, time, since } = useLanguage();
  const { viewer } = useSession();
  const { id, timeZone, audience } = useIncident();
  const [, navigate] = useLocation();
  const now = useNow();
  const series = useSeries();
  const previous = useReport(form, report.previous?.id).data;
  const emergency = useGraph(EMERGENCY, { id }).data?.incident?.emergency;
  const approved = report.state === 'APPROVED';
  const earlier = approved && latest && latest.id !== report.id;
  const choices = [
    ...(hasLive ? [{ value: LIVE, label: say(SAID.live) }] : []),
    ...(latest ? [{ value: '', label: say(SAID.latest) }] : []),
    ...(series.data ?? []).slice(1).map((each) => ({ value: each.id, label: say(reportName(each.number)) })),
  ];
  return (
    <div className="report" data-unapproved={!approved || undefined}>
      <Group justify="space-between" gap="xs">
        <Group gap="xs">
          <Title order={2}>{say(approved ? reportName(report.number) : SAID.live)}</Title>
          <StateTag report={report} />
          {emergency && <Tag tone="bad" words={EMERGENCIES[emergency.status]} />}
          <Text size="sm" c="dimmed">
            {say(SAID.asOf)} {time(report.asOf, timeZone)} ({since(report.asOf, Math.max(now, Date.parse(report.asOf)))}
            )
          </Text>
        </Group>
        <Group gap="xs">
          {approved && viewer && audience === 'COORDINATION' && (
            <Acknowledging key={report.id} id={report.id} viewer={viewer} />
          )}
          {choices.length > 1 && (
            <NativeSelect
              size="xs"
              aria-label={say(SAID.which)}
              data={choices}
              value={approved ? (earlier ? report.id : '') : LIVE}
              onChange={({ target: { value } }) => navigate(`~/incidents/${id}${value && `/report/${value}`}`)}
            />
          )}
          {approved && <Correct id={report.id} />}
          <Downloads report={report} />
        </Group>
      </Group>
      <CorrectionNotices report={report} />
      {earlier && report.correctedBy?.id !== latest.id && (
        <Alert p="xs">
          <Group gap="xs">
            {say(SAID.superseded)}
            <Button variant="default" component={Link} href={`~/incidents/${id}`}>
              {say(SAID.toLatest)}
            </Button>
          </Group>
        </Alert>
      )}
      <Headline form={form} report={report} previous={previous} />
      {report.significantEvents && (
        <Text className="prose" lineClamp={4} maw="70rem">
          {report.significantEvents}
        </Text>
      )}
      <Changes form={form} report={report} previous={previous} />
      <Areas report={report} previous={previous} />
      {latest && <Trends form={form} series={series} />}
      <ReportSheet form={form} report={report} previous={previous} />
    </div>
  );
}

function Chosen({ form }: { form: Form }): ReactNode {
  const { reportId } = useParams<{ reportId?: string }>();
  const latest = useCurrentReport(form, 'latestIcs209');
  const live = useCurrentReport(form, 'liveIcs209');
  const byId = useReport(form, reportId === LIVE ? undefined : reportId);
  const usual = latest.data === null ? live : latest;
  const asked = reportId === LIVE ? (live.data === null ? latest : live) : byId;
  return (
    <Loaded reading={reportId ? asked : usual}>
      {(report) =>
        report ? (
          <Shown form={form} report={report} latest={latest.data} hasLive={Boolean(live.data)} />
        ) : (
          <Empty words={reportId ? SAID.gone : SAID.none} />
        )
      }
    </Loaded>
  );
}

/** The latest approved report; or the one that the path names; or, before the first, the live status. */
export default function Status(): ReactNode {
  return (
    <Stack gap="sm">
      {useIncident().may(['SITUATION_UNIT_LEADER']) && <NextStep />}
      <Loaded reading={useForm('209')}>{(form) => <Chosen form={form} />}</Loaded>
    </Stack>
  );
}
