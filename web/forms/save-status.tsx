import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { Tag } from '../parts/tag';
import type { Editing } from './editing';

const STATUS = {
  sending: { tone: 'waiting', words: { en: 'Saving', id: 'Menyimpan' } },
  unsaved: { tone: 'caution', words: { en: 'Not saved yet', id: 'Belum disimpan' } },
  inOutbox: { tone: 'waiting', words: { en: 'Waiting for the link', id: 'Menunggu sambungan' } },
  saved: { tone: 'good', words: { en: 'Saved', id: 'Tersimpan' } },
} as const;

/** Whether the hub has what is on the screen. */
export function SaveStatus({ editing }: { editing: Editing<Field> }): ReactNode {
  const status = (['sending', 'unsaved', 'inOutbox'] as const).find((each) => editing[each]) ?? 'saved';
  return (
    <span role="status">
      <Tag {...STATUS[status]} />
    </span>
  );
}
