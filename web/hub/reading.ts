import { useInfiniteQuery, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import type { Operation } from './graphql';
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

/** A query that is read again after each change, after a dropped link, and every little while. */
export function useGraph<R, V>(operation: Operation<R, V> | string, variables: V, options: Options = {}): Reading<R> {
  return useQuery<R, HubError>({
    queryKey: [textOf(operation), variables],
    queryFn: () => request(operation, variables),
    enabled: options.enabled,
    ...(options.fixed && { staleTime: 'static', refetchInterval: false }),
  });
}

interface Page<N> {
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
  const { data, error, dataUpdatedAt, refetch, ...paging } = useInfiniteQuery({
    queryKey: ['pages', textOf(operation), variables],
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
