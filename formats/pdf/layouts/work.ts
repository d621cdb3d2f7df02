/** What the forms of a period's work have in common. */
import type { Content } from 'pdfmake/interfaces';
import type { Label } from '../../../core/language';
import type { ValueType } from '../../../core/values/value-type';
import { WORK_COLUMNS } from '../../../domain/contracts/operations/work-input';
import type { WorkRow } from '../../../forms/operations/ics215';
import type { ContactNumber, PostHolder } from '../../../forms/operations/staff';
import type { AnyForm } from '../../../records/form';
import { numbered } from '../formulir';
import type { Pen } from '../pen';
import { table, type Column } from '../table';
import { columnsOf, isBlank, labelledLine } from '../values';
import { WORDS } from '../words';

/** "7. Overhead positions": one block's own heading, though a field spans several. */
export function blockHeading(drawing: Pen & { readonly form: AnyForm }, number: number): string {
  const block = drawing.form.blocks.find((each) => each.number === number);
  if (!block) throw new Error(`Form ${drawing.form.ics} has no block ${number}.`);
  return numbered(drawing, number, block.label);
}

type Said = Pick<WorkRow, 'task'> & Partial<Pick<WorkRow, keyof typeof WORK_COLUMNS>>;

/** The task, and under it those of these that are filled in. */
export function taskWith(pen: Pen, work: Said, ...more: (keyof typeof WORK_COLUMNS)[]): Content {
  const lines = more
    .filter((name) => !isBlank(work[name]))
    .map((name) => labelledLine(pen.say(WORK_COLUMNS[name][1]), [work[name]].flat().join(', ')));
  return [work.task, ...lines.map((line) => ({ stack: [line], marginTop: 2 }))];
}

/** The column that the numbers go in, beside the names that they belong to. A reader who may not see them has none. */
export interface Contacts {
  readonly columns: Column[];
  readonly cells: (listedId: string | undefined) => string[];
}

export function contactsIn(
  heading: string,
  numbers: readonly ContactNumber[] | null | undefined,
  withheld: boolean,
): Contacts {
  if (withheld) return { columns: [], cells: () => [] };
  return { columns: [{ heading }], cells: (id) => [numbers?.find(({ listedId }) => listedId === id)?.contact ?? ''] };
}

type Holder = Partial<PostHolder> | string | null | undefined;

type Post = readonly [title: Label, holder: Partial<PostHolder>];

/** Each post of a block, with its holder or only a name. */
export function postsIn(type: ValueType, holders: Readonly<Record<string, Holder>> | null | undefined): Post[] {
  return columnsOf(type).map(({ name, label }) => {
    const holder = holders?.[name];
    return [label, typeof holder === 'string' ? { name: holder } : (holder ?? {})];
  });
}

export function postsTable(pen: Pen, heading: string, posts: readonly Post[], contacts: Contacts): Content {
  return table(pen, {
    heading,
    columns: [{ heading: pen.say(WORDS.position) }, { heading: pen.say(WORDS.name) }, ...contacts.columns],
    rows: posts.map(([title, holder]) => [pen.say(title), holder.name ?? '', ...contacts.cells(holder.id)]),
  });
}
