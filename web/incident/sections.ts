import { lazy } from 'react';
import type { Place } from '../frame/places';
import type { OpenIncident } from './context';

// prettier-ignore
export const SECTIONS: readonly Place<OpenIncident>[] = [
  { path: '/', title: { en: 'Status', id: 'Status' }, Screen: lazy(() => import('../status/status')) },
  { path: '/situation', title: { en: 'Situation', id: 'Situasi' }, Screen: lazy(() => import('../situation/situation')), offered: ({ takesPart }) => takesPart },
  { path: '/reports', title: { en: 'Reports', id: 'Laporan' }, Screen: lazy(() => import('../reports/reports')), offered: ({ inCommand }) => inCommand },
  { path: '/plan', title: { en: 'Plan', id: 'Rencana' }, Screen: lazy(() => import('../plan/plan')), offered: ({ takesPart }) => takesPart },
  { path: '/forms', title: { en: 'Forms', id: 'Formulir' }, Screen: lazy(() => import('../forms/forms')), offered: ({ takesPart }) => takesPart },
  { path: '/resources', title: { en: 'Resources', id: 'Sumber daya' }, Screen: lazy(() => import('../scene/scene')), offered: ({ takesPart }) => takesPart },
  { path: '/requests', title: { en: 'Requests', id: 'Permintaan' }, Screen: lazy(() => import('../requests/requests')), offered: ({ takesPart }) => takesPart },
  { path: '/messages', title: { en: 'Messages', id: 'Pesan' }, Screen: lazy(() => import('../messages/messages')), offered: ({ takesPart }) => takesPart },
  { path: '/funds', title: { en: 'Funds', id: 'Dana' }, Screen: lazy(() => import('../funds/finance')), offered: ({ takesPart }) => takesPart },
  { path: '/organization', title: { en: 'Organization', id: 'Organisasi' }, Screen: lazy(() => import('../organization/organization')) },
  { path: '/timeline', title: { en: 'Timeline', id: 'Kronologi' }, Screen: lazy(() => import('../timeline/timeline')) },
  { path: '/report/:reportId', Screen: lazy(() => import('../status/status')) },
];
