import { Paper } from '@mantine/core';
import { lazy, type ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { LazyBoundary } from '../parts/lazy-boundary';
import { Switcher } from '../parts/switcher';
import type { PaneProps } from './view';

const NAMES = {
  map: { en: 'Map', id: 'Peta' },
  regions: { en: 'By region', id: 'Per wilayah' },
  hazards: { en: 'By hazard', id: 'Per jenis' },
  trend: { en: 'Trend', id: 'Tren' },
};
type Name = keyof typeof NAMES;

/** Over a slow link, the list waits for none of them. */
const PANES = {
  map: lazy(() => import('./map/incident-map')),
  regions: lazy(() => import('./groups/regions')),
  hazards: lazy(() => import('./groups/hazards')),
  trend: lazy(() => import('./groups/trend')),
} satisfies Record<Name, unknown>;

/** The same incidents as a map, a table or a trend. */
export function Overview({ pane, ...props }: PaneProps & { readonly pane: string }): ReactNode {
  const { say } = useLanguage();
  const name = Object.hasOwn(NAMES, pane) ? (pane as Name) : 'map';
  const Pane = PANES[name];
  return (
    <Paper component="section" aria-label={say(NAMES[name])} withBorder className="board-overview">
      <Switcher choices={NAMES} value={name} onChange={(next) => props.narrow({ pane: next === 'map' ? '' : next })} />
      <div className={name === 'map' ? 'board-map' : 'board-groups'}>
        <LazyBoundary key={name}>
          <Pane {...props} />
        </LazyBoundary>
      </div>
    </Paper>
  );
}
