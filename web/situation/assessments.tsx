import { Button, Group, Modal } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { WHOLE } from '../counts/table';
import type { Field, Values } from '../fields/field';
import { Sheet } from '../forms/block-view';
import { blocksOf, fieldsOf, selectionOf } from '../forms/blocks';
import type { Form } from '../forms/declaration';
import { graphql, type Named } from '../hub/graphql';
import { useGraph, usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Download } from '../parts/download';
import { Loaded, Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { AREA, AS_OF, useCountedAt, Vetting } from './counting';
import { Entry } from './entry';

const ASSESSMENTS = graphql(`
  query RapidAssessments($id: ID!, $after: String) {
    incident(id: $id) {
      rapidAssessments(after: $after, first: 15) {
        nodes {
          id
          number
          team
          asOf
          state
          struckReason
          agency {
            id
            name
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);
const REPORT = graphql(`
  mutation ReportAssessment($incidentId: ID!, $input: RapidAssessmentInput!) {
    reportRapidAssessment(incidentId: $incidentId, input: $input) {
      id
    }
  }
`);
const ACCEPT = graphql('mutation AcceptAssessment($id: ID!) { acceptRapidAssessment(id: $id) { id } }');
const STRIKE = graphql(
  'mutation StrikeAssessment($id: ID!, $reason: String!) { strikeRapidAssessment(id: $id, reason: $reason) { id } }',
);

// prettier-ignore
const SAID = {
  title: { en: 'Rapid assessments', id: 'Kaji cepat' },
  note: { en: 'What a rapid response team (TRC) found.', id: 'Temuan Tim Reaksi Cepat (TRC).' },
  none: { en: 'No team has filed one. Once accepted, an assessment feeds the figures and the situation.', id: 'Belum ada tim yang melapor. Setelah diterima, kaji cepat masuk ke angka dan situasi.' },
  file: { en: 'File an assessment', id: 'Laporkan kaji cepat' },
  team: { en: 'Team', id: 'Tim Reaksi Cepat' },
  read: { en: 'Read it', id: 'Baca' },
};

function FileAssessment({ form }: { form: Form }): ReactNode {
  const { id: incidentId } = useIncident();
  const countedAt = useCountedAt();
  const fields: Field[] = [
    { name: 'team', kind: 'line', required: true, label: SAID.team },
    AREA,
    AS_OF,
    ...fieldsOf(form, 'AUTHORED').filter(({ name }) => name !== AREA.name),
  ];
  return (
    <Action
      words={SAID.file}
      submit={WORDS.send}
      fields={fields}
      draft={`assessment.${incidentId}`}
      operation={REPORT}
      variables={(input: Named<'RapidAssessmentInput'>) => ({
        incidentId,
        input: { ...input, area: input.area === WHOLE ? null : input.area, asOf: countedAt(input.asOf) },
      })}
    />
  );
}

function Findings({ form, id }: { form: Form; id: string }): ReactNode {
  const reading = useGraph<{ rapidAssessment: { sheet: Values | null } | null }, object>(
    `query Findings($id: ID!) { rapidAssessment(id: $id) { sheet { ${selectionOf(fieldsOf(form))} } } }`,
    { id },
  );
  return (
    <Loaded reading={reading}>
      {({ rapidAssessment }) => <Sheet blocks={blocksOf(form)} values={rapidAssessment?.sheet ?? {}} />}
    </Loaded>
  );
}

export function Assessments({ form }: { form: Form }): ReactNode {
  const { say } = useLanguage();
  const incident = useIncident();
  const pages = usePages(ASSESSMENTS, { id: incident.id }, (result) => result.incident?.rapidAssessments);
  const [opened, open] = useState<string | null>(null);
  return (
    <Panel
      title={say(SAID.title)}
      note={say(SAID.note)}
      actions={incident.mayContribute && <FileAssessment form={form} />}
    >
      <Paged pages={pages} empty={SAID.none}>
        {(all) =>
          all.map(({ id, number, team, asOf, state, struckReason, agency }) => (
            <Entry
              key={id}
              title={`${number} · ${team}`}
              place={agency?.name}
              {...{ asOf, struckReason }}
              aside={<Vetting id={id} state={state} agencyId={agency?.id} accept={ACCEPT} strike={STRIKE} />}
            >
              <Group gap={4}>
                <Button variant="subtle" px={6} onClick={() => open(id)}>
                  {say(SAID.read)}
                </Button>
                <Download path={`records/TRC/${id}.pdf`} words="PDF" />
              </Group>
            </Entry>
          ))
        }
      </Paged>
      <Modal
        opened={opened !== null}
        onClose={() => open(null)}
        title={say(form.title)}
        size="xl"
        closeButtonProps={{ 'aria-label': say(WORDS.close) }}
      >
        {opened && <Findings form={form} id={opened} />}
      </Modal>
    </Panel>
  );
}
