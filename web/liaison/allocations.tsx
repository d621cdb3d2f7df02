import { Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { INCIDENT_LABEL } from '../fields/incident-input';
import { RESOURCE_LABEL } from '../fields/resource-input';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useRefreshedBy } from '../hub/refreshing';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { DEPLOYMENT_STATUSES, kindAndType, type Marked } from '../language/resources';
import { WORDS } from '../language/words';
import { Detail } from '../parts/detail';
import { IncidentLink } from '../parts/incident-link';
import { Listing, type Column } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { AnswerAllocation, CancelAllocation } from './settling';

const ALLOCATIONS = graphql(`
  query AgencyAllocations($part: AllocationPart!, $state: AllocationState, $after: String) {
    allocations(part: $part, state: $state, first: 20, after: $after) {
      nodes {
        id
        state
        quantity
        reason
        closingReason
        allocatedAt
        allocatedBy
        incidentName
        exercise
        incident {
          id
          name
        }
        center {
          name
        }
        resource {
          name
          kind
          type
          agency {
            name
          }
        }
        deployment {
          status
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);
const CHANGED = graphql('subscription AllocationChanges { allocationChanged { id } }');

type Allocation = ResultOf<typeof ALLOCATIONS>['allocations']['nodes'][number];

// prettier-ignore
const STATES: Record<Named<'AllocationState'>, Marked> = {
  PROPOSED: { tone: 'waiting', words: { en: 'Awaiting the owner', id: 'Menunggu pemilik' } },
  CONFIRMED: { tone: 'good', words: { en: 'Confirmed', id: 'Disanggupi' } },
  DECLINED: { tone: 'bad', words: { en: 'Declined', id: 'Ditolak' } },
  CANCELLED: { tone: 'plain', words: { en: 'Cancelled', id: 'Dibatalkan' } },
};

// prettier-ignore
const PARTS = {
  OWNER: {
    note: { en: 'What centers would send of yours. It is committed only when you confirm.', id: 'Sumber daya Anda yang hendak dikirim pusdalops. Baru dikerahkan setelah Anda menyanggupi.' },
    none: { en: 'No allocation is waiting. A new one appears here as soon as it is made.', id: 'Tidak ada alokasi yang menunggu. Alokasi baru langsung muncul di sini.' },
    Settle: AnswerAllocation,
  },
  CENTER: {
    note: { en: 'Each is committed when its owner confirms.', id: 'Setiap alokasi dikerahkan setelah pemiliknya menyanggupi.' },
    none: { en: 'There is no allocation to follow. Allocate a free resource to an incident that needs it.', id: 'Belum ada alokasi untuk dipantau. Alokasikan sumber daya yang tersedia ke insiden yang memerlukannya.' },
    Settle: CancelAllocation,
  },
};
const TITLE = { en: 'Allocations', id: 'Alokasi' };
const ANSWERED = { en: 'Include those answered', id: 'Sertakan yang sudah dijawab' };

/** The allocations that the agency has to answer as an owner, or has made as a center. */
export function Allocations({ part, actions }: { part: keyof typeof PARTS; actions?: ReactNode }): ReactNode {
  const { say, time, number } = useLanguage();
  const { readOnly } = useViewer();
  const [all, setAll] = useState(part === 'CENTER');
  const pages = usePages(ALLOCATIONS, { part, state: all ? null : 'PROPOSED' }, (result) => result.allocations);
  useRefreshedBy(CHANGED, {});
  const { note, none, Settle } = PARTS[part];
  const columns: Column<Allocation>[] = [
    {
      label: RESOURCE_LABEL,
      cell: ({ quantity, resource }) => (
        <>
          {number(quantity)} × {resource.name}
          <Detail parts={[kindAndType(resource), part === 'CENTER' && resource.agency?.name]} />
        </>
      ),
    },
    {
      label: INCIDENT_LABEL,
      cell: (each) => <IncidentLink id={each.incident?.id} name={each.incidentName} exercise={each.exercise} />,
    },
    {
      label: WORDS.reason,
      cell: ({ reason, allocatedBy, allocatedAt, center }) => (
        <>
          <span className="prose">{reason}</span>
          <Detail parts={[allocatedBy, part === 'OWNER' && center?.name, time(allocatedAt)]} />
        </>
      ),
    },
    {
      label: WORDS.status,
      cell: ({ state, closingReason, deployment }) => (
        <>
          <Tag {...STATES[state]} />
          <Detail parts={[closingReason, deployment && say(DEPLOYMENT_STATUSES[deployment.status].words)]} />
        </>
      ),
    },
  ];
  const settle = ({ id, state }: Allocation): ReactNode => state === 'PROPOSED' && <Settle id={id} />;
  const controls = (
    <>
      <Checkbox label={say(ANSWERED)} checked={all} onChange={({ target }) => setAll(target.checked)} />
      {actions}
    </>
  );
  return (
    <Panel title={say(TITLE)} note={say(note)} actions={controls}>
      <Paged pages={pages} empty={none}>
        {(rows) => (
          <Listing rows={rows} keyOf={({ id }) => id} columns={columns} actions={readOnly ? undefined : settle} />
        )}
      </Paged>
    </Panel>
  );
}
