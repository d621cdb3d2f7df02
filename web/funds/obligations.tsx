import type { ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Action, REASON } from '../parts/action';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Aside } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { MONEY } from './fund';
import { RECORD } from './ledger';
import { useCostFields, useFundField } from './money-fields';

const OBLIGATIONS = graphql(`
  query Obligations($id: ID!, $after: String) {
    incident(id: $id) {
      obligations(after: $after) {
        nodes {
          id
          controlNumber
          purpose
          settled
          fund {
            name
          }
          ordered {
            amount
            currency
          }
          spent {
            amount
            currency
          }
          outstanding {
            amount
            currency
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
const MOVE = graphql(`
  mutation MoveObligation($id: ID!, $orderId: ID!, $fundId: ID!, $reason: String!) {
    moveObligation(incidentId: $id, orderId: $orderId, fundId: $fundId, reason: $reason) {
      id
    }
  }
`);

const TITLE = { en: 'Obligations', id: 'Komitmen' };
const NOTE = {
  en: 'An order holds its cost against a fund until its invoice is recorded.',
  id: 'Pesanan mengikat dana sampai tagihannya dicatat.',
};
const EMPTY = { en: 'Nothing has been ordered.', id: 'Belum ada pesanan.' };
const ORDER = { en: 'Order', id: 'Pesanan' };
const ORDERED = { en: 'Ordered for', id: 'Nilai pesanan' };
const SETTLED = { en: 'Settled', id: 'Lunas' };
const PART_PAYMENT = {
  name: 'partPayment',
  label: { en: 'More is to come', id: 'Masih ada tagihan lain' },
  kind: 'yesNo',
  required: true,
};

function Settling({ orderId }: { orderId: string }): ReactNode {
  const { id, may } = useIncident();
  const fields = useCostFields(PART_PAYMENT);
  const fund = useFundField();
  return (
    <>
      {may(['COST_UNIT_LEADER'], true) && (
        <Action
          words={{ en: 'Record its invoice', id: 'Catat tagihan' }}
          operation={RECORD}
          fields={fields}
          draft={`invoice.${orderId}`}
          variables={(input: Named<'CostInput'>) => ({ id, input: { ...input, orderId } })}
        />
      )}
      {may(['FINANCE_SECTION_CHIEF']) && Boolean(fund.options?.length) && (
        <Action
          words={{ en: 'Move to a fund', id: 'Pindahkan sumber dana' }}
          operation={MOVE}
          fields={[{ ...fund, required: true }, ...REASON]}
          variables={(typed: { fundId: string; reason: string }) => ({ id, orderId, ...typed })}
        />
      )}
    </>
  );
}

export function Obligations(): ReactNode {
  const { id, may } = useIncident();
  const { say, money } = useLanguage();
  return (
    <Panel title={say(TITLE)} note={say(NOTE)}>
      <Paged pages={usePages(OBLIGATIONS, { id }, ({ incident }) => incident?.obligations)} empty={EMPTY}>
        {(obligations) => (
          <Listing
            rows={obligations}
            keyOf={(obligation) => obligation.id}
            columns={[
              {
                label: ORDER,
                cell: ({ controlNumber, purpose, settled }) => (
                  <>
                    {controlNumber} {settled && <Tag tone="good" words={SETTLED} />}
                    <Aside>{purpose}</Aside>
                  </>
                ),
              },
              { label: MONEY.fund, cell: ({ fund }) => fund?.name },
              { label: ORDERED, numeric: true, cell: ({ ordered }) => money(ordered) },
              { label: MONEY.spent, numeric: true, cell: ({ spent }) => money(spent) },
              { label: MONEY.obligated, numeric: true, cell: ({ outstanding }) => money(outstanding) },
            ]}
            actions={
              may(['COST_UNIT_LEADER'], true) ? (each) => !each.settled && <Settling orderId={each.id} /> : undefined
            }
          />
        )}
      </Paged>
    </Panel>
  );
}
