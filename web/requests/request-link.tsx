import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useIncident } from '../incident/context';

export function RequestLink({ id, children }: { id: string; children: string }): ReactNode {
  const incident = useIncident();
  return (
    <Anchor component={Link} href={`~/incidents/${incident.id}/requests/${id}`} inherit fw={600} underline="always">
      {children}
    </Anchor>
  );
}
