import { useMutation, useQuery, type UseMutationResult, type UseQueryResult } from '@tanstack/react-query';
import { call, type HubError } from '../hub/request';
import type { Label } from '../language/language';

export interface SignInOptions {
  /** Nobody but the hub administrator has ever been let in. */
  readonly firstRun: boolean;
  readonly providers: readonly { readonly agencyId: string; readonly agency: string }[];
  /** Empty but in the demo. */
  readonly roles: readonly { readonly name: string; readonly role: Label; readonly token: string }[];
}

export function readOptions(): Promise<SignInOptions> {
  return call('session/options');
}

export function useSignInOptions(enabled = true): UseQueryResult<SignInOptions, HubError> {
  return useQuery<SignInOptions, HubError>({ queryKey: ['session/options'], queryFn: readOptions, enabled });
}

/** Work that holds a secret: done now or not at all, and never kept in the outbox. */
export function useAttempt<V = void, R = unknown>(work: (given: V) => Promise<R>): UseMutationResult<R, HubError, V> {
  return useMutation<R, HubError, V>({ mutationFn: work, networkMode: 'always', gcTime: 0 });
}
