import { useRef, useState } from 'react';
import type { Operation } from './graphql';
import { Pacer } from './pacer';
import { useLive, type Reading } from './reading';
import { useSession } from './session';

/** Whenever a subscription sends something, reads again whatever depends on it. Its name is the name of the change. */
export function useRefreshedBy<R extends object, V>(subscription: Operation<R, V>, variables: V): void {
  const { refresher } = useSession();
  useLive(
    subscription,
    JSON.stringify(variables),
    () => variables,
    (event) => refresher.changed(Object.keys(event)),
  );
}

/** A `refetch` that can be called at any rate. The plain one cancels the read before it, so none might ever finish. */
export function usePacedRefetch({ refetch }: Pick<Reading<unknown>, 'refetch'>): () => void {
  const latest = useRef(refetch);
  latest.current = refetch;
  const [pacer] = useState(() => new Pacer(() => Promise.resolve(latest.current())));
  return () => pacer.ask();
}
