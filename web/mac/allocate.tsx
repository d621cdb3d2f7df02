import type { ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { incidentField } from '../fields/incident-input';
import { QUANTITY } from '../fields/resource-fields';
import { useResourceField } from '../fields/resource-input';
import { graphql, type Named } from '../hub/graphql';
import { Action, REASON } from '../parts/action';

const ALLOCATE = graphql(`
  mutation Allocate($incidentId: ID!, $input: AllocationInput!) {
    allocateResource(incidentId: $incidentId, input: $input) {
      id
    }
  }
`);

const INCIDENT = incidentField('FOLLOWING');

interface Props {
  /** Whichever of these is not given is asked for. */
  readonly incidentId?: string;
  readonly resourceId?: string;
  /** What is needed, and how many. */
  readonly kind?: string;
  readonly quantity?: number;
  readonly button?: ButtonProps;
}

export function Allocate({ incidentId, resourceId, kind, quantity = 1, button }: Props): ReactNode {
  const resource = useResourceField({ kind });
  return (
    <Action
      words={{ en: 'Allocate', id: 'Alokasikan' }}
      operation={ALLOCATE}
      fields={[
        { ...INCIDENT, hidden: incidentId !== undefined },
        { ...resource, hidden: resourceId !== undefined },
        { ...QUANTITY, required: true },
        ...REASON,
      ]}
      initial={{ incidentId, resourceId, quantity }}
      variables={({ incidentId: to, ...input }: Named<'AllocationInput'> & { incidentId: string }) => ({
        incidentId: to,
        input,
      })}
      draft={['allocation', incidentId, resourceId, kind].join('.')}
      button={button}
    />
  );
}
