import { Alert, Button, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconGitMerge } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { useLanguage } from '../language/language';
import { isEmpty, type Block } from './blocks';
import type { Editing } from './editing';
import { Value } from './value';

const TITLE = { en: 'Someone else has changed this too', id: 'Orang lain juga telah mengubah ini' };
const ADVICE = {
  en: 'Choose which to keep of each, then save. Everything else has been merged.',
  id: 'Pilih mana yang dipakai untuk tiap isian, lalu simpan. Isian lainnya sudah digabungkan.',
};
const EMPTY = { en: 'Empty', id: 'Kosong' };
// prettier-ignore
const SIDES = [
  { side: 'mine', heading: { en: 'Yours', id: 'Versi Anda' }, keep: { en: 'Keep yours', id: 'Pakai versi Anda' } },
  { side: 'theirs', heading: { en: 'Theirs, as saved', id: 'Versi mereka, yang tersimpan' }, keep: { en: 'Keep theirs', id: 'Pakai versi mereka' } },
] as const;

interface Props {
  readonly editing: Editing<Field>;
  /** To number the fields by. */
  readonly blocks?: readonly Block[];
}

/** Both versions of each field that two people changed at once. It shows nothing while there is none. */
export function Conflict({ editing, blocks = [] }: Props): ReactNode {
  const { say } = useLanguage();
  const { clashes, values, saved, settle } = editing;
  if (clashes.length === 0) return null;
  const titleOf = ({ name, label }: Field): string => {
    const block = blocks.find(({ fields }) => fields.some((field) => field.name === name));
    return block ? `${block.caption}. ${say(label)}` : say(label);
  };
  return (
    <Alert color="yellow" icon={<IconGitMerge aria-hidden />} title={say(TITLE)} styles={{ body: { minWidth: 0 } }}>
      <Stack gap="xs">
        {say(ADVICE)}
        {clashes.map((field) => (
          <div key={field.name} role="group" aria-label={titleOf(field)}>
            <Text size="sm" fw={600}>
              {titleOf(field)}
            </Text>
            <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xs">
              {SIDES.map(({ side, heading, keep }) => {
                const value = (side === 'mine' ? values : saved)[field.name];
                return (
                  <Paper key={side} role="group" aria-label={say(heading)} withBorder p="xs" miw={0}>
                    <div className="form-label">{say(heading)}</div>
                    <div className="form-field">
                      {isEmpty(value) ? (
                        <span className="unknown">{say(EMPTY)}</span>
                      ) : (
                        <Value field={field} value={value} />
                      )}
                    </div>
                    <Button variant="default" mt="xs" onClick={() => settle(field.name, side)}>
                      {say(keep)}
                    </Button>
                  </Paper>
                );
              })}
            </SimpleGrid>
          </div>
        ))}
      </Stack>
    </Alert>
  );
}
