import { graphql, type Named, type ResultOf } from '../../hub/graphql';
import type { Label } from '../../language/language';
import { SELECTION } from '../selection';

export const DESTINATION = graphql(
  `
    fragment ManagedDestination on Destination {
      id
      channel
      address
      language
      state
      oldSecretExpiresAt
      filter {
        ...Selection
      }
      waiting: deliveries(state: WAITING, first: 100) {
        totalCount
        nodes {
          failure
          nextAttemptAt
        }
      }
      setAside: deliveries(state: SET_ASIDE, first: 1) {
        totalCount
      }
      delivered: deliveries(state: DELIVERED, first: 1) {
        nodes {
          deliveredAt
        }
      }
    }
  `,
  [SELECTION],
);

export type Destination = ResultOf<typeof DESTINATION>;

export const LANGUAGES: Record<Named<'Language'>, Label> = {
  id: { en: 'Indonesian', id: 'Bahasa Indonesia' },
  en: { en: 'English', id: 'Bahasa Inggris' },
};
