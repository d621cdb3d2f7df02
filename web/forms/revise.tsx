import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Field } from '../fields/field';
import { FieldsInput } from '../fields/fields-input';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { Problem } from '../parts/problem';
import { Conflict } from './conflict';
import { useEditing, type Subject } from './editing';
import { SaveStatus } from './save-status';

interface Props<V> extends Subject<Field, V> {
  /** The button's words, where "Edit" would not say enough. */
  readonly words?: Label;
  /** Says what will follow, before it is saved. */
  readonly caution?: Label;
}

/** A button that edits one versioned record in a dialog, with the editor's care for reloads, links and conflicts. */
export function Revise<V>({ words = WORDS.edit, caution, ...subject }: Props<V>): ReactNode {
  const { say } = useLanguage();
  const editing = useEditing(subject);
  const [opened, setOpened] = useState(false);
  const { values, unsaved, inOutbox, sending, clashes } = editing;
  return (
    <>
      {(unsaved || inOutbox) && !opened && <SaveStatus editing={editing} />}
      <Button variant="default" onClick={() => setOpened(true)}>
        {say(words)}
      </Button>
      <Modal
        opened={opened}
        onClose={() => setOpened(false)}
        title={say(subject.title)}
        size="xl"
        closeButtonProps={{ 'aria-label': say(WORDS.close) }}
      >
        <form
          onSubmit={(event) => {
            event.preventDefault();
            event.stopPropagation();
            void editing.save().then((taken) => setOpened(!taken));
          }}
        >
          <Stack gap="sm">
            {caution && <Text>{say(caution)}</Text>}
            <FieldsInput
              fields={subject.fields}
              values={values}
              onChange={(changed) => {
                for (const { name } of subject.fields)
                  if (changed[name] !== values[name]) editing.set(name, changed[name]);
              }}
            />
            <Conflict editing={editing} />
            <Problem error={editing.error} fields={subject.fields} />
            <Group justify="flex-end" gap="xs">
              <SaveStatus editing={editing} />
              <Button
                variant="default"
                onClick={() => {
                  editing.discard();
                  setOpened(false);
                }}
              >
                {say(unsaved ? WORDS.discard : WORDS.close)}
              </Button>
              <Button type="submit" loading={sending} disabled={clashes.length > 0}>
                {say(WORDS.save)}
              </Button>
            </Group>
          </Stack>
        </form>
      </Modal>
    </>
  );
}
