import { Checkbox, Stack } from '@mantine/core';
import { useContext, type ReactNode } from 'react';
import type { InputProps } from '../fields/field';
import { LeafInput } from '../fields/leaf-inputs';
import { IncidentContext } from '../incident/context';
import { useLanguage } from '../language/language';
import { useNow } from '../parts/now';

const DAY = 86_400_000;

/** A forecast or a drill is opened a few days ahead, and a report comes a few days late. A wrong month is further. */
const USUAL_DAYS = 14;

const CONFIRM = { en: 'Yes, that date is right', id: 'Ya, tanggal itu benar' };

/** When an incident began. One that is far from today must be confirmed, since a slip in the year is easily made. */
export function StartInput(props: InputProps): ReactNode {
  const { say, number } = useLanguage();
  const stored = useContext(IncidentContext)?.startedAt;
  const now = useNow();
  const start = typeof props.value === 'string' && props.value !== stored ? props.value : null;
  const ahead = start ? Math.round((Date.parse(start) - now) / DAY) : 0;
  const days = number(Math.abs(ahead));
  const question =
    ahead > 0
      ? { en: `That is ${days} days from now.`, id: `Itu ${days} hari dari sekarang.` }
      : { en: `That is ${days} days ago.`, id: `Itu ${days} hari yang lalu.` };
  return (
    <Stack gap={6}>
      <LeafInput {...props} />
      {Math.abs(ahead) > USUAL_DAYS && <Checkbox key={start} required label={`${say(question)} ${say(CONFIRM)}`} />}
    </Stack>
  );
}
