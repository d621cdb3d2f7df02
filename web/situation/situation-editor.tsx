import { Accordion, Button, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Values } from '../fields/field';
import { FieldsInput } from '../fields/fields-input';
import { isEmpty, selectionOf } from '../forms/blocks';
import { Conflict } from '../forms/conflict';
import type { Form } from '../forms/declaration';
import { useEditing } from '../forms/editing';
import { SaveStatus } from '../forms/save-status';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Problem } from '../parts/problem';
import { partsOf, type Part } from './parts';
import { Typed } from './typed';

const UPDATE = graphql(`
  mutation UpdateSituation($incidentId: ID!, $input: SituationInput!, $version: Int) {
    updateSituation(incidentId: $incidentId, input: $input, version: $version) {
      version
    }
  }
`);

// prettier-ignore
const SAID = {
  title: { en: 'The situation', id: 'Situasi' },
  note: { en: 'Each entry stands, from report to report, until it is changed. Leave empty what is not known.', id: 'Tiap isian berlaku dari laporan ke laporan sampai diubah. Kosongkan yang belum diketahui.' },
  kept: { en: 'Kept by the Situation Unit.', id: 'Dikelola oleh Unit Situasi.' },
  update: { en: 'Update the situation', id: 'Perbarui situasi' },
  save: { en: 'Save the situation', id: 'Simpan situasi' },
  version: { en: 'Version', id: 'Versi' },
  filled: { en: 'filled', id: 'terisi' },
};

type Situation = Values & { readonly version: number };

/** The sections that change most often, by their place. */
const OPEN_AT_FIRST = ['0', '2'];

function Editor({ parts, situation }: { parts: readonly Part[]; situation: Situation }): ReactNode {
  const { say } = useLanguage();
  const { id: incidentId } = useIncident();
  const editing = useEditing({
    name: `situation.${incidentId}`,
    title: SAID.update,
    fields: parts.flatMap(({ fields }) => fields),
    saved: { version: situation.version, values: situation },
    operation: UPDATE,
    variables: ({ version, changes }) => ({ incidentId, version, input: changes }),
  });
  const { values, unsaved, sending, clashes } = editing;
  const take = (typed: Values): void => {
    for (const [name, value] of Object.entries(typed)) if (value !== values[name]) editing.set(name, value);
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void editing.save();
      }}
    >
      <Accordion
        multiple
        defaultValue={OPEN_AT_FIRST}
        order={3}
        styles={{ label: { paddingBlock: 8 }, content: { paddingInline: 0 } }}
      >
        {parts.map(({ title, note, fields }, index) => (
          <Accordion.Item key={title.en} value={String(index)}>
            <Accordion.Control px={0}>
              <b>{say(title)}</b>{' '}
              <Text span size="xs" c="dimmed">
                {fields.filter(({ name }) => !isEmpty(values[name])).length}/{fields.length} {say(SAID.filled)}
              </Text>
            </Accordion.Control>
            <Accordion.Panel>
              {note && (
                <Text size="sm" c="dimmed" mb="xs">
                  {say(note)}
                </Text>
              )}
              <FieldsInput fields={fields} values={values} onChange={take} />
            </Accordion.Panel>
          </Accordion.Item>
        ))}
      </Accordion>
      <Paper pos="sticky" bottom={0} py="xs" radius={0} mah="70vh" style={{ zIndex: 2, overflowY: 'auto' }}>
        <Stack gap="xs">
          <Conflict editing={editing} />
          <Problem error={editing.error} fields={parts.flatMap(({ fields }) => fields)} />
          <Group justify="space-between" gap="xs">
            <Group gap="xs">
              <SaveStatus editing={editing} />
              <Text size="xs" c="dimmed">
                {say(SAID.version)} {situation.version}
              </Text>
            </Group>
            <Group gap="xs">
              {unsaved && (
                <Button variant="default" onClick={editing.discard}>
                  {say(WORDS.discard)}
                </Button>
              )}
              <Button type="submit" loading={sending} disabled={!unsaved || clashes.length > 0}>
                {say(SAID.save)}
              </Button>
            </Group>
          </Group>
        </Stack>
      </Paper>
    </form>
  );
}

export function SituationEditor({ form }: { form: Form }): ReactNode {
  const { say } = useLanguage();
  const { id, may } = useIncident();
  const parts = partsOf(form);
  const fields = parts.flatMap((part) => part.fields);
  const reading = useGraph<{ incident: { situation: Situation | null } | null }, object>(
    `query Situation($id: ID!) { incident(id: $id) { situation { version ${selectionOf(fields)} } } }`,
    { id },
  );
  const edits = may(['SITUATION_UNIT_LEADER']);
  return (
    <Panel title={say(SAID.title)} note={say(edits ? SAID.note : SAID.kept)}>
      <Loaded reading={reading}>
        {({ incident }) =>
          incident?.situation &&
          (edits ? (
            <Editor parts={parts} situation={incident.situation} />
          ) : (
            <Typed fields={fields} values={incident.situation} />
          ))
        }
      </Loaded>
    </Panel>
  );
}
