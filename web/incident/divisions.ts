import { graphql } from '../hub/graphql';
import { useWholeList } from '../hub/reading';
import { useIncident } from './context';

const DIVISIONS = graphql(`
  query DivisionNames($id: ID!, $after: String) {
    incident(id: $id) {
      divisions(after: $after) {
        nodes {
          name
          closed
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

/** The names of the open incident's divisions and groups that are not closed. */
export function useDivisionNames(): string[] {
  const { data = [] } = useWholeList(DIVISIONS, { id: useIncident().id }, ({ incident }) => incident?.divisions);
  return data.flatMap(({ name, closed }) => (closed ? [] : name));
}
