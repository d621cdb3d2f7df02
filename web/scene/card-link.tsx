import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useIncident } from '../incident/context';

/** A resource's name, which leads to its card from any of the incident's screens. */
export function CardLink({ card }: { card: { id: string; resource: { name: string } } }): ReactNode {
  const { id } = useIncident();
  return (
    <Anchor component={Link} href={`~/incidents/${id}/resources/${card.id}`} inherit underline="always">
      {card.resource.name}
    </Anchor>
  );
}
