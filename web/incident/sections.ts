import { lazy } from 'react';
import type { Place } from '../frame/places';
import type { OpenIncident } from './context';

// prettier-ignore
export const SECTIONS: readonly Place<OpenIncident>[] = [
  { path: '/plan', title: { en: 'Plan', id: 'Rencana' }, Screen: lazy(() => import('../plan/plan')), offered: ({ takesPart }) => takesPart },
  { path: '/forms', title: { en: 'Forms', id: 'Formulir' }, Screen: lazy(() => import('../forms/forms')), offered: ({ takesPart }) => takesPart },
];
