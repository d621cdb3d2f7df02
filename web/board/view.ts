import { useEffect, useState } from 'react';
import type { Named } from '../hub/graphql';
import { HAZARDS } from '../language/hazards';

/** What the board is narrowed to. An empty text narrows nothing; without `state`, it shows what is open. */
export interface View {
  readonly search: string;
  readonly region: string;
  readonly hazard: string;
  readonly state: string;
  readonly kind: string;
  readonly unacknowledged: string;
}

export const WHOLE: View = { search: '', region: '', hazard: '', state: '', kind: '', unacknowledged: '' };
const NAMES = Object.keys(WHOLE) as (keyof View)[];

export type Filter = Named<'IncidentFilter'>;
export type Narrow = (change: Partial<View>) => void;

export const isNarrowed = (view: View): boolean => NAMES.some((name) => view[name] !== '');

export function filterFor({ search, region, hazard, state, kind }: View): Filter {
  return {
    search: search.trim() || null,
    region: region || null,
    hazards: Object.hasOwn(HAZARDS, hazard) ? [hazard as Named<'Hazard'>] : null,
    closed: state === 'all' ? null : state === 'closed',
    exercise: kind === 'exercise' ? true : kind === 'real' ? false : null,
  };
}

function viewInAddress(): View {
  const given = new URLSearchParams(window.location.search);
  return { ...WHOLE, ...Object.fromEntries(NAMES.map((name) => [name, given.get(name) ?? ''])) };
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
    window.history.replaceState(window.history.state, '', address);
  }, [view]);
  return [view, (change) => setView((last) => ({ ...last, ...change }))];
}
