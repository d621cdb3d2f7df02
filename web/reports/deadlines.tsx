import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { useGraph, useLive } from '../hub/reading';
import { usePacedRefetch } from '../hub/refreshing';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { Loaded } from '../parts/loaded';
import { useNow } from '../parts/now';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { reportName } from './report';

const DEADLINES = graphql(`
  query ReportsDue($id: ID!) {
    incident(id: $id) {
      reportDeadlines {
        id
        state
        reason
        dueAt
        reportNumber
        center {
          name
        }
      }
    }
  }
`);
const CHANGED = graphql('subscription ReportDue($id: ID!) { reportDeadlineChanged(incidentId: $id) { id } }');

const TITLE = { en: 'What is due', id: 'Tenggat laporan' };
const NONE = {
  en: 'No center has set a time for the next report.',
  id: 'Tidak ada pusdalops yang menetapkan tenggat laporan berikutnya.',
};

const STATES = {
  NOT_REQUIRED: { tone: 'plain', words: { en: 'Not required', id: 'Tidak diwajibkan' } },
  UPCOMING: { tone: 'waiting', words: { en: 'Coming up', id: 'Akan datang' } },
  DUE: { tone: 'caution', words: { en: 'Due', id: 'Jatuh tempo' } },
  OVERDUE: { tone: 'bad', words: { en: 'Overdue', id: 'Terlambat' } },
} as const;

const REASONS: Record<Named<'ReportDeadlineReason'>, Label> = {
  CASUALTY: { en: 'there is a casualty', id: 'ada korban' },
  DAILY: { en: 'the daily report', id: 'laporan harian' },
  END_OF_PERIOD: { en: 'the end of the period', id: 'akhir periode' },
  HOURS_OPEN: { en: 'how long it has been open', id: 'lamanya insiden berlangsung' },
  RESOURCES_COMMITTED: { en: 'the resources committed', id: 'jumlah sumber daya yang dikerahkan' },
};

export function Deadlines(): ReactNode {
  const { say, time, since } = useLanguage();
  const { id, timeZone } = useIncident();
  const now = useNow();
  const reading = useGraph(DEADLINES, { id });
  useLive(CHANGED, id, () => ({ id }), usePacedRefetch(reading));
  return (
    <Panel title={say(TITLE)}>
      <Loaded reading={reading}>
        {({ incident }) =>
          incident?.reportDeadlines?.length ? (
            incident.reportDeadlines.map(({ id: key, state, reason, dueAt, reportNumber, center }) => (
              <div key={key}>
                <Group gap={6}>
                  <Text size="sm" fw={600}>
                    {center?.name}
                  </Text>
                  <Tag {...STATES[state]} />
                </Group>
                {dueAt && (
                  <Text size="sm">
                    {say(reportName(reportNumber))} · {time(dueAt, timeZone)} ({since(dueAt, now)})
                    {reason && ` · ${say(REASONS[reason])}`}
                  </Text>
                )}
              </div>
            ))
          ) : (
            <Text size="sm" c="dimmed">
              {say(NONE)}
            </Text>
          )
        }
      </Loaded>
    </Panel>
  );
}
