import type { ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { Action, REASON } from '../parts/action';
import { Download } from '../parts/download';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Aside, dotted, Moment } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { MONEY, useFunds } from './fund';
import { useCostFields, useFundField } from './money-fields';

const COSTS = graphql(`
  query Ledger($id: ID!, $after: String) {
    incident(id: $id) {
      costs(newestFirst: true, first: 25, after: $after) {
        nodes {
          id
          kind
          description
          incurredAt
          indirect
          reversed
          amount {
            amount
            currency
          }
          original {
            amount
            currency
          }
          agency {
            name
          }
          fund {
            name
          }
          obligation {
            controlNumber
          }
          reverses {
            description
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
export const RECORD = graphql(
  'mutation RecordCost($id: ID!, $input: CostInput!) { recordCost(incidentId: $id, input: $input) { id } }',
);
const REVERSE = graphql(
  'mutation ReverseCost($id: ID!, $reason: String!) { reverseCost(id: $id, reason: $reason) { id } }',
);

const TITLE = { en: 'Ledger', id: 'Buku biaya' };
const OURS = { en: 'Your agency’s entries.', id: 'Catatan biaya instansi Anda.' };
const EMPTY = {
  en: 'No cost has been recorded. The Cost Unit enters them.',
  id: 'Belum ada biaya. Unit Biaya yang mencatatnya.',
};
const REVERSED = { en: 'Reversed', id: 'Dibalik' };
const REVERSES = { en: 'Reverses', id: 'Membalik' };
const KINDS: Record<Named<'CostKind'>, Label> = {
  EXPENSE: { en: 'Expense', id: 'Belanja' },
  TIME: { en: 'Time worked', id: 'Waktu kerja' },
  CLAIM: { en: 'Claim', id: 'Klaim' },
  OFFSET: { en: 'Time that an invoice covers', id: 'Waktu kerja yang tercakup tagihan' },
};

function RecordCost(): ReactNode {
  const { id } = useIncident();
  const usual = useFunds().data?.incident?.funds?.find(({ isDefault }) => isDefault);
  return (
    <Action
      words={{ en: 'Record a cost', id: 'Catat biaya' }}
      button={{ variant: 'filled' }}
      confirm={{
        en: 'An order’s invoice is recorded under Obligations instead.',
        id: 'Tagihan atas pesanan dicatat di halaman Komitmen.',
      }}
      operation={RECORD}
      fields={useCostFields(useFundField())}
      initial={{ fundId: usual?.id }}
      draft={`cost.${id}`}
      variables={(input: Named<'CostInput'>) => ({ id, input })}
    />
  );
}

function Reverse({ id }: { id: string }): ReactNode {
  return (
    <Action
      words={{ en: 'Reverse', id: 'Balikkan' }}
      confirm={{
        en: 'The entry stays, and an opposite one cancels it.',
        id: 'Catatan ini tetap ada, dan dibatalkan dengan catatan pembalik.',
      }}
      operation={REVERSE}
      fields={REASON}
      variables={({ reason }: { reason: string }) => ({ id, reason })}
    />
  );
}

export function Ledger(): ReactNode {
  const { id, may, inCommand } = useIncident();
  const { say, money } = useLanguage();
  const pages = usePages(COSTS, { id }, ({ incident }) => incident?.costs);
  const keeps = may(['COST_UNIT_LEADER'], true);
  const actions = (
    <>
      {keeps && <RecordCost />}
      {Boolean(pages.data?.length) &&
        ['xlsx', 'csv'].map((format) => (
          <Download key={format} path={`incidents/${id}/ledger.${format}`} words={format.toUpperCase()} />
        ))}
    </>
  );
  return (
    <Panel title={say(TITLE)} note={!inCommand && say(OURS)} actions={actions}>
      <Paged pages={pages} empty={EMPTY}>
        {(costs) => (
          <Listing
            rows={costs}
            keyOf={(cost) => cost.id}
            columns={[
              { label: MONEY.incurred, cell: ({ incurredAt }) => <Moment at={incurredAt} /> },
              {
                label: MONEY.description,
                cell: ({ description, kind, reversed, reverses, indirect, obligation, agency }) => (
                  <>
                    {description} {reversed && <Tag words={REVERSED} />}
                    <Aside>
                      {dotted(
                        reverses ? `${say(REVERSES)}: ${reverses.description}` : say(KINDS[kind]),
                        indirect && say(MONEY.indirect),
                        obligation?.controlNumber,
                        agency?.name,
                      )}
                    </Aside>
                  </>
                ),
              },
              ...(inCommand ? [{ label: MONEY.fund, cell: ({ fund }: (typeof costs)[number]) => fund?.name }] : []),
              {
                label: MONEY.amount,
                numeric: true,
                cell: ({ amount, original }) => (
                  <>
                    {money(amount)}
                    {original && <Aside>{money(original)}</Aside>}
                  </>
                ),
              },
            ]}
            actions={
              keeps
                ? (cost) =>
                    ['EXPENSE', 'CLAIM'].includes(cost.kind) &&
                    !cost.reversed &&
                    !cost.reverses && <Reverse id={cost.id} />
                : undefined
            }
          />
        )}
      </Paged>
    </Panel>
  );
}
