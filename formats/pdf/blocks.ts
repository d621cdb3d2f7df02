/** A form's blocks, drawn from its declaration. */
import type { Content } from 'pdfmake/interfaces';
import { fieldsOf, type AnyForm, type Block } from '../../records/form';
import { box, captioned, type Box, type Piece } from './boxes';
import { contentOf, isSignature, isTable, pieceOf, shareFor } from './fields';
import type { Drawing } from './layout';
import type { Pen } from './pen';
import { isPicture, picturePiece } from './pictures';
import { WORDS } from './words';

type Field = Block['fields'][number];

function fieldNamed(form: AnyForm, name: PropertyKey): Field {
  const field = fieldsOf(form).find((each) => each.name === name);
  if (!field) throw new Error(`Form ${form.ics} has no field called ${String(name)}.`);
  return field;
}

export function isWithheld<F extends AnyForm>({ form, withheldBlocks }: Drawing<F>, name: keyof F['fields']): boolean {
  return withheldBlocks.includes(fieldNamed(form, name).block);
}

/** What stands in for a block that the reader may not see, so that it cannot be taken for an empty one. */
export function withheldBox({ say }: Pen, heading: string): Box {
  return box(heading, { text: say(WORDS.withheld), style: 'withheld' }, 1 / 3);
}

/** "5. Objectives", and so on for any blocks that it spans. */
export function headingOf<F extends AnyForm>({ form, say }: Drawing<F>, name: keyof F['fields']): string {
  const { block, label, spans } = fieldNamed(form, name);
  return Object.entries({ [block]: label, ...spans })
    .map(([number, each], at) => `${number}.${at > 0 ? '\u00a0' : ' '}${say(each)}`)
    .join('   ');
}

/** One field in the usual way, withheld or not. A Formulir gives it a heading of its own. */
export function fieldPiece<F extends AnyForm>(
  of: Drawing<F>,
  name: keyof F['fields'] & string,
  heading = headingOf(of, name),
): Piece {
  const drawing: Drawing = of;
  if (isWithheld(drawing, name)) return withheldBox(drawing, heading);
  const special = drawing.layout.fields?.[name];
  if (special) return box(heading, special(drawing));
  const { type } = fieldNamed(drawing.form, name);
  return (isPicture(type) ? picturePiece : pieceOf)(drawing, heading, type, drawing.values[name]);
}

/** Several fields in one box, under the heading of the first. */
function sharedBox(drawing: Drawing, [first, ...others]: readonly [Field, ...Field[]]): Piece {
  const drawn = [first, ...others].map(({ name, type, label }, at) => {
    const content = contentOf(drawing, type, drawing.values[name]);
    const shown: Content = at === 0 ? content : { stack: [captioned(drawing.say(label), content)], marginTop: 2 };
    return { shown, share: shareFor(drawing, type, content) };
  });
  const share = Math.max(...drawn.map((each) => each.share));
  return box(
    headingOf(drawing, first.name),
    drawn.map(({ shown }) => shown),
    share,
  );
}

function piecesOf(drawing: Drawing, { number, fields }: Block): Piece[] {
  const [first] = fields;
  // A block that another spans is drawn with that one.
  if (first?.block !== number) return [];
  if (isWithheld(drawing, first.name)) return [withheldBox(drawing, headingOf(drawing, first.name))];
  const special = drawing.layout.blocks?.[number];
  if (special) return special(drawing);

  const standsAlone = ({ name, type }: Field): boolean =>
    isTable(type) || isPicture(type) || isSignature(type) || name in (drawing.layout.fields ?? {});
  const runs: [Field, ...Field[]][] = [];
  for (const field of fields.filter((each) => (each.type.item ?? each.type).kind !== 'id' || standsAlone(each))) {
    const run = runs.at(-1);
    if (run && !standsAlone(field) && !standsAlone(run[0])) run.push(field);
    else runs.push([field]);
  }
  return runs.map((run) => (run.length > 1 ? sharedBox(drawing, run) : fieldPiece(drawing, run[0].name)));
}

/** The blocks from one number to another, in the usual way; or all of them. */
export function blockPieces<F extends AnyForm>(drawing: Drawing<F>, from = 0, to = Infinity): Piece[] {
  const wanted = drawing.form.blocks.filter(({ number }) => number >= from && number <= to);
  return wanted.flatMap((block) => piecesOf(drawing, block));
}

/** "7. Date and time": the heading of one block, such as a column of a table that spans several. */
export function blockHeading<F extends AnyForm>({ form, say }: Drawing<F>, number: number): string {
  const block = form.blocks.find((each) => each.number === number);
  if (!block) throw new Error(`Form ${form.ics} has no block ${number}.`);
  return `${number}. ${say(block.label)}`;
}
