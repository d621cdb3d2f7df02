import { useInfiniteQuery, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { dependenciesOf } from './dependencies';
import type { Operation } from './graphql';
import { intervalFor, retryInterval } from './polling';
import { request, textOf, type Answer, type HubError } from './request';
import { useLinkState, useSession } from './session';

export type Reading<T> = Pick<UseQueryResult<T, HubError>, 'data' | 'error' | 'dataUpdatedAt'> & {
  readonly refetch: () => unknown;
};

interface Options {
  readonly enabled?: boolean;
  /** For what only a new release changes, such as the forms' declarations. */
  readonly fixed?: boolean;
}

/** A query that is read again after each change that it depends on, after a dropped link, and every little while. */
export function useGraph<R, V>(operation: Operation<R, V> | string, variables: V, options: Options = {}): Reading<R> {
  const query = textOf(operation);
  return useQuery<R, HubError>({
    queryKey: [query, variables],
    queryFn: () => request(operation, variables),
    meta: { dependencies: dependenciesOf(query) },
    enabled: options.enabled,
    ...(options.fixed && { staleTime: 'static', refetchInterval: retryInterval }),
  });
}

/** Two readings as one, for what would mislead if it were shown from either alone. */
export function both<A, B>(one: Reading<A>, other: Reading<B>): Reading<[A, B]> {
  return {
    data: one.data === undefined || other.data === undefined ? undefined : [one.data, other.data],
    error: one.error ?? other.error,
    dataUpdatedAt: Math.min(one.dataUpdatedAt, other.dataUpdatedAt),
    refetch: () => Promise.all([one.refetch(), other.refetch()]),
  };
}

export interface Page<N> {
  readonly nodes: readonly N[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

export interface Pages<N> extends Reading<N[]> {
  /** Null where there is no more. */
  readonly more: (() => void) | null;
  readonly loadingMore: boolean;
}

/** The same for a list, a page at a time. The operation takes `$after`, and `pageIn` finds the connection in its result. */
export function usePages<R, V extends { after?: string | null }, N>(
  operation: Operation<R, V>,
  variables: Omit<V, 'after'>,
  pageIn: (result: R) => Page<N> | null | undefined,
): Pages<N> {
  const query = textOf(operation);
  const { data, error, dataUpdatedAt, refetch, ...paging } = useInfiniteQuery({
    queryKey: ['pages', query, variables],
    meta: { dependencies: dependenciesOf(query) },
    queryFn: ({ pageParam }) => request(operation, { ...variables, after: pageParam } as V),
    initialPageParam: null as string | null,
    getNextPageParam: (last) => (pageIn(last)?.pageInfo.hasNextPage ? pageIn(last)?.pageInfo.endCursor : null),
  });
  return {
    data: data?.pages.flatMap((page) => pageIn(page)?.nodes ?? []),
    error: error as HubError | null,
    dataUpdatedAt,
    refetch,
    more: paging.hasNextPage ? () => void paging.fetchNextPage() : null,
    loadingMore: paging.isFetchingNextPage,
  };
}

/** Every page of a list, or every one after `from`. */
export async function readAllPages<R, V extends { after?: string | null }, N>(
  operation: Operation<R, V> | string,
  variables: Omit<V, 'after'>,
  pageIn: (result: R) => Page<N> | null | undefined,
  from: string | null = null,
): Promise<N[]> {
  const nodes: N[] = [];
  for (let after = from; ;) {
    const page = pageIn(await request(operation, { ...variables, after } as V));
    nodes.push(...(page?.nodes ?? []));
    if (!page?.pageInfo.hasNextPage) return nodes;
    after = page.pageInfo.endCursor;
  }
}

export interface WholeList<N> extends Reading<N[]> {
  /** When the hub was asked for the first page, by `performance.now`. */
  readonly beganAt: number;
}

/**
 * The same as `usePages`, for a list that would mislead if it were cut short. There is no data until it is whole.
 * `streamed` names the changes that the caller applies by itself.
 */
export function useWholeList<R, V extends { after?: string | null }, N>(
  operation: Operation<R, V> | string,
  variables: Omit<V, 'after'>,
  pageIn: (result: R) => Page<N> | null | undefined,
  streamed?: readonly string[],
): WholeList<N> {
  const query = textOf(operation);
  const { data, error, dataUpdatedAt, refetch } = useQuery<{ beganAt: number; nodes: N[] }, HubError>({
    queryKey: ['whole', query, variables],
    queryFn: async () => ({ beganAt: performance.now(), nodes: await readAllPages(operation, variables, pageIn) }),
    meta: { dependencies: dependenciesOf(query), streamed },
    // What a stream keeps up is not read again merely because a dialog that uses it opens.
    staleTime: streamed ? intervalFor : 0,
  });
  return { data: data?.nodes, beganAt: data?.beganAt ?? 0, error, dataUpdatedAt, refetch };
}

/**
 * Follows a subscription while the link is up, and subscribes afresh when it returns. `variables` is asked each time,
 * so it can give the latest cursor. A new `key` subscribes afresh too, and a null one not at all.
 */
export function useLive<R, V>(
  operation: Operation<R, V>,
  key: string | null,
  variables: () => V,
  onEvent: (event: R) => void,
): void {
  const { client } = useSession().link;
  const connected = useLinkState().status === 'connected';
  const latest = useRef({ variables, onEvent });
  latest.current = { variables, onEvent };

  useEffect(() => {
    if (!connected || key === null) return undefined;
    const payload = { query: textOf(operation), variables: latest.current.variables() as Record<string, unknown> };
    return client.subscribe(payload, {
      next(answer) {
        const { data } = answer as Answer<R>;
        if (data) latest.current.onEvent(data);
      },
      // A stream that is refused must not look like a quiet one. Dropping the link says so, and tries again.
      error: () => client.terminate(),
      complete: () => undefined,
    });
  }, [client, connected, key, operation]);
}
