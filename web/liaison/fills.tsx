import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { QUANTITY } from '../fields/resource-fields';
import { useResourceField } from '../fields/resource-input';
import { graphql, type Named } from '../hub/graphql';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { DEPLOYMENT_STATUSES } from '../language/resources';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Listing } from '../parts/listing';
import { Fact, Tag } from '../parts/tag';
import type { Order } from './addressed-order';
import { Withdraw } from './commitments';

const ACCEPT = graphql(
  'mutation FillLine($id: ID!, $fill: AgencyFillInput!) { acceptOrder(id: $id, fills: [$fill]) { id } }',
);
const RETIME = graphql(`
  mutation RetimeFill($orderId: ID!, $fillId: ID!, $input: FillTimesInput!) {
    reviseFillTimes(orderId: $orderId, fillId: $fillId, input: $input) {
      id
    }
  }
`);

const FILL = { en: 'Fill', id: 'Penuhi' };
const SENT = { en: 'We sent', id: 'Kami kirim' };
const RETIME_WORDS = { en: 'Change times', id: 'Ubah waktu' };
const WITHDRAWN = { en: 'Withdrawn', id: 'Ditarik' };
const ETA = { en: 'Arrives', id: 'Perkiraan tiba' };
const TIMES: readonly Field[] = [
  { name: 'etd', kind: 'instant', label: { en: 'Leaves', id: 'Perkiraan berangkat' } },
  { name: 'eta', kind: 'instant', label: ETA },
];

export function FillLine({ orderId, line }: { orderId: string; line: Order['lines'][number] }): ReactNode {
  const { number, kind, category, outstanding } = line;
  const resource = useResourceField({ kind, category, agencyId: useViewer().agency.id });
  return (
    <Action
      words={FILL}
      confirm={{
        en: `Line ${number} lacks ${outstanding} × ${kind}. You may send fewer, and fill it again from another resource.`,
        id: `Baris ${number} masih kurang ${outstanding} × ${kind}. Anda boleh mengirim sebagian, lalu menambah dari sumber daya lain.`,
      }}
      operation={ACCEPT}
      fields={[resource, { ...QUANTITY, required: true }, ...TIMES]}
      initial={{ quantity: outstanding }}
      variables={(fill: Omit<Named<'AgencyFillInput'>, 'line'>) => ({ id: orderId, fill: { ...fill, line: number } })}
      draft={`order.${orderId}.fill.${number}`}
      submit={WORDS.send}
      button={{ variant: 'filled' }}
    />
  );
}

/** What the agency has sent for an order. */
export function Fills({ order, fills }: { order: Order; fills: Order['fills'] }): ReactNode {
  const { time } = useLanguage();
  const { readOnly } = useViewer();
  const actions = ({ id, etd, eta, deployment }: Order['fills'][number]): ReactNode =>
    deployment.status === 'EN_ROUTE' && (
      <>
        <Action
          words={RETIME_WORDS}
          operation={RETIME}
          fields={TIMES}
          initial={{ etd, eta }}
          variables={(input: Named<'FillTimesInput'>) => ({ orderId: order.id, fillId: id, input })}
          draft={`fill.${id}.times`}
          submit={WORDS.save}
        />
        <Withdraw deploymentId={deployment.id} />
      </>
    );
  return (
    <Listing
      rows={fills}
      keyOf={({ id }) => id}
      columns={[
        {
          label: SENT,
          cell: ({ line, quantity, deployment }) => `${quantity} × ${deployment.resource.name} (${line ?? ''})`,
        },
        { label: ETA, cell: ({ eta }) => <Fact value={eta && time(eta, order.incident.timeZone)} /> },
        {
          label: WORDS.status,
          cell: ({ withdrawn, deployment }) => (
            <Tag {...(withdrawn ? { words: WITHDRAWN } : DEPLOYMENT_STATUSES[deployment.status])} />
          ),
        },
      ]}
      actions={readOnly ? undefined : actions}
    />
  );
}
