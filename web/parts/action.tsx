import { Button, Group, Modal, Stack, Text, type ButtonProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { toInput, type Field, type Values } from '../fields/field';
import { FieldsInput } from '../fields/fields-input';
import { useChange, useDraft } from '../hub/changing';
import type { Operation } from '../hub/graphql';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { Problem } from './problem';

interface Props<R, V, I> {
  /** The button's words, and the dialog's title. */
  readonly words: Label;
  readonly operation: Operation<R, V> | string;
  /** `input` has what was typed into `fields`, with null for what was left empty. */
  readonly variables: (input: I) => NoInfer<V>;
  /** What to ask for. With neither this nor `confirm`, the button acts at once. */
  readonly fields?: readonly Field[];
  readonly initial?: Values;
  /** Says what will follow, before it is done. */
  readonly confirm?: Label;
  /** What else to read before confirming, which may follow from what has been typed. */
  readonly children?: ReactNode | ((input: I) => ReactNode);
  /** Names what is typed, which then survives a reload, and waits in the outbox over a dropped link. */
  readonly draft?: string;
  readonly submit?: Label;
  readonly onDone?: (data: R) => void;
  readonly button?: ButtonProps;
}

/** A button that makes one change, after asking for whatever it needs. */
export function Action<R, V, I = never>(props: Props<R, V, I>): ReactNode {
  const { words, operation, variables, fields = [], initial = {}, confirm, draft, submit, onDone, button } = props;
  const { children } = props;
  const { say } = useLanguage();
  const change = useChange(operation, draft ? { keepAs: words, about: draft } : {});
  const [opened, setOpened] = useState(false);
  const keeping = useDraft<Values>(draft ?? '');
  const passing = useState<Values>();
  const [typed, setTyped] = draft ? keeping : passing;
  const input = toInput(fields, typed ?? initial) as I;
  const asks = fields.length > 0 || confirm !== undefined;

  function close(): void {
    setOpened(false);
    change.reset();
  }

  async function send(): Promise<void> {
    const outcome = await change.send(variables(input));
    setOpened(!outcome);
    if (outcome) setTyped(undefined);
    if (outcome?.sent) onDone?.(outcome.data);
  }

  return (
    <>
      <Button
        variant="default"
        loading={!opened && change.sending}
        onClick={() => (asks ? setOpened(true) : void send())}
        {...button}
      >
        {say(words)}
      </Button>
      <Modal
        opened={opened}
        onClose={close}
        title={say(words)}
        size={fields.length > 3 || children ? 'xl' : 'md'}
        closeButtonProps={{ 'aria-label': say(WORDS.close) }}
      >
        <form
          onSubmit={(event) => {
            event.preventDefault();
            event.stopPropagation();
            void send();
          }}
        >
          <Stack gap="sm">
            {confirm && <Text>{say(confirm)}</Text>}
            <FieldsInput fields={fields} values={typed ?? initial} onChange={setTyped} />
            {typeof children === 'function' ? opened && children(input) : children}
            <Problem error={change.error} fields={fields} />
            <Group justify="flex-end" gap="xs">
              <Button
                variant="default"
                onClick={() => {
                  setTyped(undefined);
                  close();
                }}
              >
                {say(typed ? WORDS.discard : WORDS.cancel)}
              </Button>
              <Button type="submit" loading={change.sending}>
                {say(submit ?? words)}
              </Button>
            </Group>
          </Stack>
        </form>
      </Modal>
    </>
  );
}

/** For anything that is struck out, refused or cancelled. */
export const REASON: readonly Field[] = [{ name: 'reason', label: WORDS.reason, kind: 'text', required: true }];
