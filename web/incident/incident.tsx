import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { TimeZoneContext } from '../fields/time-zone';
import { CurrentPlace, Tabs } from '../frame/tabs';
import type { ResultOf } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useSession } from '../hub/session';
import { causeOf, CAUSES } from '../language/hazards';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Empty, Loaded } from '../parts/loaded';
import { Screen } from '../parts/panel';
import { Tag } from '../parts/tag';
import { INCIDENT, IncidentContext, type OpenIncident } from './context';
import { useAccessChanges, useIncidentChanges } from './following';
import { ClosedNotice, DuplicatesNotice, RegionNotice } from './notices';
import { SECTIONS } from './sections';

const NOT_FOUND = {
  en: 'There is no such incident, or you may not see it. You may need to sign in.',
  id: 'Insiden ini tidak ada, atau Anda tidak berhak melihatnya. Anda mungkin perlu masuk.',
};
const SECTIONS_NAME = { en: 'Sections of the incident', id: 'Bagian insiden' };
const CLOSED = { en: 'Closed', id: 'Ditutup' };
const DUPLICATE = { en: 'Duplicate', id: 'Duplikat' };

function Opened({ found }: { found: NonNullable<ResultOf<typeof INCIDENT>['incident']> }): ReactNode {
  const { viewer } = useSession();
  const { say, time } = useLanguage();
  const { number, name, startedAt, timeZone, leadAgency, audience, closedAt } = found;
  const takesPart = audience === 'COMMAND' || audience === 'PARTNER';
  const incident: OpenIncident = {
    ...found,
    inCommand: audience === 'COMMAND',
    takesPart,
    mayContribute: takesPart && !closedAt && !viewer?.readOnly,
    may: (duties, whenClosed = false) =>
      (whenClosed || !closedAt) && duties.some((duty) => found.duties.includes(duty)),
  };
  useIncidentChanges(incident);
  const note = (
    <Group gap={6}>
      {[number, say(CAUSES[causeOf(found)]), time(startedAt, timeZone), leadAgency?.name].filter(Boolean).join(' · ')}
      {found.exercise && <Tag tone="caution" words={WORDS.exercise} />}
      {closedAt && <Tag words={found.duplicate ? DUPLICATE : CLOSED} />}
    </Group>
  );
  return (
    <IncidentContext.Provider value={incident}>
      <TimeZoneContext.Provider value={timeZone}>
        <Screen title={name} note={note}>
          <ClosedNotice />
          <DuplicatesNotice />
          <RegionNotice />
          <Tabs name={say(SECTIONS_NAME)} places={SECTIONS} context={incident} />
          <CurrentPlace places={SECTIONS} context={incident} />
        </Screen>
      </TimeZoneContext.Provider>
    </IncidentContext.Provider>
  );
}

export default function Incident(): ReactNode {
  const { incidentId: id = '' } = useParams<{ incidentId?: string }>();
  useAccessChanges(id);
  return (
    <Loaded reading={useGraph(INCIDENT, { id })}>
      {({ incident }) => (incident ? <Opened key={id} found={incident} /> : <Empty words={NOT_FOUND} />)}
    </Loaded>
  );
}
