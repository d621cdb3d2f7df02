import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { PlanPdfs } from '../forms/downloads';
import { RevisionLink } from '../forms/revision';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useLanguage } from '../language/language';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import type { Period } from './periods';

const PLAN = graphql(
  'query ApprovedPlan($id: ID!) { operationalPeriod(id: $id) { signedIaps(first: 1) { nodes { id revision state } } } }',
);

const TITLE = { en: 'The approved plan', id: 'Rencana yang ditetapkan' };
const NOT_YET = {
  en: 'This period’s plan has not been approved yet. It will be here once it is.',
  id: 'Rencana periode ini belum ditetapkan. Rencana akan muncul di sini setelah ditetapkan.',
};

/** What a partner gets of a period's planning. */
export function ApprovedPlan({ period }: { period: Period }): ReactNode {
  const { say } = useLanguage();
  return (
    <Panel title={say(TITLE)}>
      <Loaded reading={useGraph(PLAN, { id: period.id })}>
        {({ operationalPeriod }) => {
          const { id, revision, state } = operationalPeriod?.signedIaps?.nodes[0] ?? {};
          if (!id || !revision || !state) return <Empty words={NOT_YET} />;
          return (
            <Group gap="xs">
              <RevisionLink {...{ id, revision, state }} />
              <PlanPdfs of={`periods/${period.id}`} />
            </Group>
          );
        }}
      </Loaded>
    </Panel>
  );
}
