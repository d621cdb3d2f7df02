import { fieldsOf, type AnyForm } from '../../../records/form';
import { fieldPiece, headingOf } from '../blocks';
import type { Piece } from '../boxes';
import type { Drawing } from '../layout';
import { isBlank } from '../values';

export function unnumberedHeading<F extends AnyForm>(drawing: Drawing<F>, name: keyof F['fields']): string {
  return headingOf(drawing, name).replace(/^\d+\. /, '');
}

/** Fields that the paper has no box for: each under its label without a number, and only if it says something. */
export function filledBoxes<F extends AnyForm>(
  drawing: Drawing<F>,
  names: readonly (keyof F['fields'] & string)[],
): Piece[] {
  const values: Readonly<Record<string, unknown>> = drawing.values;
  return fieldsOf(drawing.form)
    .filter(({ name }) => names.includes(name) && !isBlank(values[name]))
    .map(({ name, label }) => fieldPiece(drawing, name, drawing.say(label)));
}
