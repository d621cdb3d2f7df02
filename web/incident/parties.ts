import type { Option } from '../fields/field';
import { graphql, type ResultOf } from '../hub/graphql';
import { useGraph, useWholeList } from '../hub/reading';
import { useIncident } from './context';

const PARTIES = graphql(`
  query Parties($id: ID!) {
    incident(id: $id) {
      participants {
        agency {
          id
          name
        }
      }
      organization {
        position
        unit
        member {
          id
          name
        }
      }
    }
  }
`);

const AGENCIES = graphql(`
  query HubAgencies($after: String) {
    agencies(after: $after) {
      nodes {
        id
        name
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const optionOf = ({ id, name }: { id: string; name: string }): Option => ({ value: id, label: name });

interface Parties {
  /** The lead agency, then those that take part. */
  readonly agencies: readonly Option[];
  readonly officers: NonNullable<NonNullable<ResultOf<typeof PARTIES>['incident']>['organization']>;
}

/** Who is on the open incident, to choose from. */
export function useParties(): Parties {
  const { id, leadAgency } = useIncident();
  const found = useGraph(PARTIES, { id }).data?.incident;
  const others = (found?.participants ?? []).map(({ agency }) => agency);
  return {
    agencies: [...(leadAgency ? [leadAgency] : []), ...others].map(optionOf),
    officers: found?.organization ?? [],
  };
}

/** Every agency on the hub, by name. */
export function useHubAgencies(): Option[] {
  const { data = [] } = useWholeList(AGENCIES, {}, ({ agencies }) => agencies);
  return data.toSorted((one, other) => one.name.localeCompare(other.name)).map(optionOf);
}
