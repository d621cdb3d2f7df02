/** How a form departs from the layout that its declaration would give it. */
import type { Content } from 'pdfmake/interfaces';
import type { DocumentValues } from '../../records/documents/kind';
import type { AnyForm } from '../../records/form';
import type { Piece } from './boxes';
import type { Asset, Orientation, PrintedSheet } from './job';
import type { Pen } from './pen';

/** A form as it is being drawn. A value that is withheld is missing, so ask `isWithheld` before calling it empty. */
export interface Drawing<F extends AnyForm = AnyForm> extends Pen, Omit<PrintedSheet, 'values' | 'layout'> {
  readonly form: F;
  readonly values: DocumentValues<F>;
  readonly assets: Readonly<Partial<Record<string, Asset>>>;
  readonly layout: Layout;
}

export interface Layout<F extends AnyForm = AnyForm> {
  readonly form: F;
  /** Without it, a form lies on its side if it has a wide table. */
  readonly orientation?: Orientation;
  /** Draws the inside of one field's box, which is `roomWithin(width)` wide. It is not called for what is withheld. */
  readonly fields?: { readonly [K in keyof F['fields']]?: (drawing: Drawing<F>) => Content };
  /** Draws one block, by number, with its own boxes and tables. It is not called for what is withheld. */
  readonly blocks?: Readonly<Partial<Record<number, (drawing: Drawing<F>) => Piece[]>>>;
  /** Draws all that is under the title. `blockPieces` and `fieldPiece` draw any part in the usual way. */
  readonly body?: (drawing: Drawing<F>) => Piece[];
}

/** Types a layout by its form, for a list that holds the layouts of every form. */
export function layoutOf<F extends AnyForm>(form: F, layout: Omit<Layout<F>, 'form'>): Layout {
  return { form, ...layout } as unknown as Layout;
}
