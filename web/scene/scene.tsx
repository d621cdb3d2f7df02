import type { ReactNode } from 'react';
import type { Place } from '../frame/places';
import type { OpenIncident } from '../incident/context';
import { TabPages } from '../incident/pages';
import { DeploymentPage } from './deployment-page';
import { Departures } from './departures';
import { Facilities } from './facilities';
import { Rack } from './rack';
import { Teams } from './teams';

const NAME = { en: 'Pages of resources', id: 'Halaman sumber daya' };

const PAGES: readonly Place<OpenIncident>[] = [
  { path: '/', title: { en: 'T-cards', id: 'Kartu T' }, Screen: Rack },
  { path: '/teams', title: { en: 'Teams', id: 'Tim' }, Screen: Teams },
  { path: '/departures', title: { en: 'Demobilization', id: 'Demobilisasi' }, Screen: Departures },
  { path: '/facilities', title: { en: 'Facilities', id: 'Fasilitas' }, Screen: Facilities },
  { path: '/:deploymentId', Screen: DeploymentPage },
];

export default function Scene(): ReactNode {
  return <TabPages name={NAME} places={PAGES} />;
}
