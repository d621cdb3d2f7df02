import { Group, Title } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import type { Values } from '../fields/field';
import { useLanguage } from '../language/language';
import { Fact } from '../parts/tag';
import { isEmpty, type Block, type FormField } from './blocks';
import { Value } from './value';

const UNSIGNED = { en: 'Not signed', id: 'Belum ditandatangani' };

interface BoxProps {
  readonly block: Block;
  /** Beside its heading, such as a tag. */
  readonly aside?: ReactNode;
  readonly children: ReactNode;
}

const NARROW_SHAPES = ['Interval', 'Measure', 'Money', 'Point', 'Signature', '[Signature]'];
export const isWide = ({ kind, type }: FormField): boolean =>
  ['text', 'shape', 'list'].includes(kind) && !NARROW_SHAPES.includes(type);

/** A numbered box, as on paper. Put them in a `form-sheet`, where short ones share a line. */
export function BlockBox({ block, aside, children }: BoxProps): ReactNode {
  const { say } = useLanguage();
  const id = useId();
  const wide = block.fields.length > 3 || block.fields.some(isWide);
  return (
    <div role="group" aria-labelledby={id} className="form-block" data-wide={wide || undefined}>
      <Group justify="space-between" gap={4}>
        <Title order={3} id={id}>
          {block.caption}. {say(block.label)}
        </Title>
        {aside}
      </Group>
      {children}
    </div>
  );
}

/** One field of a block, under its label unless that is the block's own. */
export function FieldView({ block, field, value }: { block: Block; field: FormField; value: unknown }): ReactNode {
  const { say } = useLanguage();
  const none = Array.isArray(value) ? '–' : <Fact value={null} />;
  const missing = field.origin === 'STAMPED' ? <span className="unknown">{say(UNSIGNED)}</span> : none;
  return (
    <div className="form-field" data-wide={(isWide(field) && !isEmpty(value)) || undefined}>
      {field.label.en !== block.label.en && <div className="form-label">{say(field.label)}</div>}
      {isEmpty(value) ? missing : <Value field={field} value={value} />}
    </div>
  );
}

/** What a block holds, to read. `values` is the document as the graph gives it, with its `withheldBlocks` if it has any. */
export function BlockValues({ block, values }: { block: Block; values: Values }): ReactNode {
  if ((values.withheldBlocks as number[] | undefined)?.includes(block.number)) {
    return (
      <div>
        <Fact value={null} withheld />
      </div>
    );
  }
  return (
    <div className="form-fields">
      {block.fields.map((field) => (
        <FieldView key={field.name} block={block} field={field} value={values[field.name]} />
      ))}
    </div>
  );
}

interface SheetProps {
  readonly blocks: readonly Block[];
  readonly values: Values;
  readonly aside?: (block: Block) => ReactNode;
}

/** A form, or some of its blocks, to read. */
export function Sheet({ blocks, values, aside }: SheetProps): ReactNode {
  return (
    <div className="form-sheet">
      {blocks.map((block) => (
        <BlockBox key={block.number} block={block} aside={aside?.(block)}>
          <BlockValues block={block} values={values} />
        </BlockBox>
      ))}
    </div>
  );
}
