import { Component, Suspense, type ReactNode } from 'react';
import { hubNow } from '../hub/clock';
import { useLinkState } from '../hub/session';
import { useEvery } from './every';
import { Loading } from './loaded';
import { Problem } from './problem';

const RETRY_INTERVAL = 3000;

/** How Chromium, Firefox, Safari and Vite each say that code could not be fetched. */
const NOT_FETCHED = /dynamically imported module|importing a module|unable to preload/i;

/** If a reload does not help, the rest of the page must stay usable between tries. */
const RELOAD_INTERVAL = 60_000;

/** Whether the page may load again for this failure. If so, that is noted. */
function claimReload(failure: string): boolean {
  const key = `macs.reloadedFor.${failure}`;
  const now = hubNow().getTime();
  try {
    if (now - Number(sessionStorage.getItem(key)) < RELOAD_INTERVAL) return false;
    sessionStorage.setItem(key, String(now));
    return true;
  } catch {
    return false;
  }
}

async function isServed(): Promise<boolean> {
  const page = await fetch(document.baseURI, { cache: 'no-store' }).catch(() => null);
  return page?.ok ?? false;
}

const reload = (): void => window.location.reload();

/**
 * A browser remembers that a module failed, and an upgraded hub no longer has it, so only loading the page again helps.
 * That waits until the hub serves the page, or the browser's own error page would replace the console for good.
 */
function NotFetched({ message }: { message: string }): ReactNode {
  const connected = useLinkState().status === 'connected';
  useEvery(RETRY_INTERVAL, () => {
    // An open dialog may hold something that is being typed.
    if (!connected || document.querySelector('[role=dialog]')) return;
    void isServed().then((served) => served && claimReload(message) && reload());
  });
  const retry = async (): Promise<void> => {
    if (await isServed()) reload();
  };
  return <Problem error={{ code: 'UNREACHABLE', message }} retry={retry} />;
}

/** Goes round whatever is loaded with `lazy`. A part that could not be fetched, or that broke, takes only itself down. */
export class LazyBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return <Suspense fallback={<Loading />}>{this.props.children}</Suspense>;
    if (NOT_FETCHED.test(error.message)) return <NotFetched message={error.message} />;
    return <Problem error={{ code: 'UNAVAILABLE', message: error.message }} retry={reload} />;
  }
}
