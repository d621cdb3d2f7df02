import type { ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import type { Marked } from '../language/resources';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import type { Card } from './card';
import { isOnScene } from './roster';
import { SCENE } from './words';

const PROPERTY = graphql(`
  query Property($id: ID!, $after: String) {
    deployment(id: $id) {
      property(after: $after) {
        nodes {
          id
          tag
          description
          state
          note
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);
const ISSUE = graphql(
  'mutation IssueProperty($id: ID!, $input: PropertyInput!) { issueProperty(deploymentId: $id, input: $input) { id } }',
);
const RETURN = graphql(
  'mutation ReturnProperty($id: ID!, $damage: String) { returnProperty(id: $id, damage: $damage) { id } }',
);
const WRITE_OFF = graphql(
  'mutation WriteOff($id: ID!, $reason: String!) { writeOffProperty(id: $id, reason: $reason) { id } }',
);

const TITLE = { en: 'Accountable property', id: 'Barang pinjaman' };
const EMPTY = { en: 'Nothing has been issued to it.', id: 'Belum ada barang yang dipinjamkan.' };
const TAG = { en: 'Tag or serial number', id: 'Nomor label atau seri' };
const ITEM = { en: 'Item', id: 'Barang' };
const STATES: Record<Named<'PropertyState'>, Marked> = {
  OUT: { tone: 'waiting', words: { en: 'Out', id: 'Dipinjam' } },
  RETURNED: { tone: 'good', words: { en: 'Returned', id: 'Dikembalikan' } },
  RETURNED_DAMAGED: { tone: 'caution', words: { en: 'Returned damaged', id: 'Dikembalikan rusak' } },
  WRITTEN_OFF: { tone: 'plain', words: { en: 'Written off', id: 'Dihapuskan' } },
};
const KEEPERS = ['PROCUREMENT_UNIT_LEADER', 'SUPPLY_UNIT_LEADER'] as const;

function Settling({ id }: { id: string }): ReactNode {
  const { may } = useIncident();
  return (
    <>
      {may(KEEPERS, true) && (
        <Action
          words={{ en: 'Take back', id: 'Terima kembali' }}
          operation={RETURN}
          fields={[{ name: 'damage', label: { en: 'Damage, if any', id: 'Kerusakan, jika ada' }, kind: 'text' }]}
          variables={({ damage }: { damage: string | null }) => ({ id, damage })}
        />
      )}
      {may(['PROCUREMENT_UNIT_LEADER'], true) && (
        <Action
          words={{ en: 'Write off', id: 'Hapuskan' }}
          operation={WRITE_OFF}
          fields={REASON}
          variables={({ reason }: { reason: string }) => ({ id, reason })}
        />
      )}
    </>
  );
}

export function Property({ card }: { card: Card }): ReactNode {
  const { may } = useIncident();
  const { say } = useLanguage();
  const { id } = card;
  const issue = isOnScene(card) && may(KEEPERS) && (
    <Action
      words={{ en: 'Issue property', id: 'Pinjamkan barang' }}
      operation={ISSUE}
      fields={[
        { name: 'description', label: ITEM, kind: 'line', required: true },
        { name: 'tag', label: TAG, kind: 'line', required: true },
      ]}
      draft={`property.${id}`}
      variables={(input: Named<'PropertyInput'>) => ({ id, input })}
    />
  );
  return (
    <Panel title={say(TITLE)} actions={issue}>
      <Paged pages={usePages(PROPERTY, { id }, ({ deployment }) => deployment?.property)} empty={EMPTY}>
        {(issued) => (
          <Listing
            rows={issued}
            keyOf={(each) => each.id}
            columns={[
              { label: ITEM, cell: ({ description }) => description },
              { label: TAG, cell: ({ tag }) => tag },
              { label: WORDS.status, cell: ({ state }) => <Tag {...STATES[state]} /> },
              { label: SCENE.remarks, cell: ({ note }) => note },
            ]}
            actions={(each) => each.state === 'OUT' && <Settling id={each.id} />}
          />
        )}
      </Paged>
    </Panel>
  );
}
