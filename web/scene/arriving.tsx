import type { ReactNode } from 'react';
import type { Field, Option } from '../fields/field';
import { CATEGORY, KIND, QUANTITY, TYPE } from '../fields/resource-fields';
import { useTimed } from '../fields/timed';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useHubAgencies } from '../incident/parties';
import { Action } from '../parts/action';
import { ARRIVAL, ARRIVED_AT } from './arrival-fields';
import { OfferedResourceInput, OwnResourceInput, type Chosen } from './resource-input';
import type { MoveProps } from './status-change';
import { SCENE } from './words';

const COMMIT = graphql(`
  mutation Commit($incidentId: ID!, $resourceId: ID!, $quantity: Int) {
    commitResource(incidentId: $incidentId, resourceId: $resourceId, quantity: $quantity) {
      id
    }
  }
`);
const CHECK_IN = graphql(`
  mutation CheckIn($id: ID!, $at: DateTime, $details: CheckInDetailsInput) {
    checkIn(deploymentId: $id, at: $at, details: $details) {
      id
    }
  }
`);
const UNANNOUNCED = graphql(`
  mutation CheckInUnannounced($incidentId: ID!, $input: UnannouncedArrivalInput!) {
    checkInUnannounced(incidentId: $incidentId, input: $input) {
      id
    }
  }
`);

const CHECK_IN_WORDS = { en: 'Check in', id: 'Lapor masuk' };

export function Commit(): ReactNode {
  const { id } = useIncident();
  return (
    <Action
      words={{ en: 'Commit a resource', id: 'Kerahkan sumber daya' }}
      confirm={{
        en: 'One of your agency’s listed resources is promised to this incident, and is en route until it checks in.',
        id: 'Sumber daya terdaftar milik instansi Anda dikerahkan ke insiden ini, dan berstatus dalam perjalanan sampai lapor masuk.',
      }}
      operation={COMMIT}
      fields={[
        { name: 'resource', label: SCENE.resource, kind: 'text', required: true, Input: OwnResourceInput },
        QUANTITY,
      ]}
      initial={{ quantity: 1 }}
      draft={`commit.${id}`}
      variables={({ resource, quantity }: { resource: Chosen | null; quantity: number | null }) => ({
        incidentId: id,
        resourceId: resource?.value ?? '',
        quantity,
      })}
    />
  );
}

export function CheckIn({ card: { id, resource }, ...rest }: MoveProps): ReactNode {
  const timed = useTimed();
  return (
    <Action
      {...rest}
      words={CHECK_IN_WORDS}
      confirm={{ en: resource.name, id: resource.name }}
      operation={CHECK_IN}
      fields={[ARRIVED_AT, ...ARRIVAL]}
      draft={`check-in.${id}`}
      variables={({ at, ...details }: Named<'CheckInDetailsInput'> & { at: string | null }) => ({
        id,
        at: timed(at),
        details,
      })}
    />
  );
}

// prettier-ignore
const unannouncedFields = (agencies: readonly Option[]): Field[] => [
  { name: 'description', label: { en: 'Describe it', id: 'Uraikan' }, kind: 'shape', fields: [
    { name: 'name', label: { en: 'Name or call sign', id: 'Nama atau tanda panggil' }, kind: 'line', required: true },
    KIND, TYPE, CATEGORY,
    { name: 'agencyId', label: { en: 'Its agency', id: 'Instansi pemilik' }, kind: 'choice', options: agencies },
    { name: 'organization', label: { en: 'Or an outside organization', id: 'Atau organisasi luar' }, kind: 'line' },
  ] },
  { name: 'listed', label: { en: 'Or choose one that is listed', id: 'Atau pilih yang sudah terdaftar' }, kind: 'text', Input: OfferedResourceInput },
  QUANTITY,
  ARRIVED_AT,
  ...ARRIVAL,
];

type Unannounced = Named<'CheckInDetailsInput'> &
  Pick<Named<'UnannouncedArrivalInput'>, 'description' | 'quantity' | 'at'> & { listed: Chosen | null };

export function CheckInUnannounced(): ReactNode {
  const timed = useTimed();
  const { id } = useIncident();
  return (
    <Action
      words={{ en: 'Unannounced arrival', id: 'Kedatangan tanpa pemberitahuan' }}
      submit={CHECK_IN_WORDS}
      operation={UNANNOUNCED}
      fields={unannouncedFields(useHubAgencies())}
      initial={{ quantity: 1 }}
      draft={`unannounced.${id}`}
      variables={({ listed, description, quantity, at, ...details }: Unannounced) => ({
        incidentId: id,
        input: { resourceId: listed?.value, description, quantity, at: timed(at), details },
      })}
    />
  );
}
