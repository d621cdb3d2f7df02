import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useViewer } from '../hub/session';
import { HAZARDS } from '../language/hazards';
import { useLanguage } from '../language/language';
import { kindAndType } from '../language/resources';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Detail } from '../parts/detail';
import { Listing, type Column } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';

const PLANS = graphql(`
  query KeptPlans($after: String) {
    contingencyPlans(first: 20, after: $after) {
      nodes {
        id
        name
        hazard
        scenario
        work {
          division
          task
          requirements {
            kind
            type
            required
          }
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);
const WITHDRAW = graphql(
  'mutation WithdrawPlan($id: ID!, $reason: String!) { withdrawContingencyPlan(id: $id, reason: $reason) { id } }',
);

type Plan = ResultOf<typeof PLANS>['contingencyPlans']['nodes'][number];

// prettier-ignore
const SAYS = {
  title: { en: 'Contingency plans', id: 'Rencana kontingensi' },
  note: { en: 'Made ahead of time, so that an incident’s first plan starts from one. They are added and revised through the hub’s API.', id: 'Disusun lebih dahulu sebagai dasar rencana pertama suatu insiden. Ditambahkan dan direvisi lewat API hub.' },
  none: { en: 'Your agency keeps no contingency plan here.', id: 'Instansi Anda belum menyimpan rencana kontingensi di sini.' },
  hazard: { en: 'Hazard', id: 'Jenis bencana' },
  work: { en: 'Work foreseen', id: 'Kegiatan yang direncanakan' },
  withdraw: { en: 'Withdraw', id: 'Cabut' },
  withdrawing: { en: 'No incident can start from it any more. Plans that were made from it stay.', id: 'Rencana ini tidak dapat lagi dipakai insiden. Rencana yang sudah dibuat darinya tetap ada.' },
};

function withdraw({ id }: Plan): ReactNode {
  return (
    <Action
      words={SAYS.withdraw}
      confirm={SAYS.withdrawing}
      operation={WITHDRAW}
      fields={REASON}
      variables={({ reason }: { reason: string }) => ({ id, reason })}
      draft={`contingency.${id}.withdraw`}
    />
  );
}

export function ContingencyPlans(): ReactNode {
  const { say, number } = useLanguage();
  const { readOnly } = useViewer();
  const columns: Column<Plan>[] = [
    {
      label: WORDS.name,
      cell: ({ name, scenario }) => (
        <>
          {name}
          <Detail parts={[scenario]} />
        </>
      ),
    },
    { label: SAYS.hazard, cell: ({ hazard }) => say(HAZARDS[hazard]) },
    {
      label: SAYS.work,
      cell: ({ work }) =>
        work.map(({ division, task, requirements }, index) => (
          <div key={index}>
            {division}: {task}
            <Detail parts={requirements.map((each) => `${number(each.required)} × ${kindAndType(each)}`)} />
          </div>
        )),
    },
  ];
  return (
    <Panel title={say(SAYS.title)} note={say(SAYS.note)}>
      <Paged pages={usePages(PLANS, {}, (result) => result.contingencyPlans)} empty={SAYS.none}>
        {(rows) => (
          <Listing rows={rows} keyOf={({ id }) => id} columns={columns} actions={readOnly ? undefined : withdraw} />
        )}
      </Paged>
    </Panel>
  );
}
