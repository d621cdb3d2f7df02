import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useLanguage } from '../language/language';
import { DEPLOYMENT_STATUSES } from '../language/resources';
import { WORDS } from '../language/words';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Moment } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { OUT_OF_SERVICE_REASONS, SCENE } from './words';

const CHANGES = graphql(`
  query StatusChanges($id: ID!, $after: String) {
    deployment(id: $id) {
      statusChanges(after: $after) {
        nodes {
          id
          at
          status
          assignment
          reason
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const TITLE = { en: 'Changes of status', id: 'Perubahan status' };
const EMPTY = {
  en: 'Its status has not changed since it checked in.',
  id: 'Statusnya belum berubah sejak lapor masuk.',
};
const WHERE_OR_WHY = { en: 'Where, or why', id: 'Tempat atau alasan' };

export function StatusHistory({ id }: { id: string }): ReactNode {
  const { say } = useLanguage();
  return (
    <Panel title={say(TITLE)}>
      <Paged pages={usePages(CHANGES, { id }, ({ deployment }) => deployment?.statusChanges)} empty={EMPTY}>
        {(changes) => (
          <Listing
            rows={changes}
            keyOf={(change) => change.id}
            columns={[
              { label: SCENE.since, cell: ({ at }) => <Moment at={at} /> },
              { label: WORDS.status, cell: ({ status }) => <Tag {...DEPLOYMENT_STATUSES[status]} /> },
              {
                label: WHERE_OR_WHY,
                cell: ({ assignment, reason }) => (reason ? say(OUT_OF_SERVICE_REASONS[reason]) : assignment),
              },
            ]}
          />
        )}
      </Paged>
    </Panel>
  );
}
