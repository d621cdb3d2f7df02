import { lazy } from 'react';
import type { Place } from '../frame/places';
import type { OpenIncident } from './context';

// prettier-ignore
export const SECTIONS: readonly Place<OpenIncident>[] = [
  { path: '/', title: { en: 'Status', id: 'Status' }, Screen: lazy(() => import('../status/status')) },
  { path: '/report/:reportId', Screen: lazy(() => import('../status/status')) },
  { path: '/situation', title: { en: 'Situation', id: 'Situasi' }, Screen: lazy(() => import('../situation/situation')), offered: ({ takesPart }) => takesPart },
  { path: '/reports', title: { en: 'Reports', id: 'Laporan' }, Screen: lazy(() => import('../reports/reports')), offered: ({ inCommand }) => inCommand },
  { path: '/plan', title: { en: 'Plan', id: 'Rencana' }, Screen: lazy(() => import('../plan/plan')), offered: ({ takesPart }) => takesPart },
  { path: '/forms', title: { en: 'Forms', id: 'Formulir' }, Screen: lazy(() => import('../forms/forms')), offered: ({ takesPart }) => takesPart },
  { path: '/organization', title: { en: 'Organization', id: 'Organisasi' }, Screen: lazy(() => import('../organization/organization')) },
  { path: '/timeline', title: { en: 'Timeline', id: 'Kronologi' }, Screen: lazy(() => import('../timeline/timeline')) },
];
