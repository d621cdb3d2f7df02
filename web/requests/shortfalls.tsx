import { Alert, Group } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { kindAndType } from '../language/resources';
import { Action } from '../parts/action';
import { useNow } from '../parts/now';
import { PRIORITY } from './raising';

const SHORTFALLS = graphql(`
  query Shortfalls($id: ID!) {
    incident(id: $id) {
      liveIcs209 {
        criticalNeeds {
          kind
          type
          quantity
          requested
        }
      }
      operationalPeriods {
        id
        number
        to
      }
    }
  }
`);
const REQUEST = graphql(`
  mutation RequestShortfalls($periodId: ID!, $priority: Priority) {
    requestShortfalls(periodId: $periodId, priority: $priority) {
      number
    }
  }
`);

const TITLE = { en: 'Planned on the ICS 215, and not requested', id: 'Direncanakan pada ICS 215, belum diminta' };
const NONE = {
  en: 'That period lacks nothing that has not been requested.',
  id: 'Semua kekurangan periode itu sudah diminta.',
};

/** What the plan lacks and nobody has asked for, if anything. */
export function Shortfalls(): ReactNode {
  const { id, may } = useIncident();
  const { say, number } = useLanguage();
  const now = useNow();
  const found = useGraph(SHORTFALLS, { id }).data?.incident;
  const lacking = found?.liveIcs209?.criticalNeeds?.filter(({ requested }) => !requested) ?? [];
  if (lacking.length === 0) return null;

  // The last period's work stands until there is another.
  const periods = (found?.operationalPeriods ?? [])
    .filter(({ to }, index, all) => Date.parse(to) > now || index === all.length - 1)
    .map((period) => ({ value: period.id, label: String(period.number) }));
  return (
    <Alert color="yellow" role="status" title={say(TITLE)} p="xs">
      <Group justify="space-between" gap="xs">
        {lacking.map((need) => `${number(need.quantity)} × ${kindAndType(need)}`).join('; ')}
        {may(['OPERATIONS_SECTION_CHIEF', 'RESOURCES_UNIT_LEADER', 'SUPPLY_UNIT_LEADER']) && (
          <Action
            words={{ en: 'Request the shortfalls', id: 'Minta kekurangannya' }}
            operation={REQUEST}
            fields={[
              {
                name: 'periodId',
                label: { en: 'Operational period', id: 'Periode operasi' },
                kind: 'choice',
                required: true,
                options: periods,
              },
              PRIORITY,
            ]}
            initial={{ periodId: periods.at(-1)?.value, priority: 'ROUTINE' }}
            variables={(typed: { periodId: string; priority: Named<'Priority'> }) => typed}
            onDone={({ requestShortfalls }) => {
              const raised = requestShortfalls.map((request) => request.number).join(', ');
              notifications.show({
                message: say(raised ? { en: `Raised ${raised}.`, id: `${raised} diajukan.` } : NONE),
              });
            }}
          />
        )}
      </Group>
    </Alert>
  );
}
