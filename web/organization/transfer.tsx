import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useAnswersForIt } from '../incident/lifecycle';
import { Action } from '../parts/action';
import { PERSON } from './pickers';

const TRANSFER = graphql(`
  mutation TransferCommand($incidentId: ID!, $memberId: ID!, $briefing: String) {
    transferCommand(incidentId: $incidentId, memberId: $memberId, briefing: $briefing) {
      id
    }
  }
`);

// prettier-ignore
const SAID = {
  transfer: { en: 'Transfer command', id: 'Serah terima komando' },
  handsOver: { en: 'Command passes at once, and with it the outgoing commander’s authority.', id: 'Komando langsung beralih, berikut wewenang komandan yang lama.' },
  briefing: { en: 'Briefing', id: 'Pengarahan' },
};

export function TransferCommand(): ReactNode {
  const { id: incidentId } = useIncident();
  if (!useAnswersForIt()) return null;
  return (
    <Action
      words={SAID.transfer}
      confirm={SAID.handsOver}
      fields={[PERSON, { name: 'briefing', kind: 'text', label: SAID.briefing }]}
      draft={`transfer.${incidentId}`}
      operation={TRANSFER}
      variables={(typed: { memberId: string; briefing: string | null }) => ({ incidentId, ...typed })}
    />
  );
}
