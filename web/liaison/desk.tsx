import type { ReactNode } from 'react';
import type { Place } from '../frame/places';
import { CurrentPlace, Tabs } from '../frame/tabs';
import { graphql } from '../hub/graphql';
import { useRefreshedBy } from '../hub/refreshing';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { Screen } from '../parts/panel';
import { Allocations } from './allocations';
import { Finder } from './finder';
import { Orders } from './orders';
import { OwnResources } from './own-resources';

const TITLE = { en: 'Liaison’s desk', id: 'Meja penghubung' };

const AVAILABILITY = graphql('subscription Availability { resourceAvailability { id } }');

function Asked(): ReactNode {
  return (
    <>
      <Orders />
      <Allocations part="OWNER" />
    </>
  );
}

const PARTS: readonly Place<null>[] = [
  { path: '/', title: { en: 'Asked of us', id: 'Permintaan masuk' }, Screen: Asked },
  { path: '/own', title: { en: 'Our resources', id: 'Sumber daya kami' }, Screen: OwnResources },
  { path: '/find', title: { en: 'Find', id: 'Cari' }, Screen: Finder },
];

export default function Desk(): ReactNode {
  const { say } = useLanguage();
  useRefreshedBy(AVAILABILITY, {});
  return (
    <Screen title={say(TITLE)} note={useViewer().agency.name}>
      <Tabs name={say(TITLE)} places={PARTS} context={null} />
      <CurrentPlace places={PARTS} context={null} />
    </Screen>
  );
}
