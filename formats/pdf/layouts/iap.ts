import { iap } from '../../../forms/planning/iap/form';
import { fieldsOf } from '../../../records/form';
import { fieldPiece, headingOf, isWithheld } from '../blocks';
import { layoutOf } from '../layout';
import { isBlank } from '../values';

/** The map and the attachments have pages of their own in a bound plan. */
const BOUND_APART = ['map', 'perimeter', 'point', 'order', 'attachments'];

/** The plan's own page. A team that works in ICS seldom writes the narrative, so what is empty is left out. */
export const iapLayout = layoutOf(iap, {
  body: (drawing) =>
    fieldsOf(iap).flatMap((field) => {
      const name = field.name as keyof typeof iap.fields;
      // It is handed round, so it names the funds only where a budget has been written.
      if (name === 'funds' && !drawing.values.budget) return [];
      const isFirst = iap.blocks.some(({ fields }) => fields[0]?.name === name);
      const shown = isWithheld(drawing, name) ? isFirst : field.origin === 'STAMPED' || !isBlank(drawing.values[name]);
      return shown && !BOUND_APART.includes(name) ? [fieldPiece(drawing, name, headingOf(drawing, name))] : [];
    }),
});
