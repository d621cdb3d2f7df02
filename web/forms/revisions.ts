import { useWholeList, type Page, type Reading } from '../hub/reading';
import { ownerField, REVISION, type DocumentForm, type Revision } from './documents';

interface Result {
  readonly owner: { readonly signed: Page<Revision> | null } | null;
}

/** Every signed revision of a form, newest first. One part's latest may lie behind any number of the others'. */
export function useRevisions({ per, operations }: DocumentForm, ownerId: string): Reading<Revision[]> {
  const query = `query Revisions($id: ID!, $after: String) {
    owner: ${ownerField(per)}(id: $id) {
      signed: ${operations.signed}(first: 200, after: $after) { nodes { ${REVISION} } pageInfo { hasNextPage endCursor } }
    }
  }`;
  return useWholeList<Result, { id: string; after?: string | null }, Revision>(
    query,
    { id: ownerId },
    ({ owner }) => owner?.signed,
  );
}
