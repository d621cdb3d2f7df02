import type { ReactNode } from 'react';
import type { InputProps, Values } from '../fields/field';
import { LeafInput } from '../fields/leaf-inputs';
import { KIND } from '../fields/resource-fields';
import { columnsOf, type FormField } from '../forms/blocks';
import type { Form } from '../forms/declaration';
import type { Work } from './worksheet-query';

const NEW_NAME = { en: 'A new name sets one up.', id: 'Nama baru membentuk satuan baru.' };
const COUNTED = { en: 'Empty: counted from those assigned.', id: 'Jika kosong, dihitung dari yang ditugaskan.' };

function ObjectiveInput({ field, value, onChange }: InputProps): ReactNode {
  return (
    <LeafInput
      field={{ ...field, kind: 'choice' }}
      value={typeof value === 'number' ? String(value) : ''}
      onChange={(chosen) => onChange(chosen ? Number(chosen) : null)}
    />
  );
}

/** How each of the form's columns differs when it is asked for. */
const REQUIREMENT: Record<string, Partial<FormField>> = {
  kind: { options: KIND.options },
  type: {},
  required: { kind: 'count' },
  have: { kind: 'count', required: false, hint: COUNTED },
  category: { hidden: false, label: { en: 'Category', id: 'Kategori' } },
  formation: { hidden: false, required: false, label: { en: 'Counted as', id: 'Dihitung sebagai' } },
  unitCost: { hidden: false, label: { en: 'Cost of one', id: 'Harga satuan' } },
};

function amended(form: Form, type: string, changes: Record<string, Partial<FormField>>): FormField[] {
  return columnsOf(form, type, Object.keys(changes)).map((column) => ({ ...column, ...changes[column.name] }));
}

interface Choices {
  readonly divisions: readonly string[];
  readonly objectives: readonly { readonly number: number; readonly objective: string }[];
}

/** What a planner says of a piece of work: the ICS 215's own columns. */
export function workFields(ics215: Form, { divisions, objectives }: Choices): FormField[] {
  const item = columnsOf(ics215, 'WorkAssignment', ['requirements'])[0]?.item;
  return amended(ics215, 'WorkAssignment', {
    division: { hint: NEW_NAME, options: divisions.map((name) => ({ value: name, label: name })) },
    objectiveNumber: {
      Input: ObjectiveInput,
      options: objectives.map(({ number, objective }) => ({ value: String(number), label: `${number}. ${objective}` })),
    },
    task: {},
    requirements: { item: item && { ...item, fields: amended(ics215, 'Requirement', REQUIREMENT) } },
    reportingLocation: {},
    arriveBy: { required: false },
    specialInstructions: {},
    specialEquipment: {},
    overhead: {},
  });
}

/** As it was typed. A `have` that the hub counted must not come back as one that was stated. */
export function asTyped(work: Work): Values {
  return {
    ...work,
    requirements: work.requirements.map((line) => ({ ...line, have: line.haveStated ? line.have : null })),
  };
}
