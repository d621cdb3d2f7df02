import { Anchor, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { optionsOf, type Field } from '../../fields/field';
import { KeptRegionInput } from '../../fields/kept-region-input';
import { graphql, type Named } from '../../hub/graphql';
import { useGraph } from '../../hub/reading';
import { useSession } from '../../hub/session';
import { HAZARDS } from '../../language/hazards';
import { useLanguage } from '../../language/language';
import { Action } from '../../parts/action';
import { Loaded } from '../../parts/loaded';

const ALERT = graphql(`
  query AlertDetails($id: ID!) {
    alert(id: $id) {
      hazard
      status
      areaDescription
      description
      instruction
      sentAt
      expiresAt
      regions
      incidents {
        id
        name
      }
    }
  }
`);

const OPEN = graphql(`
  mutation OpenFromAlert($alertId: ID!, $input: IncidentFromAlertInput) {
    openIncidentFromAlert(alertId: $alertId, input: $input) {
      id
    }
  }
`);

const RESPOND = { en: 'Open an incident from it', id: 'Buka insiden dari peringatan ini' };
const OPENED = { en: 'Opened from it:', id: 'Insiden yang dibuka:' };
const SENT = { en: 'Sent', id: 'Dikirim' };
const UNTIL = { en: 'holds until', id: 'berlaku hingga' };
const FOLLOWS = {
  real: {
    en: 'Your agency will lead it, with you in command. Check the region: it decides which centers follow. Without a name, it takes the warning’s.',
    id: 'Instansi Anda akan memimpin, dengan Anda sebagai komandan. Periksa wilayahnya, karena menentukan pusat yang memantau. Tanpa nama, nama diambil dari peringatan.',
  },
  drill: {
    en: 'This warning is not real, so the incident will be an exercise, with you in command.',
    id: 'Peringatan ini tidak nyata, jadi insidennya menjadi latihan, dengan Anda sebagai komandan.',
  },
};

// prettier-ignore
const FIELDS: readonly Field[] = [
  { name: 'name', kind: 'line', label: { en: 'Incident name', id: 'Nama insiden' } },
  { name: 'hazard', kind: 'choice', required: true, options: optionsOf(HAZARDS), label: { en: 'Hazard', id: 'Jenis bencana' } },
  { name: 'region', kind: 'line', Input: KeptRegionInput, label: { en: 'Region', id: 'Wilayah' } },
];

export default function Details({ id }: { id: string }): ReactNode {
  const { say, time } = useLanguage();
  const { viewer } = useSession();
  const [, navigate] = useLocation();
  return (
    <Loaded reading={useGraph(ALERT, { id })}>
      {({ alert }) =>
        alert && (
          <Stack gap={4} py={6} align="flex-start">
            <Text size="sm" className="prose">
              {[alert.areaDescription, alert.description, alert.instruction].filter(Boolean).join('\n\n')}
            </Text>
            <Text size="xs" c="dimmed">
              {say(SENT)} {time(alert.sentAt)}
              {alert.expiresAt && `, ${say(UNTIL)} ${time(alert.expiresAt)}`}
            </Text>
            {alert.incidents.map((incident) => (
              <Anchor key={incident.id} component={Link} href={`/incidents/${incident.id}`} size="sm">
                {say(OPENED)} {incident.name}
              </Anchor>
            ))}
            {viewer && !viewer.readOnly && !viewer.hubAdministrator && (
              <Action
                words={RESPOND}
                operation={OPEN}
                confirm={FOLLOWS[alert.status === 'ACTUAL' ? 'real' : 'drill']}
                fields={FIELDS}
                initial={{ hazard: alert.hazard, region: alert.regions[0] }}
                draft={`alert.${id}`}
                variables={(input: Named<'IncidentFromAlertInput'>) => ({
                  alertId: id,
                  // A region that is given replaces all of the warning's, so an unchanged one is left out.
                  input: { ...input, region: input.region === alert.regions[0] ? null : input.region },
                })}
                onDone={({ openIncidentFromAlert }) => navigate(`/incidents/${openIncidentFromAlert.id}`)}
              />
            )}
          </Stack>
        )
      }
    </Loaded>
  );
}
