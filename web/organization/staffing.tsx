import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { graphql, type Named, type VariablesOf } from '../hub/graphql';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useAnswersForIt } from '../incident/lifecycle';
import { usePositions } from '../language/positions';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { PERSON } from './pickers';
import type { Holder } from './roster';

const ASSIGN = graphql(`
  mutation AssignPosition(
    $incidentId: ID!
    $memberId: ID!
    $position: Position!
    $unit: String
    $contact: String
    $trainee: Boolean
  ) {
    assignPosition(
      incidentId: $incidentId
      memberId: $memberId
      position: $position
      unit: $unit
      contact: $contact
      trainee: $trainee
    ) {
      id
    }
  }
`);
const VACATE = graphql(`
  mutation VacatePosition($incidentId: ID!, $memberId: ID!, $position: Position!) {
    vacatePosition(incidentId: $incidentId, memberId: $memberId, position: $position) {
      id
    }
  }
`);
const SET_CONTACT = graphql(`
  mutation SetPositionContact($incidentId: ID!, $memberId: ID!, $position: Position!, $contact: String) {
    setPositionContact(incidentId: $incidentId, memberId: $memberId, position: $position, contact: $contact) {
      id
    }
  }
`);

export const TRAINEE = { en: 'Trainee', id: 'Magang' };

// prettier-ignore
const SAID = {
  assign: { en: 'Assign a position', id: 'Isi jabatan' },
  fill: { en: 'Assign', id: 'Tunjuk' },
  relieves: { en: 'Whoever holds the position now is relieved, unless several may hold it or this is a trainee.', id: 'Pemegang jabatan saat ini digantikan, kecuali jabatan itu boleh dipegang beberapa orang atau ini pemagang.' },
  position: { en: 'Position', id: 'Jabatan' },
  vacate: { en: 'Vacate', id: 'Kosongkan' },
  contact: { en: 'Contact', id: 'Kontak' },
};

const CONTACT: Field = {
  name: 'contact',
  kind: 'line',
  label: { en: 'Phone or radio channel', id: 'Telepon atau kanal radio' },
};
const UNIT: Field = {
  name: 'unit',
  kind: 'line',
  label: { en: 'Branch, division or team, if any', id: 'Seksi, divisi, atau tim, jika ada' },
};
const SMALL = { size: 'compact-xs', variant: 'subtle', fz: 'xs', px: 4 } as const;

type Position = Named<'Position'>;

/** A position is filled, and emptied, from above. */
function useFills(): (position: Position, whenClosed?: boolean) => boolean {
  const { may } = useIncident();
  const { above } = usePositions();
  const answers = useAnswersForIt();
  return (position, whenClosed) => {
    const superior = above(position);
    return superior ? may([superior], whenClosed) : answers;
  };
}

/** Of one position; or without one, of any that the viewer may fill. */
export function Assign({ position }: { position?: Position }): ReactNode {
  const { id: incidentId } = useIncident();
  const fills = useFills();
  const options = usePositions().options.filter(({ value }) => fills(value) && (position ?? value) === value);
  if (options.length === 0) return null;
  return (
    <Action
      words={position ? SAID.fill : SAID.assign}
      submit={SAID.fill}
      confirm={position ? undefined : SAID.relieves}
      fields={[
        PERSON,
        { name: 'position', kind: 'choice', required: true, label: SAID.position, options },
        CONTACT,
        UNIT,
        { name: 'trainee', kind: 'yesNo', required: true, label: TRAINEE },
      ]}
      initial={{ position }}
      draft={`assignment.${incidentId}.${position ?? ''}`}
      operation={ASSIGN}
      variables={({ contact, ...typed }: Omit<VariablesOf<typeof ASSIGN>, 'incidentId'>) => ({
        incidentId,
        ...typed,
        contact: contact ?? undefined,
      })}
      button={position ? SMALL : { variant: 'filled' }}
    />
  );
}

/** `last` is the only commander, who can leave only by transferring command. */
export function HolderActions({ holder, last }: { holder: Holder; last: boolean }): ReactNode {
  const { viewer } = useSession();
  const { id: incidentId, mayContribute } = useIncident();
  const fills = useFills();
  const { member, position, contact } = holder;
  const seat = { incidentId, memberId: member.id, position };
  return (
    <Group gap={0} wrap="nowrap">
      {mayContribute && (fills(position) || viewer?.id === member.id) && (
        <Action
          words={SAID.contact}
          submit={WORDS.save}
          fields={[CONTACT]}
          initial={{ contact }}
          draft={`contact.${incidentId}.${position}.${member.id}`}
          operation={SET_CONTACT}
          variables={(typed: { contact: string | null }) => ({ ...seat, ...typed })}
          button={SMALL}
        />
      )}
      {!last && fills(position, true) && (
        <Action
          words={SAID.vacate}
          confirm={{
            en: `${member.name} leaves the position, and its duties fall to the one above.`,
            id: `${member.name} melepas jabatan ini, dan tugasnya beralih ke jabatan di atasnya.`,
          }}
          operation={VACATE}
          variables={() => seat}
          button={SMALL}
        />
      )}
    </Group>
  );
}
