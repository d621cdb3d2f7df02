import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useIncident, type OpenIncident } from '../incident/context';
import { BlockBox, BlockValues } from '../forms/block-view';
import { blocksOf, type Block, type FormField } from '../forms/blocks';
import type { Form } from '../forms/declaration';
import type { Values } from '../fields/field';
import { CAUSES } from '../language/hazards';
import { useLanguage } from '../language/language';
import { Panel } from '../parts/panel';
import { Fact, Tag } from '../parts/tag';
import { changedFields } from './changes';
import { correctionOf } from './correction';
import { progressIn } from './progress';
import { reportName, type Report } from './report';
import { blocksIn, REPORT_SECTIONS } from './sections';

const CHANGED = { en: 'Changed', id: 'Berubah' };
const BEFORE = { en: 'In the report before', id: 'Pada laporan sebelumnya' };

// prettier-ignore
const VERSION = {
  initial: { en: 'Initial', id: 'Awal' },
  update: { en: 'Update', id: 'Pembaruan' },
  final: { en: 'Final', id: 'Akhir' },
  unnumbered: { en: 'Numbered on approval', id: 'Diberi nomor saat disetujui' },
};
const VERSION_BLOCK = 3;
const PROGRESS_BLOCK = 8;

/** Most incidents have none of these, and that is no gap in a report. */
const IF_GIVEN = ['measures', 'breakdown'];

interface Props {
  readonly form: Form;
  readonly report: Report;
  readonly previous: Report | null | undefined;
  /** Beside each block's heading. */
  readonly aside?: (block: Block) => ReactNode;
}

/** Blocks with nothing to read share a line, which still says why. */
function Absent({ blocks, withheld }: { blocks: readonly Block[]; withheld?: boolean }): ReactNode {
  const { say } = useLanguage();
  if (blocks.length === 0) return null;
  return (
    <Text size="sm" c="dimmed">
      <Fact value={null} withheld={withheld} />
      {withheld ? ' ' : ': '}
      {blocks.map(({ caption, label }) => `${caption}. ${say(label)}`).join(' · ')}
    </Text>
  );
}

/** The form's tick boxes, as words. A report with no number is not yet approved, which is no unknown. */
function Version({ report: { number, initial, final, corrects } }: Pick<Props, 'report'>): ReactNode {
  const { say } = useLanguage();
  const kinds = [
    initial && say(VERSION.initial),
    final && say(VERSION.final),
    corrects && say(correctionOf(corrects.number)),
  ]
    .filter(Boolean)
    .join(', ');
  const which = say(number === null ? VERSION.unnumbered : reportName(number));
  return <div className="form-field">{`${kinds || say(VERSION.update)} · ${which}`}</div>;
}

function withoutChange(field: FormField): FormField {
  const { name, item, fields } = field;
  return {
    ...field,
    ...(name === 'change' && { hidden: true }),
    item: item && withoutChange(item),
    fields: fields?.map(withoutChange),
  };
}

/** The form's hazard is HAZMAT for an oil spill, and only the incident says more. */
function asOilSpill(field: FormField): FormField {
  if (field.name !== 'hazard') return field;
  const options = field.options?.map((each) => (each.value === 'HAZMAT' ? { ...each, label: CAUSES.OIL_SPILL } : each));
  return { ...field, options };
}

/** Without the change in a row that the report before did not give: the graph counts that from zero. */
function withKnownChanges(report: Report, previous: Report | null | undefined): Values {
  const known = (name: 'publicStatus' | 'responderStatus'): Values | null => {
    const summary = report[name];
    const isNew = (condition: string): boolean => !previous?.[name]?.rows.some((row) => row.condition === condition);
    if (!previous || !summary?.rows.some(({ condition }) => isNew(condition))) return summary;
    const rows = summary.rows.map((row) => (isNew(row.condition) ? { ...row, change: null } : row));
    return { ...summary, rows, change: null };
  };
  return { ...report, publicStatus: known('publicStatus'), responderStatus: known('responderStatus') };
}

/** A block with only the fields and columns that mean something in this report. */
function fitted(block: Block, report: Report, { hazard, oilSpill }: OpenIncident): Block {
  const isGiven = ({ name }: FormField): boolean => report[name] != null;
  if (block.number === PROGRESS_BLOCK) {
    const fields = block.fields.filter((field) => isGiven(field) || field.name === progressIn(report, hazard));
    return { ...block, fields, label: fields[0]?.label ?? block.label };
  }
  const fields = block.fields
    .filter((field) => isGiven(field) || !IF_GIVEN.includes(field.name))
    .map((field) => (oilSpill ? asOilSpill(field) : field));
  return { ...block, fields: report.uncomparedBlocks.includes(block.number) ? fields.map(withoutChange) : fields };
}

/** Every block of a report, in the form's order. */
export function ReportSheet({ form, report, previous, aside }: Props): ReactNode {
  const { say } = useLanguage();
  const incident = useIncident();
  const values = withKnownChanges(report, previous);
  const declared = blocksOf(form);
  const all = declared.map((block) => fitted(block, report, incident));
  const wholeOf = (block: Block): Block => declared.find(({ number }) => number === block.number) ?? block;
  const isWithheld = ({ number }: Block): boolean => report.withheldBlocks.includes(number);
  const isChanged = (block: Block): boolean =>
    previous != null && changedFields(wholeOf(block), previous, report).length > 0;
  const isBoxed = (block: Block): boolean =>
    !isWithheld(block) &&
    (isChanged(block) || block.fields.some(({ name, origin }) => origin === 'STAMPED' || report[name] != null));

  return REPORT_SECTIONS.map((section) => {
    const blocks = blocksIn(section, all);
    return (
      <Panel key={section.from} title={say(section.title)}>
        {blocks.some(isBoxed) && (
          <div className="form-sheet">
            {blocks.filter(isBoxed).map((block) => (
              <BlockBox
                key={block.number}
                block={block}
                aside={
                  <Group gap={4}>
                    {isChanged(block) && <Tag tone="waiting" words={CHANGED} />}
                    {aside?.(block)}
                  </Group>
                }
              >
                {block.number === VERSION_BLOCK ? (
                  <Version report={report} />
                ) : (
                  <BlockValues block={block} values={values} />
                )}
                {previous && isChanged(block) && (
                  <details>
                    <summary className="form-label">{say(BEFORE)}</summary>
                    <BlockValues
                      block={{ ...fitted(wholeOf(block), previous, incident), label: block.label }}
                      values={previous}
                    />
                  </details>
                )}
              </BlockBox>
            ))}
          </div>
        )}
        <Absent blocks={blocks.filter((block) => !isBoxed(block) && !isWithheld(block))} />
        <Absent blocks={blocks.filter(isWithheld)} withheld />
      </Panel>
    );
  });
}
