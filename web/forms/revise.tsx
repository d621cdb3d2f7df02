import { Button, Group, Modal, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { FieldsInput } from '../fields/fields-input';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Problem } from '../parts/problem';
import type { FormField } from './blocks';
import { Conflict } from './conflict';
import { useEditing, type Subject } from './editing';
import { SaveStatus } from './save-status';

/** A button that edits one versioned record in a dialog, with the editor's care for reloads, links and conflicts. */
export function Revise<V>(subject: Subject<FormField, V>): ReactNode {
  const { say } = useLanguage();
  const editing = useEditing(subject);
  const [opened, setOpened] = useState(false);
  const { values, unsaved, inOutbox, sending, clashes } = editing;
  return (
    <>
      {(unsaved || inOutbox) && !opened && <SaveStatus editing={editing} />}
      <Button variant="default" onClick={() => setOpened(true)}>
        {say(WORDS.edit)}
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
            void editing.save().then((taken) => setOpened(!taken));
          }}
        >
          <Stack gap="sm">
            <FieldsInput
              fields={subject.fields}
              values={values}
              onChange={(changed) => {
                for (const { name } of subject.fields)
                  if (changed[name] !== values[name]) editing.set(name, changed[name]);
              }}
            />
            <Conflict editing={editing} />
            <Problem error={editing.error} />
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
