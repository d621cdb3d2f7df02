import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { kindAndType } from '../language/resources';
import { Listing, type Column } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Aside, Moment } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { CARD, type Card } from './card';
import { CardLink } from './card-link';
import { ownerOf, ROSTER } from './roster';
import { CHECK_OUT_UNITS, SCENE } from './words';

const PLAN = graphql(
  `
    query DemobilizationPlan($id: ID!, $after: String) {
      incident(id: $id) {
        demobilizationPlan(after: $after) {
          nodes {
            ...Card
            ics221 {
              waitingFor
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [CARD],
);

const TITLE = { en: 'Demobilization plan', id: 'Rencana demobilisasi' };
const NO_SURPLUS = {
  en: 'Nothing is surplus. Open a resource’s card to declare it so, or to check it out.',
  id: 'Tidak ada surplus. Buka kartu sumber daya untuk menyatakannya surplus atau memulai lapor keluar.',
};
const GONE = { en: 'Released or withdrawn', id: 'Dipulangkan atau ditarik' };
const NONE_GONE = { en: 'Nothing has left yet.', id: 'Belum ada yang dipulangkan.' };
const WAITING_FOR = { en: 'Waiting for', id: 'Menunggu' };
const NOT_STARTED = { en: 'Check-out not started', id: 'Lapor keluar belum dimulai' };
const SIGNED = { en: 'All have signed', id: 'Semua sudah tanda tangan' };

export function Departures(): ReactNode {
  const { id } = useIncident();
  const { say, number } = useLanguage();
  const plan = usePages(PLAN, { id }, ({ incident }) => incident?.demobilizationPlan);
  const gone = usePages(ROSTER, { id, statuses: ['RELEASED'] }, ({ incident }) => incident?.deployments);
  const naming: Column<Card>[] = [
    {
      label: SCENE.resource,
      cell: (card) => (
        <>
          <CardLink card={card} />
          <Aside>{`${number(card.quantity)} × ${kindAndType(card.resource)}`}</Aside>
        </>
      ),
    },
    { label: SCENE.owner, cell: ownerOf },
  ];
  return (
    <>
      <Panel title={say(TITLE)}>
        <Paged pages={plan} empty={NO_SURPLUS}>
          {(cards) => (
            <Listing
              rows={cards}
              keyOf={(card) => card.id}
              columns={[
                ...naming,
                { label: SCENE.leavesAt, cell: ({ plannedReleaseAt: at }) => at && <Moment at={at} /> },
                {
                  label: WAITING_FOR,
                  cell({ ics221 }) {
                    if (!ics221) return <Tag words={NOT_STARTED} />;
                    const units = ics221.waitingFor.map((unit) => say(CHECK_OUT_UNITS[unit].label));
                    return units.join(', ') || <Tag tone="good" words={SIGNED} />;
                  },
                },
              ]}
            />
          )}
        </Paged>
      </Panel>
      <Panel title={say(GONE)}>
        <Paged pages={gone} empty={NONE_GONE}>
          {(cards) => (
            <Listing
              rows={cards}
              keyOf={(card) => card.id}
              columns={[...naming, { label: SCENE.since, cell: ({ statusSince }) => <Moment at={statusSince} /> }]}
            />
          )}
        </Paged>
      </Panel>
    </>
  );
}
