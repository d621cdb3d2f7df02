import { Alert, Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';

const PROGRESS = graphql(`
  query ReportingProgress($id: ID!) {
    incident(id: $id) {
      latestIcs209 {
        id
      }
      draftIcs209 {
        id
      }
      reportDeadlines {
        state
      }
    }
  }
`);

// prettier-ignore
const SAID = {
  first: { en: 'No report has been sent yet. Enter what you know, then prepare the first and approve it.', id: 'Belum ada laporan yang dikirim. Isi yang sudah diketahui, lalu susun laporan pertama dan setujui.' },
  due: { en: 'A center is waiting for the next report.', id: 'Ada pusdalops yang menunggu laporan berikutnya.' },
  waiting: { en: 'A draft is waiting for approval.', id: 'Ada draf yang menunggu persetujuan.' },
  enter: { en: 'Enter what you know', id: 'Isi yang sudah diketahui' },
  prepare: { en: 'Go to the next report', id: 'Ke laporan berikutnya' },
  review: { en: 'Review the draft', id: 'Tinjau draf' },
};

/** Leads whoever reports to what is wanted of them, if anything is. With `entering`, they are where facts are entered already. */
export function NextStep({ entering = false }: { entering?: boolean }): ReactNode {
  const { say } = useLanguage();
  const { id } = useIncident();
  const incident = useGraph(PROGRESS, { id }).data?.incident;
  if (!incident) return null;
  const { latestIcs209: latest, draftIcs209: draft, reportDeadlines } = incident;
  const due = reportDeadlines?.some(({ state }) => state === 'DUE' || state === 'OVERDUE');
  if (latest && !draft && !due) return null;
  return (
    <Alert p="xs" role="note">
      <Group gap="xs">
        {say(draft ? SAID.waiting : latest ? SAID.due : SAID.first)}
        {!draft && !entering && (
          <Button component={Link} href={`~/incidents/${id}/situation`}>
            {say(SAID.enter)}
          </Button>
        )}
        <Button variant="default" component={Link} href={`~/incidents/${id}/reports`}>
          {say(draft ? SAID.review : SAID.prepare)}
        </Button>
      </Group>
    </Alert>
  );
}
