import type { ReactNode } from 'react';
import { VERSION } from '../fields/field';
import { useTimed } from '../fields/timed';
import { typedRows } from '../fields/typed-rows';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Download } from '../parts/download';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { dotted, Particulars } from '../parts/particulars';
import { ACCOUNT, DAMAGE_COST, MISHAP_KINDS, PARTICULARS } from './mishap-fields';
import { Strikable } from './strikable';

const MISHAP = graphql(`
  fragment Reported on Mishap {
    id
    number
    version
    reportedAt
    reporterName
    struckReason
    erasedAt
    account {
      kind
      narrative
      occurredAt
      unit
      unitCode
      injuredName
      injuredAge
      injuredSex
      injuredRank
      injury
      damage
      estimatedCost
      reporterRank
    }
  }
`);
const MISHAPS = graphql(
  `
    query Mishaps($id: ID!, $after: String) {
      incident(id: $id) {
        mishaps(after: $after) {
          nodes {
            ...Reported
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [MISHAP],
);
const REPORT = graphql(
  'mutation ReportMishap($id: ID!, $input: MishapAccountInput!) { reportMishap(incidentId: $id, input: $input) { id } }',
);
const CORRECT = graphql(`
  mutation CorrectMishap($id: ID!, $version: Int!, $input: MishapAccountInput!) {
    correctMishap(id: $id, version: $version, input: $input) {
      id
    }
  }
`);
const STRIKE = graphql(
  'mutation StrikeMishap($id: ID!, $reason: String!) { strikeMishap(id: $id, reason: $reason) { id } }',
);

const TITLE = { en: 'Mishaps', id: 'Kecelakaan' };
const NOTE = {
  en: 'For official use only. A report is seen by its reporter, the safety officers and the commanders.',
  id: 'Hanya untuk keperluan dinas. Laporan hanya terlihat oleh pelapor, petugas keselamatan, dan komandan.',
};
const EMPTY = {
  en: 'There is no report for you to see. Report any injury, illness, damage or near miss among responders.',
  id: 'Tidak ada laporan yang dapat Anda lihat. Laporkan setiap cedera, sakit, kerusakan, atau kejadian nyaris celaka pada petugas.',
};
const ERASED = { en: 'Personal details erased', id: 'Data pribadi dihapus' };

type Account = Named<'MishapAccountInput'>;

function Report({ mishap }: { mishap: ResultOf<typeof MISHAP> }): ReactNode {
  const { may, timeZone, currency } = useIncident();
  const writes = !useSession().viewer?.readOnly;
  const { say, time, money } = useLanguage();
  const { id, number, version, account, struckReason, erasedAt } = mishap;
  const actions = (
    <>
      {writes && struckReason === null && !erasedAt && (
        <Action
          words={{ en: 'Correct', id: 'Perbaiki' }}
          submit={WORDS.save}
          operation={CORRECT}
          fields={[...ACCOUNT, VERSION]}
          initial={{ ...account, version }}
          variables={({ version: read, ...input }: Account & { version: number }) => ({ id, version: read, input })}
        />
      )}
      {may(['ASSISTANT_SAFETY_OFFICER'], true) && struckReason === null && (
        <Action
          words={WORDS.strike}
          operation={STRIKE}
          fields={REASON}
          variables={({ reason }: { reason: string }) => ({ id, reason })}
        />
      )}
      <Download path={`records/237/${id}.pdf`} words="ICS 237" />
    </>
  );
  const note = dotted(mishap.reporterName, time(mishap.reportedAt, timeZone), erasedAt && say(ERASED));
  return (
    <Panel title={`${number}. ${say(MISHAP_KINDS[account.kind])}`} note={note} actions={actions}>
      <Strikable text={account.narrative} struckReason={struckReason} />
      <Particulars
        rows={[
          ...typedRows(PARTICULARS, account),
          [DAMAGE_COST, account.estimatedCost && money({ amount: account.estimatedCost, currency })],
        ]}
      />
    </Panel>
  );
}

export function Mishaps(): ReactNode {
  const { id } = useIncident();
  const { say } = useLanguage();
  const timed = useTimed();
  const reporting = !useSession().viewer?.readOnly && (
    <Action
      words={{ en: 'Report a mishap', id: 'Laporkan kecelakaan' }}
      submit={WORDS.send}
      button={{ variant: 'filled' }}
      operation={REPORT}
      fields={ACCOUNT}
      draft={`mishap.${id}`}
      variables={(input: Account) => ({ id, input: { ...input, occurredAt: timed(input.occurredAt) } })}
    />
  );
  return (
    <Panel title={say(TITLE)} note={say(NOTE)} actions={reporting}>
      <Paged pages={usePages(MISHAPS, { id }, ({ incident }) => incident?.mishaps)} empty={EMPTY}>
        {(mishaps) => mishaps.map((mishap) => <Report key={mishap.id} mishap={mishap} />)}
      </Paged>
    </Panel>
  );
}
