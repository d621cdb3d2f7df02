import { Alert, Anchor, Text } from '@mantine/core';
import { IconAlertTriangle, IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { Field } from '../fields/field';
import { graphql } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Fact } from '../parts/tag';
import type { Summary } from './report';

const PREPARE = graphql(`
  mutation PrepareCorrection($incidentId: ID!, $id: ID!, $reason: String!) {
    prepareIcs209(incidentId: $incidentId, input: { corrects: { id: $id, reason: $reason } }) {
      id
    }
  }
`);

// prettier-ignore
const SAID = {
  correct: { en: 'Correct this report', id: 'Koreksi laporan ini' },
  how: {
    en: 'First put the wrong figure or text right under Situation. The correction is then compiled from the facts as they stand, and waits for approval in place of any other draft.',
    id: 'Perbaiki dulu angka atau teks yang salah di Situasi. Koreksi lalu disusun dari data terkini, dan menunggu persetujuan menggantikan draf lain yang ada.',
  },
  prepare: { en: 'Prepare the correction', id: 'Susun koreksi' },
  whyWithheld: { en: 'It may quote a block of either report that you do not get.', id: 'Alasan dapat mengutip blok dari salah satu laporan yang tidak dibuka untuk Anda.' },
  readInstead: { en: 'Read the correction', id: 'Baca koreksinya' },
  readEarlier: { en: 'Read the report that it corrects', id: 'Baca laporan yang dikoreksi' },
};

// prettier-ignore
const WHY: readonly Field[] = [{
  name: 'reason', kind: 'text', required: true,
  label: { en: 'What was wrong', id: 'Apa yang salah' },
  hint: { en: 'Only readers who get every block of both reports will see this.', id: 'Hanya terbaca oleh yang menerima semua blok kedua laporan.' },
}];

export const correctionOf = (number: number): Label => ({
  en: `Correction of report ${number}`,
  id: `Koreksi atas laporan ${number}`,
});

export const correctedBy = (number: number): Label => ({
  en: `Corrected by report ${number}`,
  id: `Dikoreksi oleh laporan ${number}`,
});

/** Prepares a correction of an approved report, and leads to that draft. */
export function Correct({ id }: { id: string }): ReactNode {
  const { id: incidentId, may } = useIncident();
  const [, navigate] = useLocation();
  if (!may(['SITUATION_UNIT_LEADER'])) return null;
  return (
    <Action
      words={SAID.correct}
      confirm={SAID.how}
      fields={WHY}
      submit={SAID.prepare}
      operation={PREPARE}
      variables={({ reason }: { reason: string }) => ({ incidentId, id, reason })}
      onDone={() => {
        navigate(`~/incidents/${incidentId}/reports`);
        window.scrollTo(0, 0);
      }}
    />
  );
}

/** What a reader must know before any figure: that this report was wrong, or that an earlier one was. */
export function CorrectionNotices({ report }: { report: Pick<Summary, 'corrects' | 'correctedBy'> }): ReactNode {
  const { say } = useLanguage();
  const incident = useIncident();
  const { corrects, correctedBy: later } = report;
  const link = (id: string, words: Label): ReactNode => (
    <Anchor component={Link} href={`~/incidents/${incident.id}/report/${id}`} size="sm" c="inherit" underline="always">
      {say(words)}
    </Anchor>
  );
  return (
    <>
      {later && (
        <Alert p="xs" color="red" icon={<IconAlertTriangle aria-hidden />} title={say(correctedBy(later.number))}>
          {link(later.id, SAID.readInstead)}
        </Alert>
      )}
      {corrects && (
        <Alert p="xs" role="note" icon={<IconPencil aria-hidden />} title={say(correctionOf(corrects.number))}>
          <Text size="sm" className="prose">
            {say(WORDS.reason)}: <Fact value={corrects.reason} withheld={corrects.reason === null} />
            {corrects.reason === null && ` ${say(SAID.whyWithheld)}`}
          </Text>
          {link(corrects.id, SAID.readEarlier)}
        </Alert>
      )}
    </>
  );
}
