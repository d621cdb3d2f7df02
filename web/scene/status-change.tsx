import type { ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { optionsOf, toInput, type Field, type InputProps, type Values } from '../fields/field';
import { FieldsInput } from '../fields/fields-input';
import { NOW_IF_EMPTY, useTimed } from '../fields/timed';
import { graphql, type Named } from '../hub/graphql';
import { useDivisionNames } from '../incident/divisions';
import { DEPLOYMENT_STATUSES } from '../language/resources';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import type { Card } from './card';
import { useRoster } from './roster';
import { OUT_OF_SERVICE_REASONS, SCENE } from './words';

const CHANGE = graphql(
  'mutation ChangeStatus($id: ID!, $input: StatusChangeInput!) { changeResourceStatus(deploymentId: $id, input: $input) { id } }',
);
const CHANGE_TEAM = graphql(
  'mutation ChangeTeamStatus($id: ID!, $input: StatusChangeInput!) { changeTeamStatus(teamId: $id, input: $input) { id } }',
);

const CHANGE_STATUS = { en: 'Change status', id: 'Ubah status' };
const STATUSES = ['AVAILABLE', 'ASSIGNED', 'OUT_OF_SERVICE'] as const;

/** Each status asks for its own things. */
function fieldsFor(status: unknown, places: readonly string[] = []): Field[] {
  const options = STATUSES.map((value) => ({ value, label: DEPLOYMENT_STATUSES[value].words }));
  const where = places.map((place) => ({ value: place, label: place }));
  const outOfService: Field[] = [
    { name: 'reason', label: WORDS.reason, kind: 'choice', required: true, options: optionsOf(OUT_OF_SERVICE_REASONS) },
    { name: 'backInServiceAt', label: SCENE.backAt, kind: 'instant', required: true },
  ];
  return [
    { name: 'status', label: WORDS.status, kind: 'choice', required: true, options },
    ...(status === 'ASSIGNED'
      ? [{ name: 'assignment', label: SCENE.assignment, kind: 'line', required: true, options: where }]
      : []),
    ...(status === 'OUT_OF_SERVICE' ? outOfService : []),
    { name: 'at', label: SCENE.since, kind: 'instant', hint: NOW_IF_EMPTY },
  ];
}

function StatusInput({ value, onChange }: InputProps): ReactNode {
  const places = [...useDivisionNames(), ...(useRoster().data ?? []).flatMap(({ assignment }) => assignment ?? [])];
  const values = value as Values;
  return <FieldsInput fields={fieldsFor(values.status, places)} values={values} onChange={onChange} />;
}

const FIELDS: readonly Field[] = [{ name: 'change', label: WORDS.status, kind: 'shape', Input: StatusInput }];

function useInput(): (typed: { change: Values }) => Named<'StatusChangeInput'> {
  const timed = useTimed();
  return ({ change }) => {
    const input = toInput(fieldsFor(change.status), change) as Named<'StatusChangeInput'>;
    return { ...input, at: timed(input.at) };
  };
}

const usualAfter = (status: Card['status'] | undefined): Values => ({
  change: { status: status === 'AVAILABLE' ? 'ASSIGNED' : 'AVAILABLE' },
});

export interface MoveProps {
  readonly card: Card;
  readonly button?: ButtonProps;
  readonly onDone?: () => void;
}

export function ChangeStatus({ card: { id, status, statusSince, resource }, ...rest }: MoveProps): ReactNode {
  const inputOf = useInput();
  return (
    <Action
      {...rest}
      words={CHANGE_STATUS}
      confirm={{ en: resource.name, id: resource.name }}
      operation={CHANGE}
      fields={FIELDS}
      initial={usualAfter(status)}
      draft={`status.${id}.${statusSince}`}
      variables={(typed: { change: Values }) => ({ id, input: inputOf(typed) })}
    />
  );
}

export function ChangeTeamStatus({ id, members }: { id: string; members: readonly Card[] }): ReactNode {
  const inputOf = useInput();
  return (
    <Action
      words={CHANGE_STATUS}
      confirm={{ en: 'Every member of the team changes with it.', id: 'Status semua anggota tim ikut berubah.' }}
      operation={CHANGE_TEAM}
      fields={FIELDS}
      initial={usualAfter(members[0]?.status)}
      draft={`status.${id}`}
      variables={(typed: { change: Values }) => ({ id, input: inputOf(typed) })}
    />
  );
}
