import { Accordion, Anchor, Group, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Correct } from './correction';
import { Receipts } from './receipts';
import { reportName, useSeries } from './report';
import { StateTag } from './state-tag';

const TITLE = { en: 'Approved reports, and who has them', id: 'Laporan yang disetujui, dan penerimanya' };
const NONE = { en: 'No report has been approved yet.', id: 'Belum ada laporan yang disetujui.' };
const READ = { en: 'Read this report', id: 'Baca laporan ini' };

export function Sent(): ReactNode {
  const { say, time } = useLanguage();
  const { id: incidentId, timeZone } = useIncident();
  const series = useSeries();
  const [chosen, choose] = useState<string | null>();
  const opened = chosen === undefined ? series.data?.[0]?.id : chosen;
  return (
    <Panel title={say(TITLE)}>
      <Paged pages={series} empty={NONE}>
        {(reports) => (
          <Accordion
            value={opened ?? null}
            onChange={choose}
            chevronPosition="left"
            styles={{ label: { paddingBlock: 6 } }}
          >
            {reports.map(({ id, number, asOf, submittedAt, approval, ...report }) => (
              <Accordion.Item key={id} value={id}>
                <Accordion.Control px={0}>
                  <Group component="span" gap="xs">
                    <Text span size="sm" fw={600}>
                      {say(reportName(number))}
                    </Text>
                    <StateTag report={{ ...report, state: 'APPROVED' }} />
                    <Text span size="sm" c="dimmed">
                      {[time(submittedAt ?? asOf, timeZone), approval?.name].filter(Boolean).join(' · ')}
                    </Text>
                  </Group>
                </Accordion.Control>
                <Accordion.Panel>
                  {id === opened && <Receipts reportId={id} />}
                  <Group justify="space-between" gap="xs" mt="xs">
                    <Anchor component={Link} href={`~/incidents/${incidentId}/report/${id}`} size="sm">
                      {say(READ)}
                    </Anchor>
                    {id === opened && <Correct id={id} />}
                  </Group>
                </Accordion.Panel>
              </Accordion.Item>
            ))}
          </Accordion>
        )}
      </Paged>
    </Panel>
  );
}
