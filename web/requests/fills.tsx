import type { ReactNode } from 'react';
import { QUANTITY } from '../fields/resource-fields';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { DEPLOYMENT_STATUSES } from '../language/resources';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Listing } from '../parts/listing';
import { Panel } from '../parts/panel';
import { Moment } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { CardLink } from '../scene/card-link';
import { SCENE } from '../scene/words';
import { TIMES } from './order-fields';
import { ORDERERS, type Request } from './request';
import { ASKING } from './words';

const RETIME = graphql(`
  mutation Retime($orderId: ID!, $fillId: ID!, $input: FillTimesInput!) {
    reviseFillTimes(orderId: $orderId, fillId: $fillId, input: $input) {
      id
    }
  }
`);

const TITLE = { en: 'Found for it', id: 'Pemenuhan' };
const FROM_SCENE = { en: 'From the scene', id: 'Dari lokasi' };
const WITHDRAWN = { en: 'Withdrawn', id: 'Ditarik' };

export function Fills({ request: { fills, orders } }: { request: Request }): ReactNode {
  const { may } = useIncident();
  const { say, number } = useLanguage();

  function retiming({ id: fillId, line, etd, eta, deployment }: Request['fills'][number]): ReactNode {
    const order = orders.find(({ lines }) => lines.some((each) => each.number === line));
    if (!order || deployment.status !== 'EN_ROUTE') return null;
    return (
      <Action
        words={{ en: 'Change times', id: 'Ubah waktu' }}
        operation={RETIME}
        fields={TIMES}
        initial={{ etd, eta }}
        variables={(input: Named<'FillTimesInput'>) => ({ orderId: order.id, fillId, input })}
      />
    );
  }

  return (
    <Panel title={say(TITLE)}>
      <Listing
        rows={fills}
        keyOf={({ id }) => id}
        columns={[
          { label: SCENE.resource, cell: ({ deployment }) => <CardLink card={deployment} /> },
          { label: ASKING.line, cell: ({ line }) => line ?? say(FROM_SCENE) },
          { label: QUANTITY.label, numeric: true, cell: ({ quantity }) => number(quantity) },
          { label: ASKING.eta, cell: ({ eta }) => eta && <Moment at={eta} /> },
          {
            label: WORDS.status,
            cell: ({ withdrawn, deployment }) =>
              withdrawn ? <Tag tone="bad" words={WITHDRAWN} /> : <Tag {...DEPLOYMENT_STATUSES[deployment.status]} />,
          },
        ]}
        actions={
          may(ORDERERS) && fills.some(({ deployment }) => deployment.status === 'EN_ROUTE') ? retiming : undefined
        }
      />
    </Panel>
  );
}
