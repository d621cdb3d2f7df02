import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { WORDS } from '../language/words';
import { Tag } from './tag';

interface Props {
  /** Without one it is no link: an agency that lends a resource is told the name, and may see no more. */
  readonly id?: string;
  readonly name: string;
  readonly exercise?: boolean;
}

export function IncidentLink({ id, name, exercise }: Props): ReactNode {
  return (
    <>
      {id ? (
        <Anchor component={Link} href={`~/incidents/${id}`} inherit underline="always">
          {name}
        </Anchor>
      ) : (
        name
      )}
      {exercise && (
        <>
          {' '}
          <Tag tone="caution" words={WORDS.exercise} />
        </>
      )}
    </>
  );
}
