import type { ReactNode } from 'react';
import { KIND } from '../fields/resource-fields';
import { graphql } from '../hub/graphql';
import { useWholeList } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { DEPLOYMENT_STATUSES, FORMATIONS, kindAndType } from '../language/resources';
import { WORDS } from '../language/words';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { dotted } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { CARD } from './card';
import { CardLink } from './card-link';
import { TRACKERS } from './roster';
import { ChangeTeamStatus } from './status-change';
import { FormTeam, KeepTeam, ORGANIZERS, RemoveMember } from './team-actions';
import { SCENE } from './words';

const TEAMS = graphql(
  `
    query Teams($id: ID!, $after: String) {
      incident(id: $id) {
        teams(first: 20, after: $after) {
          nodes {
            id
            name
            formation
            leaderName
            contact
            disbandedAt
            members {
              ...Card
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [CARD],
);

const TITLE = { en: 'Strike teams and task forces', id: 'Tim sejenis dan satuan tugas' };
const NOTE = {
  en: 'A strike team is of one kind and type. A task force is any mix.',
  id: 'Tim sejenis terdiri atas satu jenis dan tipe. Satuan tugas boleh campuran.',
};
const EMPTY = {
  en: 'There is no team. One is formed from resources that have checked in.',
  id: 'Belum ada tim. Tim dibentuk dari sumber daya yang sudah lapor masuk.',
};

export function Teams(): ReactNode {
  const { id: incidentId, may } = useIncident();
  const { say, number } = useLanguage();
  const all = useWholeList(TEAMS, { id: incidentId }, ({ incident }) => incident?.teams);
  const organizes = may(ORGANIZERS);
  return (
    <Panel title={say(TITLE)} note={say(NOTE)} actions={organizes && <FormTeam />}>
      <Paged pages={{ ...all, data: all.data?.filter(({ disbandedAt }) => !disbandedAt) }} empty={EMPTY}>
        {(teams) =>
          teams.map(({ id, name, formation, leaderName, contact, members }) => (
            <Panel
              key={id}
              title={name}
              note={dotted(say(FORMATIONS[formation]), `${say(SCENE.leader)}: ${leaderName}`, contact)}
              actions={
                <>
                  {may(TRACKERS) && <ChangeTeamStatus id={id} members={members} />}
                  {organizes && <KeepTeam {...{ id, leaderName, contact }} />}
                </>
              }
            >
              <Listing
                rows={members}
                keyOf={(card) => card.id}
                columns={[
                  { label: SCENE.resource, cell: (card) => <CardLink card={card} /> },
                  { label: KIND.label, cell: (card) => `${number(card.quantity)} × ${kindAndType(card.resource)}` },
                  { label: WORDS.status, cell: ({ status }) => <Tag {...DEPLOYMENT_STATUSES[status]} /> },
                  { label: SCENE.assignment, cell: ({ assignment }) => assignment },
                ]}
                actions={organizes ? (card) => <RemoveMember id={id} member={card.id} /> : undefined}
              />
            </Panel>
          ))
        }
      </Paged>
    </Panel>
  );
}
