import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { changesIn, type Field } from '../fields/field';
import { KeptRegionInput } from '../fields/kept-region-input';
import { useRegionName } from '../fields/region-input';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { useWholeList, type Reading } from '../hub/reading';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Listing, type Column } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';

const AGENCIES = graphql(`
  query AdministeredAgencies($after: String) {
    agencies(first: 100, after: $after) {
      nodes {
        id
        code
        name
        jurisdiction
        regionWarnings {
          message
          wording {
            en
            id
          }
        }
        plansByPolicy
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);
const CREATE = graphql('mutation AddAgency($input: AgencyInput!) { createAgency(input: $input) { id } }');
const UPDATE = graphql(
  'mutation EditAgency($id: ID!, $input: AgencyEditInput!) { updateAgency(id: $id, input: $input) { id } }',
);

type Agency = ResultOf<typeof AGENCIES>['agencies']['nodes'][number];

// prettier-ignore
const SAYS = {
  title: { en: 'Agencies', id: 'Instansi' },
  note: { en: 'An agency with a jurisdiction is a center: it gets the approved reports of every incident there.', id: 'Instansi yang memiliki wilayah kewenangan adalah pusdalops: ia menerima laporan yang disetujui dari setiap insiden di sana.' },
  none: { en: 'There is no agency yet. Add one, then add its members.', id: 'Belum ada instansi. Tambahkan instansi, lalu anggotanya.' },
  add: { en: 'Add an agency', id: 'Tambah instansi' },
  code: { en: 'Code', id: 'Kode' },
  jurisdiction: { en: 'Jurisdiction', id: 'Wilayah kewenangan' },
  plans: { en: 'Written plan every period', id: 'Rencana tertulis tiap periode' },
};

const NAME: Field = { name: 'name', kind: 'line', required: true, label: WORDS.name };
const CODE: Field = {
  name: 'code',
  kind: 'line',
  required: true,
  label: SAYS.code,
  hint: { en: 'Such as BPBD-DIY. It cannot be changed.', id: 'Misalnya BPBD-DIY. Tidak dapat diubah.' },
};
const DETAILS: readonly Field[] = [
  { name: 'jurisdiction', kind: 'list', item: { kind: 'line', Input: KeptRegionInput }, label: SAYS.jurisdiction },
  { name: 'plansByPolicy', kind: 'yesNo', required: true, label: SAYS.plans },
];
const EDITED = [NAME, ...DETAILS];

export function useAgencies(): Reading<Agency[]> {
  return useWholeList(AGENCIES, {}, (result) => result.agencies);
}

const Region = ({ code }: { code: string }): ReactNode => <Tag words={useRegionName(code)} />;

function edit(agency: Agency): ReactNode {
  return (
    <Action
      words={WORDS.edit}
      operation={UPDATE}
      fields={EDITED}
      initial={agency}
      variables={(input: Named<'AgencyEditInput'>) => ({ id: agency.id, input: changesIn(input, EDITED, agency) })}
      draft={`agency.${agency.id}`}
      submit={WORDS.save}
    />
  );
}

export function Agencies(): ReactNode {
  const { say } = useLanguage();
  const { readOnly } = useViewer();
  const columns: Column<Agency>[] = [
    { label: WORDS.name, cell: ({ name }) => name },
    { label: SAYS.code, cell: ({ code }) => code },
    {
      label: SAYS.jurisdiction,
      cell: ({ jurisdiction, regionWarnings }) =>
        jurisdiction.length > 0 && (
          <Group gap={4}>
            {jurisdiction.map((code) => (
              <Region key={code} code={code} />
            ))}
            {regionWarnings.map(({ message, wording }) => (
              <Text key={message} size="sm" fw={600} w="100%">
                {say(wording ?? { en: message, id: message })}
              </Text>
            ))}
          </Group>
        ),
    },
    { label: SAYS.plans, cell: ({ plansByPolicy }) => say(plansByPolicy ? WORDS.yes : WORDS.no) },
  ];
  const add = !readOnly && (
    <Action
      words={SAYS.add}
      operation={CREATE}
      fields={[NAME, CODE, ...DETAILS]}
      variables={(input: Named<'AgencyInput'>) => ({ input })}
      draft="agency.new"
      submit={WORDS.save}
      button={{ variant: 'filled' }}
    />
  );
  return (
    <Panel title={say(SAYS.title)} note={say(SAYS.note)} actions={add}>
      <Paged pages={useAgencies()} empty={SAYS.none}>
        {(rows) => (
          <Listing rows={rows} keyOf={({ id }) => id} columns={columns} actions={readOnly ? undefined : edit} />
        )}
      </Paged>
    </Panel>
  );
}
