import { useEffect, useRef } from 'react';

/**
 * Does something every `interval` milliseconds, and on return to a page whose timers the browser had put to sleep.
 * Mantine's `useInterval` cannot: it stops for good when it is given a new function, as an inline one is at each render.
 */
export function useEvery(interval: number, work: () => void): void {
  const latest = useRef(work);
  latest.current = work;
  useEffect(() => {
    const timer = window.setInterval(() => latest.current(), interval);
    const onReturn = (): void => {
      if (!document.hidden) latest.current();
    };
    document.addEventListener('visibilitychange', onReturn);
    return () => {
      window.clearInterval(timer);
      document.removeEventListener('visibilitychange', onReturn);
    };
  }, [interval]);
}
