import { graphql, type ResultOf } from '../hub/graphql';
import { useGraph, type Reading } from '../hub/reading';
import { useIncident } from '../incident/context';

const FUND = graphql(`
  fragment Position on Fund {
    id
    name
    isDefault
    purposes
    nearCeiling
    ceilingReachedOn
    ceiling {
      amount
      currency
    }
    spent {
      amount
      currency
    }
    obligated {
      amount
      currency
    }
    remaining {
      amount
      currency
    }
  }
`);
export type Fund = ResultOf<typeof FUND>;

const FUNDS = graphql(
  `
    query Funds($id: ID!) {
      incident(id: $id) {
        costToDate {
          amount
          currency
        }
        burnRate {
          total {
            amount
            currency
          }
          indirect {
            amount
            currency
          }
          unratedDeployments
        }
        funds {
          ...Position
        }
      }
    }
  `,
  [FUND],
);

export function useFunds(): Reading<ResultOf<typeof FUNDS>> {
  return useGraph(FUNDS, { id: useIncident().id });
}

export const MONEY = {
  agency: { en: 'Agency', id: 'Instansi' },
  amount: { en: 'Amount', id: 'Jumlah' },
  ceiling: { en: 'Ceiling', id: 'Pagu' },
  description: { en: 'What for', id: 'Uraian' },
  fund: { en: 'Fund', id: 'Sumber dana' },
  incurred: { en: 'Incurred', id: 'Waktu' },
  indirect: { en: 'Overhead', id: 'Biaya tidak langsung' },
  obligated: { en: 'Obligated', id: 'Terikat pesanan' },
  remaining: { en: 'Remaining', id: 'Sisa' },
  spent: { en: 'Spent', id: 'Terpakai' },
} as const;
