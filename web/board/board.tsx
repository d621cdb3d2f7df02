import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { HAZARDS } from '../language/hazards';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Screen } from '../parts/panel';

const INCIDENTS = graphql(`
  query Board($after: String) {
    incidents(after: $after) {
      nodes {
        id
        name
        hazard
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

export default function Board(): ReactNode {
  const { say } = useLanguage();
  const pages = usePages(INCIDENTS, {}, ({ incidents }) => incidents);
  return (
    <Screen title={say({ en: 'Board', id: 'Papan' })}>
      <Paged pages={pages} empty={{ en: 'There is no incident to show.', id: 'Tidak ada insiden.' }}>
        {(rows) => (
          <Listing
            rows={rows}
            keyOf={({ id }) => id}
            columns={[
              {
                label: WORDS.name,
                cell: ({ id, name }) => (
                  <Anchor component={Link} href={`/incidents/${id}`}>
                    {name}
                  </Anchor>
                ),
              },
              { label: { en: 'Hazard', id: 'Jenis bencana' }, cell: ({ hazard }) => say(HAZARDS[hazard]) },
            ]}
          />
        )}
      </Paged>
    </Screen>
  );
}
