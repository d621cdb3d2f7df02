import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { useRefreshedBy } from '../hub/refreshing';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { Allocations } from '../liaison/allocations';
import { Screen } from '../parts/panel';
import { Allocate } from './allocate';
import { Needs } from './needs';
import { Ranking } from './ranking';

const TITLE = { en: 'MAC group', id: 'Koordinasi multiinstansi' };

const REPORTS = graphql('subscription NeedsReported { ics209Published { id } }');
const AVAILABILITY = graphql('subscription SupplyChanged { resourceAvailability { id } }');

export default function Desk(): ReactNode {
  const { say } = useLanguage();
  const { agency, readOnly } = useViewer();
  useRefreshedBy(REPORTS, {});
  useRefreshedBy(AVAILABILITY, {});
  return (
    <Screen title={say(TITLE)} note={agency.name}>
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm">
        <Ranking />
        <Needs />
      </SimpleGrid>
      <Allocations part="CENTER" actions={!readOnly && <Allocate />} />
    </Screen>
  );
}
