import { Button, Group, Stack } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { FieldInput } from '../fields/fields-input';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Problem } from '../parts/problem';
import { Tag } from '../parts/tag';
import { BlockBox, BlockValues, FieldView, isWide } from './block-view';
import { blocksOf, type Block, type FormField } from './blocks';
import { Conflict } from './conflict';
import { editMutation, type DocumentForm, type WorkingCopy } from './documents';
import { useEditing, type Editing } from './editing';
import { titleOf } from './heading';
import { withInputs } from './inputs';
import { SaveStatus } from './save-status';
import { Sign } from './sign';

const COMPILED = { en: 'Filled in by the hub', id: 'Diisi oleh hub' };
const REQUIRED = { en: 'Required', id: 'Wajib' };

const isTyped = ({ origin }: FormField): boolean => origin === 'AUTHORED';

function BlockInputs({ block, editing }: { block: Block; editing: Editing<FormField> }): ReactNode {
  const { values, set } = editing;
  return (
    <div className="form-fields">
      {block.fields.map((field) =>
        isTyped(field) ? (
          <div
            key={field.name}
            data-wide={isWide(field) || undefined}
            data-headed={field.label.en === block.label.en || undefined}
          >
            <FieldInput field={field} value={values[field.name]} onChange={(value) => set(field.name, value)} />
          </div>
        ) : (
          <FieldView key={field.name} block={block} field={field} value={values[field.name]} />
        ),
      )}
    </div>
  );
}

function Aside({ block }: { block: Block }): ReactNode {
  const { say } = useLanguage();
  if (block.fields.some(isTyped)) return block.required && <Tag words={REQUIRED} />;
  const compiled = !block.fixed && block.fields.every(({ origin }) => origin === 'COMPILED');
  return compiled && <span className="form-label">{say(COMPILED)}</span>;
}

interface Props {
  readonly form: DocumentForm;
  readonly ownerId: string;
  readonly copy: WorkingCopy;
}

/** Any form's working copy, for someone who may prepare it. */
export function Editor({ form, ownerId, copy }: Props): ReactNode {
  const { say } = useLanguage();

  const blocks = useMemo(
    () => blocksOf(form).map((block) => ({ ...block, fields: block.fields.map(withInputs) })),
    [form],
  );
  const partId = copy.part?.id;
  const editing = useEditing({
    name: ['form', form.ics, ownerId, partId].join('.'),
    title: titleOf(form, copy.part),
    fields: blocks.flatMap(({ fields }) => fields.filter(isTyped)),
    saved: { version: copy.version, values: copy },
    operation: editMutation(form),
    variables: ({ version, changes }) => ({ ownerId, partId, version, input: changes }),
  });
  const { unsaved, sending, inOutbox, clashes } = editing;
  const settled = !unsaved && !sending && !inOutbox;
  return (
    <Stack gap="xs">
      <form
        id="working-copy"
        onSubmit={(event) => {
          event.preventDefault();
          void editing.save();
        }}
        className="form-sheet"
      >
        {blocks.map((block) => (
          <BlockBox key={block.number} block={block} aside={<Aside block={block} />}>
            {block.fields.some(isTyped) ? (
              <BlockInputs block={block} editing={editing} />
            ) : (
              <BlockValues block={block} values={copy} />
            )}
          </BlockBox>
        ))}
      </form>
      <Stack gap="xs" className="form-bar">
        <Conflict editing={editing} blocks={blocks} />
        <Problem error={editing.error} fields={blocks.flatMap(({ fields }) => fields)} />
        <Group justify="flex-end" gap="xs">
          {form.operations.edit && <SaveStatus editing={editing} />}
          {unsaved && (
            <Button variant="default" onClick={editing.discard}>
              {say(WORDS.discard)}
            </Button>
          )}
          {form.operations.edit && (
            <Button type="submit" form="working-copy" loading={sending} disabled={!unsaved || clashes.length > 0}>
              {say(WORDS.save)}
            </Button>
          )}
          {settled && copy.unsignedChanges && <Sign form={form} ownerId={ownerId} copy={copy} />}
        </Group>
      </Stack>
    </Stack>
  );
}
