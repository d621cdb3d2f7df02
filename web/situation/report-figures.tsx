import type { ReactNode } from 'react';
import { optionsOf, type Field } from '../fields/field';
import { fieldsOf } from '../forms/blocks';
import type { Form } from '../forms/declaration';
import { graphql, type Named } from '../hub/graphql';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { Action } from '../parts/action';
import { labelsIn } from '../reports/report';
import { AREA, AS_OF, useCountedAt } from './counting';

const REPORT = graphql(`
  mutation ReportFigures($incidentId: ID!, $input: FiguresInput!) {
    reportFigures(incidentId: $incidentId, input: $input) {
      id
    }
  }
`);

export const GROUPS = {
  public: { en: 'The public', id: 'Warga' },
  responders: { en: 'Responders', id: 'Petugas' },
};

// prettier-ignore
const SAID = {
  title: { en: 'Report figures', id: 'Laporkan angka' },
  how: {
    en: 'Give running totals of people, not households. Enter 0 for nobody; a box left empty keeps its last figure, or stays unknown.',
    id: 'Isi jumlah kumulatif dalam jiwa, bukan KK. Isi 0 jika tidak ada; kotak yang kosong tetap memakai angka terakhir, atau tetap belum diketahui.',
  },
  source: { en: 'Who counted', id: 'Sumber data' },
  estimated: { en: 'Which of these are estimates', id: 'Angka di atas yang berupa perkiraan' },
  send: { en: 'Send the figures', id: 'Kirim angka' },
};

type Condition = Named<'Condition'>;

/** The paper form has these rows for the public only, and lets only these be estimates. */
const PUBLIC_ONLY = ['EVACUATED', 'IN_TEMPORARY_SHELTER'];
const ESTIMABLE = ['MISSING', 'EVACUATED', 'SHELTERING_IN_PLACE', 'IN_TEMPORARY_SHELTER', 'NEEDING_IMMUNIZATION'];

type Totals = Readonly<Record<string, number | null>> | null;

interface Typed extends Omit<Named<'FiguresInput'>, 'public' | 'responders'> {
  readonly public: Totals;
  readonly responders: Totals;
  readonly estimated: Condition[] | null;
}

function countsIn(totals: Totals, estimated: readonly string[] | null = null): Named<'CountInput'>[] {
  return Object.entries(totals ?? {}).flatMap(([condition, total]) =>
    total === null ? [] : [{ condition: condition as Condition, total, estimated: estimated?.includes(condition) }],
  );
}

/** A box for each row of blocks 31 and 32, which is quicker than building a list. */
function fieldsFor(form: Form): Field[] {
  const conditions = labelsIn(form, 'Condition');
  const boxes = Object.entries(conditions).map(([name, label]) => ({ name, label, kind: 'count' }));
  const estimable = optionsOf(conditions).filter(({ value }) => ESTIMABLE.includes(value));
  return [
    { name: 'source', kind: 'line', required: true, label: SAID.source },
    AREA,
    AS_OF,
    { name: 'public', kind: 'shape', label: GROUPS.public, fields: boxes },
    { name: 'estimated', kind: 'list', label: SAID.estimated, item: { kind: 'choice', options: estimable } },
    {
      name: 'responders',
      kind: 'shape',
      label: GROUPS.responders,
      fields: boxes.filter(({ name }) => !PUBLIC_ONLY.includes(name)),
    },
    ...fieldsOf(form).filter(({ name }) => name === 'structures'),
  ];
}

export function ReportFigures({ form }: { form: Form }): ReactNode {
  const { viewer } = useSession();
  const { id: incidentId } = useIncident();
  const countedAt = useCountedAt();
  return (
    <Action
      words={SAID.title}
      confirm={SAID.how}
      submit={SAID.send}
      fields={fieldsFor(form)}
      initial={{ source: viewer?.agency.name }}
      draft={`figures.${incidentId}`}
      operation={REPORT}
      variables={({ estimated, ...typed }: Typed) => ({
        incidentId,
        input: {
          ...typed,
          asOf: countedAt(typed.asOf),
          public: countsIn(typed.public, estimated),
          responders: countsIn(typed.responders),
        },
      })}
      button={{ variant: 'filled' }}
    />
  );
}
