import { SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm, type Form } from '../forms/declaration';
import { Loaded } from '../parts/loaded';
import { Audiences } from './audiences';
import { Deadlines } from './deadlines';
import { Draft, NoDraft } from './draft';
import { useCurrentReport } from './report';
import { Sent } from './sent';

function Desk({ form }: { form: Form }): ReactNode {
  return (
    <Stack gap="sm">
      <Loaded reading={useCurrentReport(form, 'draftIcs209')}>
        {(draft) => (draft ? <Draft key={draft.id} form={form} draft={draft} /> : <NoDraft />)}
      </Loaded>
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm">
        <Deadlines />
        <Audiences form={form} />
      </SimpleGrid>
      <Sent />
    </Stack>
  );
}

/** Command's desk for its ICS 209s: the next one, and what became of those before. */
export default function Reports(): ReactNode {
  return <Loaded reading={useForm('209')}>{(form) => <Desk form={form} />}</Loaded>;
}
