import { Button, Group, Stack, Title } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useLanguage } from '../language/language';
import { Paged } from '../parts/loaded';
import { SearchBox } from '../parts/search-box';
import { CANDIDATE, CandidateLine, type Candidate } from './candidate';

const FOLLOWED = graphql(
  `
    query FollowedIncidents($search: String, $after: String) {
      incidents(involvement: FOLLOWING, filter: { closed: false, search: $search }, first: 15, after: $after) {
        nodes {
          ...Candidate
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [CANDIDATE],
);

const TITLE = { en: 'Not ranked', id: 'Belum diurutkan' };
const RANK = { en: 'Rank', id: 'Urutkan' };
const NONE = {
  en: 'There is no other open incident to rank here.',
  id: 'Tidak ada insiden terbuka lain untuk diurutkan di sini.',
};

interface Props {
  readonly ranked: readonly Candidate[];
  readonly onRank?: (incident: Candidate) => void;
}

export function Unranked({ ranked, onRank }: Props): ReactNode {
  const { say } = useLanguage();
  const heading = useRef<HTMLHeadingElement>(null);
  const [search, setSearch] = useState<string | null>(null);
  const pages = usePages(FOLLOWED, { search }, (result) => result.incidents);
  const data = pages.data?.filter(({ id }) => !ranked.some((each) => each.id === id));
  return (
    <Stack gap={6}>
      <Group justify="space-between" gap="xs">
        <Title ref={heading} tabIndex={-1} order={3}>
          {say(TITLE)}
        </Title>
        <SearchBox onSearch={setSearch} />
      </Group>
      <Paged pages={{ ...pages, data }} empty={NONE}>
        {(incidents) =>
          incidents.map((incident) => (
            <Group key={incident.id} gap="xs" wrap="nowrap">
              <CandidateLine incident={incident} />
              {onRank && (
                <Button
                  variant="default"
                  aria-label={`${say(RANK)}: ${incident.name}`}
                  onClick={() => {
                    onRank(incident);
                    // The button goes with its row, and would take the keyboard's place on the page with it.
                    heading.current?.focus();
                  }}
                >
                  {say(RANK)}
                </Button>
              )}
            </Group>
          ))
        }
      </Paged>
    </Stack>
  );
}
