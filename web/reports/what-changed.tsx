import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { blocksOf, isEmpty, type FormField } from '../forms/blocks';
import type { Form } from '../forms/declaration';
import { Value } from '../forms/value';
import { useLanguage, type Label, type Localization } from '../language/language';
import { Listing } from '../parts/listing';
import { Panel } from '../parts/panel';
import { Fact } from '../parts/tag';
import { useAreasChanged } from './area-tables';
import { changedFields } from './changes';
import { eachOnce, everyFigureOf, figureText } from './figures';
import { useReport, type Report } from './report';

// prettier-ignore
const SAID = {
  block: { en: 'Block', id: 'Blok' },
  before: { en: 'Before', id: 'Sebelumnya' },
  now: { en: 'Now', id: 'Sekarang' },
  nothing: { en: 'Nothing that you may see has changed.', id: 'Tidak ada perubahan pada bagian yang dapat Anda lihat.' },
  nothingElse: { en: 'Nothing else that you may see has changed.', id: 'Tidak ada perubahan lain pada bagian yang dapat Anda lihat.' },
  areas: { en: 'Figures by area', id: 'Angka per wilayah' },
  tables: { en: 'Changed, and marked below:', id: 'Berubah, dan ditandai di bawah:' },
};

function uncomparedNote(blocks: readonly number[], since: number | string): Label {
  const [which, they] = blocks.length > 1 ? ['Blocks', 'they were'] : ['Block', 'it was'];
  return {
    en: `${which} ${blocks.join(', ')} can’t be compared: ${they} withheld from report ${since}.`,
    id: `Blok ${blocks.join(', ')} tidak dapat dibandingkan: tidak dibuka untuk Anda pada laporan ${since}.`,
  };
}

const laterEventsNote = (since: number | string): Label => ({
  en: `A correction gives the latest figures. So this is all that has changed since report ${since}, and not only what was wrong in it.`,
  id: `Koreksi memuat angka terkini. Jadi ini semua perubahan sejak laporan ${since}, bukan hanya yang salah di dalamnya.`,
});

const isTable = ({ item, fields }: FormField): boolean => Boolean(item?.fields ?? fields?.some(isTable));

function Shown({ field, report }: { field: FormField; report: Report }): ReactNode {
  const value = report[field.name];
  if (!isEmpty(value)) return <Value field={field} value={value} />;
  return Array.isArray(value) ? '–' : <Fact value={null} />;
}

interface Change {
  readonly key: string;
  readonly name: string;
  readonly before: ReactNode;
  readonly now: ReactNode;
}

interface Props {
  readonly form: Form;
  readonly report: Report;
  readonly previous: Report;
}

/** Each count that differs, casualties first. One that is withheld from either report cannot be compared. */
function changedFigures({ form, report, previous }: Props, speech: Localization): Change[] {
  const withheld = [...report.withheldBlocks, ...previous.withheldBlocks];
  const [before, now] = [everyFigureOf(form, previous), everyFigureOf(form, report)];
  return eachOnce([...now, ...before]).flatMap(({ key, block, label }) => {
    const [old, current] = [before, now].map((figures) => {
      const figure = figures.find((each) => each.key === key);
      return figure && figureText(figure, speech);
    });
    if (old === current || withheld.includes(block)) return [];
    return { key, name: `${block}. ${speech.say(label)}`, before: <Fact value={old} />, now: <Fact value={current} /> };
  });
}

function WhatChanged({ form, report, previous }: Props): ReactNode {
  const speech = useLanguage();
  const { say } = speech;
  const areasChanged = useAreasChanged(previous, report);
  const counted = [report, previous].flatMap((each) => everyFigureOf(form, each)).map(({ field }) => field);
  const others = blocksOf(form).flatMap((block) =>
    changedFields(block, previous, report)
      .filter(({ name }) => !counted.includes(name))
      .map((field) => ({ field, name: `${block.caption}. ${say(field.label)}` })),
  );
  const rows: Change[] = [
    ...changedFigures({ form, report, previous }, speech),
    ...others
      .filter(({ field }) => !isTable(field))
      .map(({ field, name }) => ({
        ...{ key: field.name, name },
        before: <Shown field={field} report={previous} />,
        now: <Shown field={field} report={report} />,
      })),
  ];
  const tables = [
    ...(areasChanged ? [say(SAID.areas)] : []),
    ...others.filter(({ field }) => isTable(field)).map(({ name }) => name),
  ];
  const since = previous.number ?? '';
  const uncompared = previous.withheldBlocks.filter((block) => !report.withheldBlocks.includes(block));
  const skipsReports = previous.id !== report.previous?.id;
  return (
    <Panel title={say({ en: `What changed since report ${since}`, id: `Perubahan sejak laporan ${since}` })}>
      {skipsReports && (
        <Text size="sm" fw={600}>
          {say(laterEventsNote(since))}
        </Text>
      )}
      {uncompared.length > 0 && (
        <Text size="sm" fw={600}>
          {say(uncomparedNote(uncompared, since))}
        </Text>
      )}
      {rows.length + tables.length === 0 && (
        <Text size="sm" c="dimmed">
          {say(uncompared.length > 0 ? SAID.nothingElse : SAID.nothing)}
        </Text>
      )}
      {rows.length > 0 && (
        <Listing
          rows={rows}
          keyOf={({ key }) => key}
          columns={[
            { label: SAID.block, cell: ({ name }) => name },
            { label: SAID.before, cell: ({ before }) => before },
            { label: SAID.now, cell: ({ now }) => now },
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

/** Against the report before; and for a correction of an older one, against that first. */
export function Changes({ form, report, previous }: Omit<Props, 'previous'> & { previous?: Report | null }): ReactNode {
  const correctedId = report.corrects?.id === report.previous?.id ? undefined : report.corrects?.id;
  const corrected = useReport(form, correctedId, report.audience).data;
  return [corrected, previous].map(
    (earlier) => earlier && <WhatChanged key={earlier.id} form={form} report={report} previous={earlier} />,
  );
}
