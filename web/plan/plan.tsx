import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useLocation, useRoute } from 'wouter';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Empty, Loaded } from '../parts/loaded';
import { ApprovedPlan } from './approved-plan';
import { Cycle } from './cycle';
import { Debrief } from './debrief';
import { Meetings } from './meetings';
import { Missions } from './missions';
import { PeriodPicker, usePeriods, type Period } from './periods';
import { AddPeriod, MovePeriod } from './scheduling';
import { Worksheet } from './worksheet';
import './plan.css';

const VIEWS = [
  { path: '', title: { en: 'Checklist', id: 'Daftar periksa' }, View: Cycle },
  { path: 'worksheet', title: { en: 'Worksheet', id: 'Lembar kerja' }, View: Worksheet },
  { path: 'missions', title: { en: 'Air missions', id: 'Misi udara' }, View: Missions },
  { path: 'meetings', title: { en: 'Meetings', id: 'Rapat' }, View: Meetings },
  { path: 'debrief', title: { en: 'Debrief', id: 'Evaluasi' }, View: Debrief },
] as const;

const PARTS = { en: 'Parts of the plan', id: 'Bagian rencana' };
const UNTIL = { en: 'until', id: 'sampai' };
const NO_PERIOD = {
  en: 'There is no operational period yet. The Planning Section Chief adds the first, and its plan is made here.',
  id: 'Belum ada periode operasi. Bidang perencanaan menambahkan periode pertama, lalu rencananya disusun di sini.',
};

function Desk({ period, view }: { period: Period; view: string }): ReactNode {
  const { say } = useLanguage();
  const current = VIEWS.find(({ path }) => path === view) ?? VIEWS[0];
  return (
    <>
      <nav className="tabs tab-pages" aria-label={say(PARTS)}>
        {VIEWS.map(({ path, title }) => (
          <Link key={path} href={`/${period.id}/${path}`} aria-current={path === current.path ? 'page' : undefined}>
            {say(title)}
          </Link>
        ))}
      </nav>
      <current.View key={period.id} period={period} />
    </>
  );
}

export default function Plan(): ReactNode {
  const { say, time } = useLanguage();
  const { may, inCommand, timeZone } = useIncident();
  const [, navigate] = useLocation();
  const { periodId, view = '' } = useRoute('/:periodId/:view?')[1] ?? {};
  const plans = may(['PLANNING_SECTION_CHIEF']);
  return (
    <Loaded reading={usePeriods()}>
      {(periods) => {
        const period = periods.find(({ id }) => id === periodId) ?? periods.at(-1);
        if (!period) return <Empty words={NO_PERIOD}>{plans && <AddPeriod last={undefined} />}</Empty>;
        return (
          <Stack gap="sm">
            <Group gap="xs">
              <PeriodPicker period={period} onChange={(id) => navigate(`/${id}/${view}`)} />
              <Text size="sm" mr="auto">
                {say(UNTIL)} {time(period.to, timeZone)}
              </Text>
              {plans && <MovePeriod period={period} />}
              {plans && <AddPeriod last={periods.at(-1)} />}
            </Group>
            {inCommand ? (
              <Desk period={period} view={view} />
            ) : (
              <>
                <ApprovedPlan period={period} />
                <Meetings period={period} />
              </>
            )}
          </Stack>
        );
      }}
    </Loaded>
  );
}
