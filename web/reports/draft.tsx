import { Group, Text, Title } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import type { Form } from '../forms/declaration';
import { graphql } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Panel } from '../parts/panel';
import { Downloads } from './downloads';
import type { Report } from './report';
import { Review } from './review';
import { StateTag } from './state-tag';

const PREPARE = graphql(`
  mutation PrepareReport($incidentId: ID!, $final: Boolean) {
    prepareIcs209(incidentId: $incidentId, input: { final: $final }) {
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
  if (!may(['SITUATION_UNIT_LEADER'])) return null;
  const final = draft?.final ?? false;
  return (
    <>
      <Action
        words={draft ? SAID.again : SAID.prepare}
        operation={PREPARE}
        variables={() => ({ incidentId, final })}
        button={draft ? {} : { variant: 'filled' }}
      />
      <Action
        words={final ? SAID.notFinal : SAID.final}
        confirm={final ? undefined : SAID.lastOne}
        operation={PREPARE}
        variables={() => ({ incidentId, final: !final })}
      />
    </>
  );
}

export function NoDraft(): ReactNode {
  const { say } = useLanguage();
  return (
    <Panel title={say(SAID.next)} actions={<Preparing draft={null} />}>
      <Text size="sm" c="dimmed">
        {say(useIncident().closedAt ? SAID.closed : SAID.how)}
      </Text>
    </Panel>
  );
}

/** Give it the draft's id as its key: an open dialog must not go on to approve a later draft, unread. */
export function Draft({ form, draft }: { form: Form; draft: Report }): ReactNode {
  const { say, time } = useLanguage();
  const { may, timeZone } = useIncident();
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
          <Downloads report={draft} />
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
            />
          )}
        </Group>
      </Group>
      <Review form={form} draft={draft} />
    </section>
  );
}
