import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { blocksOf, isEmpty, type FormField } from '../forms/blocks';
import type { Form } from '../forms/declaration';
import { Value } from '../forms/value';
import { useLanguage } from '../language/language';
import { Listing } from '../parts/listing';
import { Panel } from '../parts/panel';
import { Fact } from '../parts/tag';
import { changedFields } from './changes';
import type { Report } from './report';

// prettier-ignore
const SAID = {
  block: { en: 'Block', id: 'Blok' },
  before: { en: 'Before', id: 'Sebelumnya' },
  now: { en: 'Now', id: 'Sekarang' },
  nothing: { en: 'Nothing that you may see has changed.', id: 'Tidak ada perubahan pada bagian yang dapat Anda lihat.' },
  tables: { en: 'Changed too, and marked in the report below:', id: 'Juga berubah, dan ditandai pada laporan di bawah:' },
};

const isTable = ({ item, fields }: FormField): boolean => Boolean(item?.fields ?? fields?.some(isTable));

function Shown({ field, report }: { field: FormField; report: Report }): ReactNode {
  const value = report[field.name];
  if (!isEmpty(value)) return <Value field={field} value={value} />;
  return Array.isArray(value) ? '–' : <Fact value={null} />;
}

export function WhatChanged({ form, report, previous }: { form: Form; report: Report; previous: Report }): ReactNode {
  const { say } = useLanguage();
  const changes = blocksOf(form).flatMap((block) =>
    changedFields(block, previous, report).map((field) => ({ field, name: `${block.caption}. ${say(field.label)}` })),
  );
  const rows = changes.filter(({ field }) => !isTable(field));
  const tables = changes.filter(({ field }) => isTable(field)).map(({ name }) => name);
  const since = previous.number ?? '';
  return (
    <Panel title={say({ en: `What changed since report ${since}`, id: `Perubahan sejak laporan ${since}` })}>
      {changes.length === 0 && (
        <Text size="sm" c="dimmed">
          {say(SAID.nothing)}
        </Text>
      )}
      {rows.length > 0 && (
        <Listing
          rows={rows}
          keyOf={({ field }) => field.name}
          columns={[
            { label: SAID.block, cell: ({ name }) => name },
            { label: SAID.before, cell: ({ field }) => <Shown field={field} report={previous} /> },
            { label: SAID.now, cell: ({ field }) => <Shown field={field} report={report} /> },
          ]}
        />
      )}
      {tables.length > 0 && (
        <Text size="sm">
          {say(SAID.tables)} {tables.join(' · ')}
        </Text>
      )}
    </Panel>
  );
}
