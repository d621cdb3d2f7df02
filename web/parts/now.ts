import { useState } from 'react';
import { hubNow } from '../hub/clock';
import { useEvery } from './every';

/** The hub's time in milliseconds, for ages that must go on growing while nothing else changes. */
export function useNow(every = 10_000): number {
  const [now, setNow] = useState(() => hubNow().getTime());
  useEvery(every, () => setNow(hubNow().getTime()));
  return now;
}
