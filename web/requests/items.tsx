import type { ReactNode } from 'react';
import { QUANTITY } from '../fields/resource-fields';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { CATEGORIES, FORMATIONS, kindAndType } from '../language/resources';
import { Listing } from '../parts/listing';
import { Panel } from '../parts/panel';
import { Aside, dotted, Moment } from '../parts/particulars';
import { Fact } from '../parts/tag';
import { FillFromScene, PlaceOrder } from './finding';
import { uncovered, type Request } from './request';
import { ASKING } from './words';

const ON_ORDER = { en: 'On order', id: 'Dalam pesanan' };
const SERVICE = { en: 'A service', id: 'Jasa' };

export function Items({ request }: { request: Request }): ReactNode {
  const { may, currency } = useIncident();
  const { say, number, money } = useLanguage();
  const { state, orderedBy, items } = request;
  const actions = items.some((item) => uncovered(item) > 0) && (
    <>
      {state !== 'AWAITING_SECTION_CHIEF' && may(['RESOURCES_UNIT_LEADER']) && <FillFromScene request={request} />}
      {(state === 'APPROVED' || state === 'ORDERED') && may([orderedBy]) && <PlaceOrder request={request} />}
    </>
  );
  return (
    <Panel title={say(ASKING.wanted)} actions={actions}>
      <Listing
        rows={items}
        keyOf={(item) => item.number}
        columns={[
          {
            label: ASKING.item,
            cell: ({ category, formation, service, description, ...item }) => (
              <>
                {kindAndType(item)}
                <Aside>
                  {dotted(
                    say(CATEGORIES[category]),
                    formation !== 'SINGLE' && say(FORMATIONS[formation]),
                    service && say(SERVICE),
                    description,
                  )}
                </Aside>
              </>
            ),
          },
          { label: ASKING.neededAt, cell: ({ neededAt }) => <Moment at={neededAt} /> },
          { label: QUANTITY.label, numeric: true, cell: ({ quantity }) => number(quantity) },
          { label: ON_ORDER, numeric: true, cell: ({ onOrder }) => number(onOrder) },
          { label: ASKING.filled, numeric: true, cell: ({ filled }) => number(filled) },
          {
            label: ASKING.estimate,
            numeric: true,
            cell: ({ estimatedCost: amount }) => <Fact value={amount && money({ amount, currency })} />,
          },
        ]}
      />
    </Panel>
  );
}
