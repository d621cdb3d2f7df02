/** Which figures the table shows: the usual ones, whatever has been reported, and what this person has asked for. */
import { Button, Checkbox, Fieldset, Group, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useDraft } from '../hub/changing';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { DialogButton } from '../parts/dialog';
import type { Figure, Table } from './table';

const PEOPLE = ['public/DEAD', 'public/INJURED', 'public/MISSING', 'public/EVACUATED', 'affected'];
const UNDER_WATER = ['structures/RESIDENCE/FLOODED'];
const BY_GRADE = ['LIGHTLY', 'MODERATELY', 'HEAVILY'].map((grade) => `structures/RESIDENCE/${grade}_DAMAGED`);

// prettier-ignore
const SAID = {
  title: { en: 'Choose figures', id: 'Pilih angka' },
  how: { en: 'A figure that has been reported is always shown.', id: 'Angka yang sudah dilaporkan selalu ditampilkan.' },
  name: { en: 'New measure', id: 'Besaran baru' },
  example: { en: 'Oil recovered', id: 'Minyak terkumpul' },
  unit: { en: 'Its unit', id: 'Satuannya' },
  exists: { en: 'This incident already has a measure of that name.', id: 'Insiden ini sudah memiliki besaran dengan nama itu.' },
};

// prettier-ignore
const GROUPS = [
  [/^(public\/|affected|displaced)/, { en: 'The public', id: 'Warga' }],
  [/^structures\//, { en: 'Structures', id: 'Bangunan' }],
  [/^responders\//, { en: 'Responders', id: 'Petugas' }],
  [/^breakdown\//, { en: 'By sex and age', id: 'Menurut jenis kelamin dan usia' }],
  [/^measures\//, { en: 'This incident’s own measures', id: 'Besaran khusus insiden ini' }],
] as const;

interface Wishes {
  readonly shown: readonly string[];
  /** Until one has been reported, only this browser knows of it. */
  readonly measures: readonly Figure[];
}

export interface Columns {
  readonly all: readonly Figure[];
  readonly wishes: Wishes;
  readonly wish: (wishes: Wishes) => void;
}

export function useColumns({ figures }: Table): Columns {
  const { id, hazard } = useIncident();
  const usual = { shown: [...PEOPLE, ...(hazard === 'FLOOD' ? UNDER_WATER : BY_GRADE)], measures: [] };
  const [wishes = usual, wish] = useDraft<Wishes>(`columns.${id}`);
  const unreported = wishes.measures.filter(({ key }) => !figures.some((each) => each.key === key));
  return { all: [...figures, ...unreported], wishes, wish };
}

function measureCalled(name: string, unit: string): Figure {
  const label = `${name} (${unit})`;
  const key = `measures/${unit.replaceAll('%', '%25').replaceAll('/', '%2F')}/${name}`;
  return { key, unit, mayBeEstimated: false, label: { en: label, id: label } };
}

function NewMeasure({ columns: { all, wishes, wish } }: { columns: Columns }): ReactNode {
  const { say } = useLanguage();
  const [typed, setTyped] = useState({ name: '', unit: '' });
  const tidy = (text: string): string => text.trim().replace(/\s+/g, ' ');
  const [name, unit] = [tidy(typed.name), tidy(typed.unit)];
  const exists = all.some((each) => each.unit !== null && each.key.toLowerCase().endsWith(`/${name.toLowerCase()}`));
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (exists || !name || !unit) return;
        const measure = measureCalled(name, unit);
        wish({ shown: [...wishes.shown, measure.key], measures: [...wishes.measures, measure] });
        setTyped({ name: '', unit: '' });
      }}
    >
      <Group gap="xs" align="flex-end">
        <TextInput
          required
          label={say(SAID.name)}
          placeholder={say(SAID.example)}
          error={exists && say(SAID.exists)}
          value={typed.name}
          onChange={({ target }) => setTyped({ ...typed, name: target.value })}
        />
        <TextInput
          required
          w={120}
          label={say(SAID.unit)}
          placeholder="bbl"
          value={typed.unit}
          onChange={({ target }) => setTyped({ ...typed, unit: target.value })}
        />
        <Button type="submit" size="sm" variant="default">
          {say(WORDS.add)}
        </Button>
      </Group>
    </form>
  );
}

/** `held` are shown whatever is wished. */
export function ChooseColumns({ columns, held }: { columns: Columns; held: ReadonlySet<string> }): ReactNode {
  const { say } = useLanguage();
  const { all, wishes, wish } = columns;
  const show = (key: string, shown: boolean): void =>
    wish({ ...wishes, shown: [...wishes.shown.filter((each) => each !== key), ...(shown ? [key] : [])] });
  return (
    <DialogButton words={SAID.title} size="xl">
      {() => (
        <Stack gap="sm">
          <Text size="sm">{say(SAID.how)}</Text>
          {GROUPS.map(([keys, legend]) => (
            <Fieldset key={legend.en} legend={say(legend)} p="xs">
              <Stack gap="xs">
                <div className="fields" data-choices>
                  {all
                    .filter(({ key }) => keys.test(key))
                    .map(({ key, label }) => (
                      <Checkbox
                        key={key}
                        label={say(label)}
                        disabled={held.has(key)}
                        checked={held.has(key) || wishes.shown.includes(key)}
                        onChange={({ target }) => show(key, target.checked)}
                      />
                    ))}
                </div>
                {keys.test('measures/') && <NewMeasure columns={columns} />}
              </Stack>
            </Fieldset>
          ))}
        </Stack>
      )}
    </DialogButton>
  );
}
