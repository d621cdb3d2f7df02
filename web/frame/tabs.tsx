import { type ReactNode } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { useLanguage } from '../language/language';
import { LazyBoundary } from '../parts/lazy-boundary';
import { Empty } from '../parts/loaded';
import type { Place } from './places';

const NOWHERE = {
  en: 'There is no such page, or it is not open to you. You may need to sign in.',
  id: 'Halaman ini tidak ada atau tidak terbuka untuk Anda. Anda mungkin perlu masuk.',
};

interface Props<C> {
  readonly places: readonly Place<C>[];
  readonly context: C;
}

const offeredIn = <C,>({ places, context }: Props<C>): Place<C>[] =>
  places.filter(({ offered }) => offered?.(context) ?? true);

export function Tabs<C>({ name, ...props }: Props<C> & { name: string }): ReactNode {
  const { say } = useLanguage();
  const [location] = useLocation();
  const isAt = (path: string): boolean => location === path || location.startsWith(`${path}/`);
  return (
    <nav className="tabs" aria-label={name}>
      {offeredIn(props).map(
        ({ path, title }) =>
          title && (
            <Link key={path} href={path} aria-current={isAt(path) ? 'page' : undefined}>
              {say(title)}
            </Link>
          ),
      )}
    </nav>
  );
}

/** The place that the path names. Inside it, paths are relative to its own; `~/…` starts from the top. */
export function CurrentPlace<C>(props: Props<C>): ReactNode {
  return (
    <Switch>
      {offeredIn(props).map(({ path, Screen }) => (
        <Route key={path} path={path} nest={path !== '/'}>
          <LazyBoundary key={path}>
            <Screen />
          </LazyBoundary>
        </Route>
      ))}
      <Route>
        <Empty words={NOWHERE} />
      </Route>
    </Switch>
  );
}
