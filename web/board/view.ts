import { useEffect, useState } from 'react';
import type { Named } from '../hub/graphql';
import { causedBy, CAUSES, type Cause } from '../language/hazards';

/** What the board is narrowed to. An empty text narrows nothing; without `state`, it shows what is open. */
export interface View {
  readonly search: string;
  readonly region: string;
  readonly hazard: string;
  readonly state: string;
  readonly kind: string;
  readonly unacknowledged: string;
  /** The first and last days on which they began, as 2026-01-31, by this device's clock. */
  readonly from: string;
  readonly to: string;
  /** What is beside the list: the map, unless it says otherwise. It narrows nothing. */
  readonly pane: string;
}

export const WHOLE = { search: '', region: '', hazard: '', state: '', kind: '', unacknowledged: '', from: '', to: '' };
const FILTERS = Object.keys(WHOLE) as (keyof typeof WHOLE)[];
const NAMES = [...FILTERS, 'pane'] as const;

export type Narrow = (change: Partial<View>) => void;

/** The arguments that the list, the totals and the map all take. */
export interface Selection {
  readonly filter: Named<'IncidentFilter'>;
  readonly unacknowledged: boolean;
}

export interface PaneProps {
  readonly selection: Selection;
  readonly narrow: Narrow;
}

export const isNarrowed = (view: View): boolean => FILTERS.some((name) => view[name] !== '');

/** A province is 1, a regency 2, a district 3. */
export const depthOf = (code: string): number => code.split('.').length - 1;
export const regionAt = (code: string, depth: number): string => code.split('.', depth + 1).join('.');
export const covers = (outer: string, inner: string | null | undefined): boolean =>
  `${inner ?? ''}.`.startsWith(`${outer}.`);

/** Null for what is no day, as a year is while it is being typed. */
function midnight(day: string, daysLater = 0): string | null {
  const moment = new Date(`${day}T00:00`);
  if (!/^2\d{3}-|^19[1-9]\d-/.test(day) || Number.isNaN(moment.getTime())) return null;
  moment.setDate(moment.getDate() + daysLater);
  return moment.toISOString();
}

export const isReversed = ({ from, to }: Pick<View, 'from' | 'to'>): boolean =>
  midnight(from) !== null && midnight(to) !== null && from > to;

export function selectionFor({ search, region, hazard, state, kind, unacknowledged, from, to }: View): Selection {
  // Days given the wrong way round still mean the time between them.
  const [first, last] = isReversed({ from, to }) ? [to, from] : [from, to];
  const cause = Object.hasOwn(CAUSES, hazard) ? causedBy(hazard as Cause) : null;
  return {
    filter: {
      search: search.trim() || null,
      region: region || null,
      hazards: cause && [cause.hazard],
      oilSpill: cause?.oilSpill ? true : null,
      closed: state === 'all' ? null : state === 'closed',
      exercise: kind === 'exercise' ? true : kind === 'real' ? false : null,
      startedFrom: midnight(first),
      startedBefore: midnight(last, 1),
    },
    unacknowledged: unacknowledged !== '',
  };
}

/** Incidents are opened for a regency and counted by district. So the list and map of a district are its regency's. */
export function incidentsBehind({ filter, unacknowledged }: Selection): Selection {
  const region = filter.region?.startsWith('ID.') ? regionAt(filter.region, 2) : filter.region;
  return { filter: { ...filter, region }, unacknowledged };
}

/** Dates alone bring in closed incidents, as they do when typed. So beside dates, the address must spell out "open". */
const OPEN = 'open';

function viewInAddress(): View {
  const given = new URLSearchParams(window.location.search);
  const view = { ...WHOLE, pane: '', ...Object.fromEntries(NAMES.map((name) => [name, given.get(name) ?? ''])) };
  if (view.state === OPEN) return { ...view, state: '' };
  return !view.state && (view.from || view.to) ? { ...view, state: 'all' } : view;
}

/** It lives in the address's query, so a wall display comes back to it, and so does a return from an incident. */
export function useView(): [View, Narrow] {
  const [view, setView] = useState(viewInAddress);
  useEffect(() => {
    const address = new URL(window.location.href);
    for (const name of NAMES) {
      if (view[name]) address.searchParams.set(name, view[name]);
      else address.searchParams.delete(name);
    }
    if (!view.state && (view.from || view.to)) address.searchParams.set('state', OPEN);
    window.history.replaceState(window.history.state, '', address);
  }, [view]);
  return [view, (change) => setView((last) => ({ ...last, ...change }))];
}
