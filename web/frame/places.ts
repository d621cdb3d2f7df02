import { lazy, type ComponentType } from 'react';
import { isCenter, type Viewer } from '../hub/session';
import type { Label } from '../language/language';

/** A screen under a path. Each is fetched when it is first opened, so the board does not pay for the rest. */
export interface Place<C> {
  readonly path: string;
  /** Without one it has no tab, and is reached by links. */
  readonly title?: Label;
  readonly Screen: ComponentType;
  /** Whether to offer it. The hub decides what anyone really gets. */
  readonly offered?: (context: C) => boolean;
}

// prettier-ignore
export const PLACES: readonly Place<Viewer | null>[] = [
  { path: '/', title: { en: 'Board', id: 'Papan' }, Screen: lazy(() => import('../board/board')) },
  { path: '/inbox', title: { en: 'Inbox', id: 'Kotak masuk' }, Screen: lazy(() => import('../inbox/inbox')), offered: (viewer) => viewer !== null && !viewer.hubAdministrator },
  { path: '/open', title: { en: 'Open an incident', id: 'Buka insiden' }, Screen: lazy(() => import('../opening/opening')), offered: (viewer) => viewer !== null && !viewer.readOnly && !viewer.hubAdministrator },
  { path: '/resources', title: { en: 'Resources', id: 'Sumber daya' }, Screen: lazy(() => import('../liaison/desk')), offered: (viewer) => viewer !== null && !viewer.hubAdministrator },
  { path: '/mac', title: { en: 'MAC group', id: 'Koordinasi' }, Screen: lazy(() => import('../mac/desk')), offered: isCenter },
  { path: '/admin', title: { en: 'Administration', id: 'Administrasi' }, Screen: lazy(() => import('../admin/administration')), offered: (viewer) => viewer?.administrator === true },
  { path: '/incidents/:incidentId', Screen: lazy(() => import('../incident/incident')) },
  { path: '/sign-in', Screen: lazy(() => import('../sign-in/sign-in')) },
  { path: '/welcome/:link', Screen: lazy(() => import('../sign-in/welcome')) },
  { path: '/account', Screen: lazy(() => import('../sign-in/account')), offered: (viewer) => viewer !== null },
  { path: '/setup', Screen: lazy(() => import('../sign-in/setup')), offered: (viewer) => viewer?.hubAdministrator === true && !viewer.readOnly },
];
