import { graphql, type ResultOf } from '../hub/graphql';

export const REQUEST = graphql(`
  query RequestPage($id: ID!) {
    resourceRequest(id: $id) {
      id
      number
      version
      state
      priority
      reason
      deliverTo
      objective
      purpose
      substitutes
      requestedAt
      awaitsMySignature
      raisedByMe
      orderedBy
      stepsAhead
      incident {
        id
      }
      agency {
        name
      }
      requestedBy {
        name
        position
      }
      estimatedCost {
        amount
        currency
      }
      signatures {
        step
        name
        position
        signedAt
      }
      ics213RR {
        logisticsNote
        financeNote
      }
      items {
        number
        category
        kind
        type
        formation
        description
        quantity
        neededAt
        estimatedCost
        service
        filled
        lacking
        onOrder
      }
      fills {
        id
        item
        line
        quantity
        etd
        eta
        withdrawn
        deployment {
          id
          status
          resource {
            name
          }
        }
      }
      orders {
        id
        controlNumber
        state
        stale
        reason
        placedAt
        supplier
        supplierContact
        placedBy {
          name
        }
        cost {
          amount
          currency
        }
        addressees {
          agency {
            id
            name
          }
          declinedAt
          reason
        }
        lines {
          number
          kind
          type
          quantity
          filled
          outstanding
          cost {
            amount
            currency
          }
        }
        ics260 {
          relays {
            at
            from
            to
            action
            line
          }
        }
      }
    }
  }
`);

export type Request = NonNullable<ResultOf<typeof REQUEST>['resourceRequest']>;
export type Item = Request['items'][number];
export type Order = Request['orders'][number];

/** Either may follow up any order, whichever of them placed it. */
export const ORDERERS = ['SUPPLY_UNIT_LEADER', 'PROCUREMENT_UNIT_LEADER'] as const;

export const isOpen = ({ state }: Pick<Order, 'state'>): boolean => state === 'PLACED' || state === 'PARTLY_FILLED';
export const isLive = ({ state }: Pick<Order, 'state'>): boolean => state !== 'CANCELLED' && state !== 'DECLINED';

/** How many are neither filled nor on order. */
export const uncovered = ({ lacking, onOrder }: Item): number => lacking - onOrder;
