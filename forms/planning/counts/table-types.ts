/** The count table and the preview of a change to it, as the graph gives them. */
import { between, count, id, instant, line, magnitude, text, yesNo } from '../../../core/values/primitives';
import { choice, list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { region } from '../../../domain/regions/values';
import { wording } from '../../../records/warning';

export const FIGURE_KEY =
  'Its key: `public/DEAD`, `responders/INJURED`, `structures/RESIDENCE/FLOODED`, `affected`, `affectedHouseholds`, `displacedHouseholds`, `breakdown/DEAD/FEMALE`, or `measures/UNIT/NAME`.';

export const figure = shape('Figure', 'Something that can be counted: a column of the count table.', {
  key: [text, FIGURE_KEY],
  block: [count, 'The block of the ICS 209 that it goes into.'],
  label: [wording, 'What it is called.'],
  unit: [optional(line), 'That of a measure, which may have a fraction. Null for a count of people or things.'],
  mayBeEstimated: [yesNo, 'Whether it may be given as an estimate.'],
});

export const figureCell = shape('FigureCell', 'One figure of one entry.', {
  figure: [text, FIGURE_KEY],
  total: [magnitude, 'The running total.'],
  estimated: [optional(yesNo), 'Whether it is an estimate.'],
});

const areaStanding = choice('AreaStanding', 'How sure the hub is of where a place is.', {
  PLACED: 'It is a region, or is known to lie in one.',
  AMBIGUOUS: 'Its name fits several regions. It counts as an area of its own until it is placed.',
  UNPLACED: 'Its name fits none. It counts as an area of its own until it is placed.',
});

export const countedArea = shape('CountedArea', 'An area that counts are kept for.', {
  key: [text, 'The same for every spelling of it. Keys nest as region codes do, by dots.'],
  reference: [text, 'What to send as `area` to mean it.'],
  name: [line, 'Its name.'],
  region: [optional(region), 'Its code. Null for a place that has only a name.'],
  level: [optional(line), 'A `RegionLevel`, where its code is a known one of Indonesia’s.'],
  around: [optional(line), 'The name of the region that it lies in.'],
  standing: [areaStanding, 'How sure the hub is of it.'],
  candidates: [
    list(
      shape('AreaCandidate', 'A region that a name may mean.', {
        region: [region, 'Its code.'],
        name: [line, 'Its name.'],
        level: [optional(line), 'Its `RegionLevel`.'],
        around: [optional(line), 'The name of the region that it lies in.'],
      }),
    ),
    'The regions that an ambiguous name fits, or that an unplaced one nearly does.',
  ],
});
export type CountedArea = ValueOf<typeof countedArea>;

export const sourcedCount = shape('SourcedCount', 'What one source counted of one figure.', {
  figureReportId: [id, 'The entry that gives it.'],
  total: [magnitude, 'The running total.'],
  estimated: [yesNo, 'Whether it is an estimate.'],
  source: [line, 'Who counted.'],
  asOf: [instant, 'When they counted.'],
});
export type SourcedCount = ValueOf<typeof sourcedCount>;

const cell = shape('FigureTableCell', 'One figure in one area.', {
  figure: [text, FIGURE_KEY],
  total: [optional(magnitude), 'What the area comes to. Null while nothing has been accepted.'],
  estimated: [yesNo, 'Whether any count behind it is an estimate.'],
  count: [optional(sourcedCount), 'The count of the area itself that gives it. Null where it is the sum of its parts.'],
  parts: [optional(magnitude), 'The sum of the areas inside it.'],
  change: [
    optional(between(-Infinity, Infinity)),
    'Since the last approved report. Null where there is none to compare with, and for a partner.',
  ],
  rivals: [list(sourcedCount), 'Other sources’ counts from about the same time, which differ.'],
  waiting: [list(sourcedCount), 'Counts that differ from it, and await acceptance.'],
});
export type TableCell = ValueOf<typeof cell>;

const tableRow = shape('FigureTableRow', 'One area’s figures.', {
  area: [countedArea, 'The area.'],
  depth: [count, 'How many rows it lies inside.'],
  lastCountedAt: [optional(instant), 'Its newest entry, or that of any area inside it. Null if there is none.'],
  cells: [list(cell), 'Only the figures that have been reported.'],
});
export type TableRow = ValueOf<typeof tableRow>;

const question = shape('FigureQuestion', 'Something about the counts to look at. It holds nothing back.', {
  code: [line, 'The code of the warning that a draft would have.'],
  figure: [optional(text), 'The figure’s key. Null where it is about the area itself.'],
  areaKey: [optional(text), 'The area’s key. Null for the whole incident.'],
  wording: [wording, 'What is in doubt.'],
});
export type FigureQuestion = ValueOf<typeof question>;

export const figureTable = shape('FigureTable', 'The counts that stand now: areas down, figures across.', {
  figures: [list(figure), 'Every figure that can be counted, then the incident’s own measures.'],
  totals: [list(cell), 'The whole incident.'],
  rows: [
    list(tableRow),
    'Each area that has an entry, the regions around those, and the incident’s regions with their parts. An area follows the one that contains it.',
  ],
  questions: [list(question), 'What to look at.'],
});
export type FigureTable = ValueOf<typeof figureTable>;

const change = shape('FigureChange', 'What one figure would become.', {
  figure: [text, FIGURE_KEY],
  before: [optional(magnitude), 'What it comes to now.'],
  given: [optional(magnitude), 'What the sheet gives. It is not `after` where a newer count stands.'],
  after: [optional(magnitude), 'What it would come to.'],
});

export const figurePreview = shape('FigurePreview', 'What a sheet would change, once it is accepted.', {
  figures: [list(figure), 'The figures that it gives.'],
  totals: [list(change), 'The whole incident.'],
  rows: [
    list(
      shape('FigurePreviewRow', 'What a sheet would change in one area.', {
        typed: [line, 'The area as the sheet gives it.'],
        area: [countedArea, 'What that is taken for.'],
        changes: [list(change), 'The figures that the sheet gives for it.'],
      }),
    ),
    'In the sheet’s order.',
  ],
  questions: [list(question), 'Those that the sheet raises.'],
});
export type FigurePreview = ValueOf<typeof figurePreview>;
