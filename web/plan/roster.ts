import { useEffect } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';

const DEPLOYMENTS = graphql(`
  query DeploymentsToAssign($id: ID!, $after: String) {
    incident(id: $id) {
      deployments(statuses: [EN_ROUTE, AVAILABLE, ASSIGNED, OUT_OF_SERVICE], first: 200, after: $after) {
        nodes {
          id
          status
          quantity
          team {
            id
            name
          }
          resource {
            name
            kind
            type
            category
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export interface Deployed {
  readonly id: string;
  readonly status: Named<'DeploymentStatus'>;
  readonly quantity: number;
  readonly team: { readonly id: string; readonly name: string } | null;
  readonly resource: {
    readonly name: string;
    readonly kind: string;
    readonly type: string | null;
    readonly category: Named<'ResourceCategory'>;
  };
}

/** All that is on the incident or on its way, to pick from. */
export function useRoster(): Deployed[] {
  const {
    data = [],
    more,
    loadingMore,
    error,
  } = usePages(DEPLOYMENTS, { id: useIncident().id }, ({ incident }) => incident?.deployments);
  useEffect(() => {
    if (!loadingMore && !error) more?.();
  });
  return data;
}
