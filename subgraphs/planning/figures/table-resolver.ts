import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import type { Context } from '../../../core/context';
import { Argument, type Reference } from '../../../core/graph/decorators';
import { id, line, text, yesNo } from '../../../core/values/primitives';
import { inputShape, list, optional, scalar, shape, type ValueOf } from '../../../core/values/value-type';
import { region } from '../../../domain/regions/values';
import type { Paste } from '../../../formats/counts/paste';
import {
  countedArea,
  figureCell,
  figurePreview,
  figureTable,
  type CountedArea,
  type FigurePreview,
  type FigureTable,
} from '../../../forms/planning/counts/table-types';
import { wording } from '../../../records/warning';
import { Incident } from '../references';
import { correctionInput, type CorrectionInput } from './amending';
import { previewCorrection, previewPlacement, previewSheet } from './previews';
import { figureAreaOf, figureTableOf, pastedFiguresOf } from './reading';
import { sheetCell, sheetInput, type SheetInput } from './sheet';

/** A block of 400 areas is longer than other text may be. It is limited in rows, and cleaned as it is read. */
const pastedText = scalar('json', String, z.string());

const pasteInput = inputShape('FigurePasteInput', 'Cells that were copied from a spreadsheet.', {
  text: [pastedText, 'Places down and figures across, with or without headings.'],
  columns: [
    optional(list(scalar('line', String, z.string()))),
    'For each column that is not of places: a figure’s key, `-` to leave it out, or `?` to go by its heading.',
  ],
  unheaded: [optional(list(text)), 'The figures’ keys in order, for a block that has no headings.'],
  dashIsZero: [optional(yesNo), 'Reads a dash as 0. Otherwise it is no news, and changes nothing.'],
});

const paste = shape('FigurePaste', 'What a pasted block holds. Nothing is stored.', {
  columns: [
    list(
      shape('PastedColumn', 'A column that is not of places.', {
        heading: [optional(line), 'As it is written.'],
        figure: [optional(text), 'The key of its figure; null where it is left out. Columns of one figure are added.'],
      }),
    ),
    'From left to right.',
  ],
  cells: [list(shape('PastedCell', 'One figure in one area.', sheetCell.fields)), 'As `reportFigureSheet` takes them.'],
  dashes: [
    list(
      shape('PastedDash', 'A cell that holds only a dash.', {
        areaKey: [text, 'Its area’s key.'],
        figure: [text, 'Its figure’s key.'],
      }),
    ),
    'They are among `cells` only with `dashIsZero`.',
  ],
  totals: [list(figureCell), 'What its own row of totals gives, if it has one.'],
  doubts: [list(wording), 'Where it does not add up.'],
  problems: [list(wording), 'What could not be read. Mend these before sending the rest.'],
  notes: [list(wording), 'What was left out on purpose, such as a row of totals.'],
});

@Resolver(() => Incident)
export class FigureTableResolver {
  @FieldResolver(() => figureTable.output, {
    nullable: true,
    description: 'The counts that stand now, by area. Command sees all; a partner, its own agency’s.',
  })
  figureTable(@Ctx() context: Context, @Root() incident: Reference): Promise<FigureTable | null> {
    return figureTableOf(context, incident.id);
  }

  @FieldResolver(() => countedArea.output, {
    nullable: true,
    description: 'What a typed name or code would be taken for in that table.',
  })
  figureArea(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('area', line, 'As it would be sent.') area: string,
  ): Promise<CountedArea | null> {
    return figureAreaOf(context, incident.id, area);
  }

  @FieldResolver(() => figurePreview.output, {
    nullable: true,
    description: 'What `reportFigureSheet` would change in that table, and what it would put in doubt.',
  })
  figurePreview(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('input', sheetInput, 'The sheet.') input: SheetInput,
  ): Promise<FigurePreview | null> {
    return previewSheet(context, incident.id, input);
  }

  @FieldResolver(() => figurePreview.output, {
    nullable: true,
    description: 'What `correctFigures` would do to the totals.',
  })
  figureCorrectionPreview(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('id', id, 'The figure report.') reportId: string,
    @Argument('input', correctionInput, 'What was wrong.') input: CorrectionInput,
  ): Promise<FigurePreview | null> {
    return previewCorrection(context, incident.id, reportId, input);
  }

  @FieldResolver(() => figurePreview.output, {
    nullable: true,
    description: 'What `placeFigures` would do to the totals.',
  })
  figurePlacingPreview(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('area', line, 'The name, as typed.') area: string,
    @Argument('region', region, 'The region’s code.') code: string,
    @Argument('inside', optional(yesNo), 'It is a smaller place in that region.') inside?: boolean | null,
  ): Promise<FigurePreview | null> {
    return previewPlacement(context, incident.id, area, { region: code, inside: inside ?? false });
  }

  @FieldResolver(() => paste.output, {
    nullable: true,
    description: 'Reads cells that were copied from a spreadsheet. For command and partners.',
  })
  figurePaste(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('input', pasteInput, 'What was copied.')
    { text: pasted, columns, ...options }: ValueOf<typeof pasteInput>,
  ): Promise<Paste | null> {
    const chosen = columns?.map((key) => (key === '?' ? null : key));
    return pastedFiguresOf(context, incident.id, pasted, { ...options, columns: chosen });
  }
}
