/** Which rows are shown: all, the widest, or those of areas that have been silent. */
import { NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { LeafInput } from '../fields/leaf-inputs';
import { hubNow } from '../hub/clock';
import { useLanguage, type Label } from '../language/language';
import type { Row } from './table';

const HALF_A_SHIFT = 6 * 3_600_000;

// prettier-ignore
const SHOWN = {
  all: { en: 'All areas', id: 'Semua wilayah' },
  widest: { en: 'Only the widest areas', id: 'Hanya wilayah terluas' },
  silent: { en: 'Who has not reported', id: 'Yang belum melapor' },
};
const SHOW = { en: 'Show', id: 'Tampilkan' };
const SINCE: Field = { name: 'since', kind: 'instant', label: { en: 'Since', id: 'Sejak' } };

export interface Narrowing {
  readonly shown: keyof typeof SHOWN;
  readonly since: string | null;
}

export const UNNARROWED: Narrowing = { shown: 'all', since: null };

export function narrowed(rows: readonly Row[], { shown, since }: Narrowing): readonly Row[] {
  if (shown === 'all') return rows;
  if (shown === 'widest') return rows.filter(({ depth }) => depth === 0);
  return rows.filter(({ lastCountedAt: at }) => at === null || Date.parse(at) < Date.parse(since ?? ''));
}

interface Props {
  readonly rows: readonly Row[];
  readonly lastReportAt: string | undefined;
  readonly value: Narrowing;
  readonly onChange: (value: Narrowing) => void;
}

export function Narrow({ rows, lastReportAt, value, onChange }: Props): ReactNode {
  const { say, number } = useLanguage();
  const [silent, all] = [number(narrowed(rows, value).length), number(rows.length)];
  const usual = (): string => lastReportAt ?? new Date(hubNow().getTime() - HALF_A_SHIFT).toISOString();
  return (
    <>
      <NativeSelect
        label={say(SHOW)}
        data={Object.entries<Label>(SHOWN).map(([key, label]) => ({ value: key, label: say(label) }))}
        value={value.shown}
        onChange={({ target }) => onChange({ shown: target.value as Narrowing['shown'], since: usual() })}
      />
      {value.shown === 'silent' && (
        <>
          <LeafInput
            field={SINCE}
            value={value.since}
            onChange={(since) => onChange({ ...value, since: since as string | null })}
          />
          <Text size="sm" role="status" pb={6}>
            {say({
              en: `${silent} of ${all} areas have not reported.`,
              id: `${silent} dari ${all} wilayah belum melapor.`,
            })}
          </Text>
        </>
      )}
    </>
  );
}
