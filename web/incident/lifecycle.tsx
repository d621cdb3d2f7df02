import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { incidentField } from '../fields/incident-input';
import { graphql } from '../hub/graphql';
import { useSession } from '../hub/session';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { useIncident } from './context';

const CLOSE = graphql(
  'mutation CloseIncident($incidentId: ID!, $reason: String) { closeIncident(incidentId: $incidentId, reason: $reason) { id } }',
);
const REOPEN = graphql(
  'mutation ReopenIncident($incidentId: ID!, $reason: String) { reopenIncident(incidentId: $incidentId, reason: $reason) { id } }',
);
const MARK_DUPLICATE = graphql(
  'mutation MarkDuplicate($incidentId: ID!, $duplicateOfId: ID!) { markDuplicate(incidentId: $incidentId, duplicateOfId: $duplicateOfId) { id } }',
);

// prettier-ignore
const SAID = {
  close: { en: 'Close the incident', id: 'Tutup insiden' },
  closing: { en: 'This ends the response. Resources can still be released, and late costs recorded. It can be reopened.', id: 'Ini mengakhiri penanganan. Sumber daya masih dapat dilepas, dan biaya susulan masih dapat dicatat. Insiden dapat dibuka kembali.' },
  noFinal: { en: 'No final report has been approved, and a closed incident can send none.', id: 'Laporan akhir belum disetujui, dan insiden yang ditutup tidak dapat mengirim laporan.' },
  reopen: { en: 'Reopen the incident', id: 'Buka kembali insiden' },
  reopening: { en: 'Work can go on, and further reports can be sent.', id: 'Penanganan dapat dilanjutkan, dan laporan dapat dikirim lagi.' },
  mark: { en: 'Mark as a duplicate', id: 'Tandai sebagai duplikat' },
  marking: { en: 'This closes the incident and leaves it out of totals. Its figures are not moved: enter any that the other incident lacks there. Reopening undoes this.', id: 'Insiden ini ditutup dan tidak masuk rekapitulasi. Angkanya tidak dipindahkan: masukkan di insiden lainnya angka yang belum ada di sana. Membuka kembali akan membatalkannya.' },
  carriesOn: { en: 'The incident that carries on', id: 'Insiden yang berlanjut' },
  unmarking: { en: 'It will no longer be a duplicate, so its figures will count in totals again.', id: 'Insiden ini tidak lagi dianggap duplikat, sehingga angkanya kembali masuk rekapitulasi.' },
};

const WHY: readonly Field[] = [{ name: 'reason', kind: 'text', label: WORDS.reason }];
const ORIGINAL: readonly Field[] = [{ ...incidentField(null), name: 'duplicateOfId', label: SAID.carriesOn }];

interface ReasonInput {
  readonly reason: string | null;
}

/** Whether the viewer may hand over command, close and reopen: its commander may, and its lead's administrators. */
export function useAnswersForIt(): boolean {
  const { viewer } = useSession();
  const { may, leadAgency, origin } = useIncident();
  if (!viewer || viewer.readOnly || origin) return false;
  const administers = viewer.hubAdministrator || (viewer.administrator && viewer.agency.id === leadAgency?.id);
  return administers || may(['INCIDENT_COMMANDER'], true);
}

export function Close({ afterFinal }: { afterFinal: boolean }): ReactNode {
  const { id: incidentId } = useIncident();
  const { closing, noFinal } = SAID;
  return (
    <Action
      words={SAID.close}
      confirm={afterFinal ? closing : { en: `${noFinal.en} ${closing.en}`, id: `${noFinal.id} ${closing.id}` }}
      fields={WHY}
      operation={CLOSE}
      variables={({ reason }: ReasonInput) => ({ incidentId, reason })}
    />
  );
}

export function MarkDuplicate(): ReactNode {
  const { id: incidentId } = useIncident();
  return (
    <Action
      words={SAID.mark}
      confirm={SAID.marking}
      fields={ORIGINAL}
      operation={MARK_DUPLICATE}
      variables={({ duplicateOfId }: { duplicateOfId: string }) => ({ incidentId, duplicateOfId })}
    />
  );
}

export function Reopen(): ReactNode {
  const { id: incidentId, duplicate } = useIncident();
  return (
    <Action
      words={SAID.reopen}
      confirm={duplicate ? SAID.unmarking : SAID.reopening}
      fields={WHY}
      operation={REOPEN}
      variables={({ reason }: ReasonInput) => ({ incidentId, reason })}
    />
  );
}
