import type { ReactNode } from 'react';
import { optionsOf } from '../fields/field';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Listing } from '../parts/listing';
import { Empty } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { AGENCY } from './pickers';
import type { Roster } from './roster';
import { ROLES } from './words';

const ADD = graphql(`
  mutation AddParticipant($incidentId: ID!, $agencyId: ID!, $role: ParticipantRole!) {
    addParticipant(incidentId: $incidentId, agencyId: $agencyId, role: $role) {
      id
    }
  }
`);
const REMOVE = graphql(`
  mutation RemoveParticipant($incidentId: ID!, $agencyId: ID!) {
    removeParticipant(incidentId: $incidentId, agencyId: $agencyId) {
      id
    }
  }
`);

// prettier-ignore
const SAID = {
  title: { en: 'Participating agencies', id: 'Instansi yang terlibat' },
  none: { en: 'The lead agency is working alone.', id: 'Instansi pemimpin bekerja sendiri.' },
  add: { en: 'Add an agency', id: 'Tambah instansi' },
  roles: {
    en: 'An assisting agency brings resources, and a cooperating one other help. One in unified command sees all that command sees. Adding an agency again changes its role.',
    id: 'Instansi pendukung membawa sumber daya, dan yang bekerja sama memberi bantuan lain. Instansi dalam komando terpadu melihat semua yang dilihat komando. Menambahkan instansi yang sama mengubah perannya.',
  },
  role: { en: 'Role', id: 'Peran' },
};

export function Participants({ participants }: { participants: NonNullable<Roster['participants']> }): ReactNode {
  const { say } = useLanguage();
  const { id: incidentId, may } = useIncident();
  const manages = (role: string, whenClosed?: boolean): boolean =>
    may([role === 'UNIFIED_COMMAND' ? 'INCIDENT_COMMANDER' : 'LIAISON_OFFICER'], whenClosed);
  const options = optionsOf(ROLES).filter(({ value }) => manages(value));
  const add = options.length > 0 && (
    <Action
      words={SAID.add}
      confirm={SAID.roles}
      submit={WORDS.add}
      fields={[AGENCY, { name: 'role', kind: 'choice', required: true, label: SAID.role, options }]}
      initial={{ role: 'ASSISTING' }}
      operation={ADD}
      variables={(typed: { agencyId: string; role: Named<'ParticipantRole'> }) => ({ incidentId, ...typed })}
    />
  );
  const remove = ({ role, agency }: (typeof participants)[number]): ReactNode =>
    manages(role, true) && (
      <Action
        words={WORDS.remove}
        confirm={{
          en: `${agency.name} leaves the incident, and its members lose their positions in it.`,
          id: `${agency.name} keluar dari insiden ini, dan anggotanya melepas jabatan di sini.`,
        }}
        operation={REMOVE}
        variables={() => ({ incidentId, agencyId: agency.id })}
      />
    );
  return (
    <Panel title={say(SAID.title)} actions={add}>
      {participants.length === 0 ? (
        <Empty words={SAID.none} />
      ) : (
        <Listing
          rows={participants}
          keyOf={({ agency }) => agency.id}
          columns={[
            { label: AGENCY.label, cell: ({ agency }) => agency.name },
            { label: SAID.role, cell: ({ role }) => say(ROLES[role]) },
          ]}
          actions={may(['LIAISON_OFFICER'], true) ? remove : undefined}
        />
      )}
    </Panel>
  );
}
