import { CloseButton, Combobox, InputBase, Loader, useCombobox } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Reading } from '../hub/reading';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { useHold } from './holding';
import { onlyFit, type Choice, type Search } from './search';

const MOST_SHOWN = 50;

// prettier-ignore
const SAID = {
  nothing: { en: 'Nothing matches.', id: 'Tidak ada yang cocok.' },
  several: { en: 'Several match. Choose one from the list.', id: 'Ada beberapa yang cocok. Pilih satu dari daftar.' },
  failed: { en: 'The search failed. Check the link, then press Enter.', id: 'Pencarian gagal. Periksa sambungan, lalu tekan Enter.' },
  more: { en: 'There are more. Type to narrow the list.', id: 'Masih ada lagi. Ketik untuk mempersempit daftar.' },
  clear: { en: 'Clear', id: 'Kosongkan' },
};

export interface PickerProps {
  readonly label?: string;
  readonly 'aria-label'?: string;
  readonly description?: string;
  readonly required?: boolean;
  readonly placeholder?: string;
  readonly w?: number;
  readonly chosen: Choice | null;
  readonly onChoose: (choice: Choice | null) => void;
  readonly search: Search;
  /** What matches the search. */
  readonly found: readonly Choice[];
  /** Where `found` comes from, unless the console holds the whole list. */
  readonly reading?: Pick<Reading<unknown>, 'data' | 'error' | 'refetch'>;
  /** Whether the hub has more matches than `found`. */
  readonly more?: boolean;
  /** What the text itself stands for, such as a code. It is taken without waiting for the hub. */
  readonly asTyped?: Choice | null;
  readonly nothing?: Label;
  readonly failed?: Label;
}

/**
 * Picks one thing by its name. Text that is typed and not picked is never dropped: it is taken if it fits one thing,
 * and is otherwise asked about. Until then its form cannot be sent.
 */
export function Picker(props: PickerProps): ReactNode {
  const { chosen, onChoose, search, found, more, reading, asTyped, nothing, failed, ...caption } = props;
  const { typed, setTyped } = search;
  const { say } = useLanguage();
  const list = useCombobox({ onDropdownClose: () => list.resetSelectedOption() });
  /** Whether they have finished typing: by Enter, by leaving, or by sending the form. */
  const [finished, setFinished] = useState(false);

  const searching = reading !== undefined && (search.lagging || (reading.data === undefined && !reading.error));
  const listed = [...(searching ? [] : found), ...(asTyped ? [asTyped] : [])];
  const choices = [...new Map(listed.map((choice) => [choice.value, choice])).values()];
  const fit = typed === null ? null : (asTyped ?? onlyFit(choices, typed));
  const none = searching ? WORDS.loading : reading?.error ? (failed ?? SAID.failed) : (nothing ?? SAID.nothing);
  const question = say(choices.length > 0 ? SAID.several : none);
  const unsettled = finished && typed !== null;
  const [taking, asking] = [unsettled && fit !== null, unsettled && fit === null && !searching];
  const hold = useHold(typed === null ? null : question);

  function choose(choice: Choice | null): void {
    setTyped(null);
    setFinished(false);
    list.closeDropdown();
    if (choice?.value !== chosen?.value) onChoose(choice);
  }

  function ask(): void {
    const input = hold.input.current;
    input?.closest('details')?.setAttribute('open', '');
    input?.focus();
    list.openDropdown();
  }

  function finish(): void {
    setFinished(typed !== null);
    if (reading?.error) reading.refetch();
  }

  const latest = useRef({ fit, choose, ask, hold, setTyped });
  latest.current = { fit, choose, ask, hold, setTyped };
  useEffect(() => {
    if (asking && latest.current.hold.cancel()) latest.current.ask();
    if (!taking) return;
    // Each picker in turn, and drawn at once: the next one, and the form, must see what this one has taken.
    queueMicrotask(() => {
      const { fit: taken, choose: take, hold: held } = latest.current;
      if (taken) flushSync(() => take(taken));
      held.release();
    });
  }, [taking, asking]);
  useEffect(() => latest.current.setTyped(null), [chosen?.value]);

  const clearable = typed !== null || (chosen !== null && !caption.required);
  const name = caption.label ?? caption['aria-label'];
  return (
    <Combobox store={list} onOptionSubmit={(value) => choose(choices.find((each) => each.value === value) ?? null)}>
      <Combobox.Target>
        <InputBase
          {...caption}
          ref={hold.input}
          value={typed ?? chosen?.label ?? ''}
          error={asking && question}
          errorProps={{ role: 'alert' }}
          rightSectionPointerEvents={clearable ? 'all' : 'none'}
          rightSection={
            unsettled && searching ? (
              <Loader size="xs" role="status" aria-label={say(WORDS.loading)} />
            ) : clearable ? (
              <CloseButton size="sm" tabIndex={-1} title={say(SAID.clear)} onClick={() => choose(null)} />
            ) : (
              <Combobox.Chevron />
            )
          }
          onChange={({ target: { value } }) => {
            hold.cancel();
            setFinished(false);
            if (value.trim()) setTyped(value);
            else choose(null);
            list.resetSelectedOption();
            list.openDropdown();
          }}
          onFocus={() => list.openDropdown()}
          onClick={() => list.openDropdown()}
          onBlur={() => {
            list.closeDropdown();
            finish();
          }}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || typed === null || list.getSelectedOptionIndex() !== -1) return;
            event.preventDefault();
            list.openDropdown();
            finish();
          }}
          onInvalid={(event) => {
            // Empty and required, which the browser says itself.
            if (typed === null) return;
            event.preventDefault();
            if (asking) ask();
            else hold.noteAttempt();
            finish();
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown>
        <Combobox.Options aria-label={name} mah={220} style={{ overflowY: 'auto' }}>
          {choices.slice(0, MOST_SHOWN).map(({ value, label }) => (
            <Combobox.Option key={value} value={value} active={value === chosen?.value}>
              {label}
            </Combobox.Option>
          ))}
        </Combobox.Options>
        {(choices.length > MOST_SHOWN || (more && !searching)) && (
          <Combobox.Footer fz="xs">{say(SAID.more)}</Combobox.Footer>
        )}
        {choices.length === 0 && <Combobox.Empty>{question}</Combobox.Empty>}
      </Combobox.Dropdown>
    </Combobox>
  );
}
