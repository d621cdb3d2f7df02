import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRegionName } from '../fields/region-input';
import { graphql, type ResultOf } from '../hub/graphql';
import { causeOf, CAUSES } from '../language/hazards';
import { useLanguage } from '../language/language';
import { Detail } from '../parts/detail';
import { IncidentLink } from '../parts/incident-link';

export const CANDIDATE = graphql('fragment Candidate on Incident { id name number hazard oilSpill region exercise }');

/** An incident that a center may rank. */
export type Candidate = ResultOf<typeof CANDIDATE>;

export function CandidateLine({ incident }: { incident: Candidate }): ReactNode {
  const { say } = useLanguage();
  const region = useRegionName(incident.region ?? '');
  return (
    <div className="grow">
      <Text size="sm" component="div">
        <IncidentLink {...incident} />
      </Text>
      <Detail parts={[incident.number, say(CAUSES[causeOf(incident)]), region]} />
    </div>
  );
}
