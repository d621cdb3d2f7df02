import { Group, Text, Title } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useState, type ReactNode } from 'react';
import type { Form } from '../forms/declaration';
import { graphql } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Panel } from '../parts/panel';
import type { Audience } from './audience';
import { Downloads } from './downloads';
import { useFinalSent, type Report } from './report';
import { Behind, Review } from './review';
import { StateTag } from './state-tag';
import { Warnings } from './warnings';

const PREPARE = graphql(`
  mutation PrepareReport($incidentId: ID!, $final: Boolean, $corrects: Ics209CorrectionInput) {
    prepareIcs209(incidentId: $incidentId, input: { final: $final, corrects: $corrects }) {
      id
    }
  }
`);
const APPROVE = graphql('mutation ApproveReport($id: ID!) { approveIcs209(id: $id) { number } }');

// prettier-ignore
const SAID = {
  next: { en: 'The next report', id: 'Laporan berikutnya' },
  how: {
    en: 'A draft is compiled from the situation, the figures and the rest of the record. The Situation Unit prepares it, and the Planning Section Chief or the commander approves it.',
    id: 'Draf disusun dari situasi, angka, dan catatan lainnya. Unit Situasi menyiapkannya, lalu Kepala Bidang Perencanaan atau komandan menyetujuinya.',
  },
  closed: { en: 'The incident is closed. Its commander can reopen it for another report.', id: 'Insiden sudah ditutup. Komandan dapat membukanya kembali untuk laporan berikutnya.' },
  ended: {
    en: 'The final report has been sent. A mistake in any report can still be corrected, below. For a new report, the commander must reopen the incident, under Organization.',
    id: 'Laporan akhir sudah dikirim. Kesalahan pada laporan mana pun masih dapat dikoreksi di bawah. Untuk laporan baru, komandan harus membuka kembali insiden di Organisasi.',
  },
  notCorrection: { en: 'Prepare an ordinary report instead', id: 'Susun laporan biasa saja' },
  prepare: { en: 'Prepare a draft', id: 'Susun draf' },
  again: { en: 'Prepare it again', id: 'Susun ulang' },
  final: { en: 'Prepare the final report', id: 'Susun laporan akhir' },
  notFinal: { en: 'Prepare an update instead', id: 'Susun laporan lanjutan saja' },
  lastOne: {
    en: 'Once a final report is approved, another needs the incident to be reopened.',
    id: 'Setelah laporan akhir disetujui, laporan berikutnya hanya dapat dibuat jika insiden dibuka kembali.',
  },
  signing: {
    en: 'This signs the draft in your name and sends it to everyone who follows the incident. It cannot be changed afterwards.',
    id: 'Draf ini akan ditandatangani atas nama Anda dan dikirim kepada semua yang memantau insiden. Setelah itu tidak dapat diubah.',
  },
  send: { en: 'Approve and send', id: 'Setujui dan kirim' },
  sent: { en: 'The report is approved and on its way.', id: 'Laporan telah disetujui dan sedang dikirim.' },
  waits: { en: 'It waits for the Planning Section Chief or the commander.', id: 'Menunggu Kepala Bidang Perencanaan atau komandan.' },
  asOf: { en: 'As of', id: 'Per' },
};

function Preparing({ draft }: { draft: Report | null }): ReactNode {
  const { id: incidentId, may } = useIncident();
  const ended = useFinalSent() !== false;
  const final = draft?.final ?? false;
  const corrects = draft?.corrects && { id: draft.corrects.id, reason: draft.corrects.reason ?? '' };
  if (!may(['SITUATION_UNIT_LEADER']) || (ended && !corrects)) return null;
  return (
    <>
      <Action
        words={draft ? SAID.again : SAID.prepare}
        operation={PREPARE}
        variables={() => ({ incidentId, final, corrects })}
        button={draft ? {} : { variant: 'filled' }}
      />
      {corrects && !ended && (
        <Action words={SAID.notCorrection} operation={PREPARE} variables={() => ({ incidentId })} />
      )}
      {!corrects && (
        <Action
          words={final ? SAID.notFinal : SAID.final}
          confirm={final ? undefined : SAID.lastOne}
          operation={PREPARE}
          variables={() => ({ incidentId, final: !final })}
        />
      )}
    </>
  );
}

export function NoDraft(): ReactNode {
  const { say } = useLanguage();
  const { closedAt } = useIncident();
  const how = useFinalSent() ? SAID.ended : SAID.how;
  return (
    <Panel title={say(SAID.next)} actions={<Preparing draft={null} />}>
      <Text size="sm" c="dimmed">
        {say(closedAt ? SAID.closed : how)}
      </Text>
    </Panel>
  );
}

/** Give it the draft's id as its key: an open dialog must not go on to approve a later draft, unread. */
export function Draft({ form, draft }: { form: Form; draft: Report }): ReactNode {
  const { say, time } = useLanguage();
  const { may, timeZone } = useIncident();
  const [seenBy, setSeenBy] = useState<Audience>('COMMAND');
  const approves = may(['PLANNING_SECTION_CHIEF']);
  return (
    <section className="report" data-unapproved aria-label={say(SAID.next)}>
      <Group justify="space-between" gap="xs">
        <Group gap="xs">
          <Title order={2}>{say(SAID.next)}</Title>
          <StateTag report={draft} />
          <Text size="sm" c="dimmed">
            {say(SAID.asOf)} {time(draft.asOf, timeZone)}. {!approves && say(SAID.waits)}
          </Text>
        </Group>
        <Group gap="xs">
          <Downloads report={draft} seenBy={seenBy} />
          <Preparing draft={draft} />
          {approves && (
            <Action
              words={WORDS.approve}
              confirm={SAID.signing}
              submit={SAID.send}
              operation={APPROVE}
              variables={() => ({ id: draft.id })}
              onDone={() => notifications.show({ color: 'green', message: say(SAID.sent) })}
              button={{ variant: 'filled' }}
            >
              <Behind form={form} draft={draft} />
              <Warnings form={form} warnings={draft.warnings} />
            </Action>
          )}
        </Group>
      </Group>
      <Review form={form} draft={draft} seenBy={seenBy} onSeenBy={setSeenBy} />
    </section>
  );
}
