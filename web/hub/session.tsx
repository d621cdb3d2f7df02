import { QueryClient } from '@tanstack/react-query';
import { createContext, useContext, useSyncExternalStore } from 'react';
import { Authentication } from './authentication';
import { graphql, type ResultOf } from './graphql';
import { Link, type LinkState } from './link';
import { Outbox } from './outbox';
import { pollInterval } from './polling';
import { Refresher } from './refresher';
import { HubError, request } from './request';
import { MemberStorage } from './storage';

const VIEWER = graphql(`
  query Viewer {
    viewer {
      id
      name
      administrator
      hubAdministrator
      agency {
        id
        code
        name
        jurisdiction
      }
    }
    viewerToken {
      readOnly
    }
  }
`);

export type Viewer = NonNullable<ResultOf<typeof VIEWER>['viewer']> & { readonly readOnly: boolean };

/** One person's use of the console. Signing in or out loads the page again, so nothing of it can outlive them. */
export interface Session {
  /** Null for a visitor. */
  readonly viewer: Viewer | null;
  readonly queries: QueryClient;
  readonly refresher: Refresher;
  readonly link: Link;
  readonly storage: MemberStorage;
  readonly outbox: Outbox;
  readonly authentication: Authentication;
}

async function readViewer(authentication: Authentication): Promise<Viewer | null> {
  try {
    const { viewer, viewerToken } = await request(VIEWER, {});
    return viewer && { ...viewer, readOnly: viewerToken?.readOnly ?? true };
  } catch (error) {
    if (!(error instanceof HubError) || error.code !== 'UNAUTHENTICATED') throw error;
    await authentication.dropEnded();
    return null;
  }
}

export async function openSession(): Promise<Session> {
  const authentication = new Authentication();
  const viewer = await readViewer(authentication);
  const queries = new QueryClient({
    defaultOptions: {
      // The browser's own idea of being online says nothing of a hub on the same table.
      queries: { networkMode: 'always', retry: false, refetchInterval: pollInterval },
    },
  });
  const refresher = new Refresher(queries);
  const storage = new MemberStorage(viewer?.id ?? 'visitor');
  const outbox = new Outbox(viewer?.id ?? '', storage, () => void refresher.afterOwnChange());
  let reconnecting = false;
  const link = new Link((event) => {
    if (event === 'refused') {
      authentication.onRefused();
      return;
    }
    if (reconnecting) void refresher.everything();
    reconnecting = true;
    void outbox.flush();
  });
  return { viewer, queries, refresher, link, storage, outbox, authentication };
}

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('There is no session here.');
  return session;
}

/** For a screen that is offered only to someone who is signed in. */
export function useViewer(): Viewer {
  const { viewer } = useSession();
  if (!viewer) throw new Error('Nobody is signed in here.');
  return viewer;
}

export const isCenter = (viewer: Viewer | null): boolean => Boolean(viewer?.agency.jurisdiction.length);

export function useLinkState(): LinkState {
  const { state } = useSession().link;
  return useSyncExternalStore(state.subscribe, state.get);
}
