import type { ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { usePositions } from '../language/positions';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Panel } from '../parts/panel';
import { Aside, Moment } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { isLive, type Request } from './request';
import './signatures.css';

const SIGN = graphql(`
  mutation SignRequest($id: ID!, $version: Int!, $note: String) {
    approveResourceRequest(id: $id, version: $version, note: $note) {
      id
    }
  }
`);
const REFUSE = graphql(
  'mutation RefuseRequest($id: ID!, $reason: String!) { denyResourceRequest(id: $id, reason: $reason) { id } }',
);

const TITLE = { en: 'Signatures', id: 'Tanda tangan' };
const SIGNED = { en: 'Signed', id: 'Ditandatangani' };
const WAITING = { en: 'Waiting', id: 'Menunggu' };
const LATER = { en: 'Later', id: 'Berikutnya' };
const DESKS: Partial<Record<Named<'ResourceRequestState'>, Label>> = {
  AWAITING_SECTION_CHIEF: { en: 'Section chief', id: 'Kepala bidang' },
  AWAITING_RESOURCES_UNIT: { en: 'Resources Unit', id: 'Unit Sumber Daya' },
  AWAITING_LOGISTICS: { en: 'Logistics', id: 'Logistik' },
  AWAITING_FINANCE: { en: 'Finance', id: 'Keuangan' },
  AWAITING_COMMANDER: { en: 'Commander', id: 'Komandan' },
};

function Signing({ request }: { request: Request }): ReactNode {
  const { id, version, number, state, orders } = request;
  const desk = DESKS[state] ?? TITLE;
  // Only these two steps have a block for notes on the form.
  const takesNote = state === 'AWAITING_LOGISTICS' || state === 'AWAITING_FINANCE';
  return (
    <>
      <Action
        words={WORDS.sign}
        button={{ variant: 'filled' }}
        confirm={{
          en: `You sign ${number} as it stands, at this step: ${desk.en}.`,
          id: `Anda menandatangani ${number} sebagaimana adanya, pada tahap: ${desk.id}.`,
        }}
        operation={SIGN}
        fields={takesNote ? [{ name: 'note', label: { en: 'Note', id: 'Catatan' }, kind: 'text' }] : []}
        variables={({ note }: { note?: string | null }) => ({ id, version, note })}
      />
      {!orders.some(isLive) && (
        <Action
          words={{ en: 'Refuse', id: 'Tolak' }}
          operation={REFUSE}
          fields={REASON}
          variables={({ reason }: { reason: string }) => ({ id, reason })}
        />
      )}
    </>
  );
}

/** The desks that a request has passed, and those still to come. */
export function Signatures({ request }: { request: Request }): ReactNode {
  const { mayContribute } = useIncident();
  const { say } = useLanguage();
  const { titleOf } = usePositions();
  const { signatures, stepsAhead, ics213RR, awaitsMySignature, version } = request;
  const notes: Partial<Record<string, string | null>> = {
    AWAITING_LOGISTICS: ics213RR?.logisticsNote,
    AWAITING_FINANCE: ics213RR?.financeNote,
  };
  if (signatures.length + stepsAhead.length === 0) return null;
  // A new version closes an open dialog, so that nobody signs what changed behind it.
  const signing = awaitsMySignature && mayContribute && <Signing key={version} request={request} />;
  return (
    <Panel title={say(TITLE)} actions={signing}>
      <ol className="signatures">
        {signatures.map(({ step, name, position, signedAt }) => (
          <li key={step} data-signed>
            <strong>{say(DESKS[step] ?? TITLE)}</strong>
            <Tag tone="good" words={SIGNED} />
            {name}
            <Aside>{titleOf(position)}</Aside>
            <Aside>
              <Moment at={signedAt} />
            </Aside>
            {notes[step] && <q className="prose">{notes[step]}</q>}
          </li>
        ))}
        {stepsAhead.map((step, index) => (
          <li key={step} aria-current={index === 0 ? 'step' : undefined}>
            <strong>{say(DESKS[step] ?? TITLE)}</strong>
            {index === 0 ? <Tag tone="waiting" words={WAITING} /> : <Tag words={LATER} />}
          </li>
        ))}
      </ol>
    </Panel>
  );
}
