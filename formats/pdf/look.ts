/** The look of every page. It must survive a black-and-white photocopier, so colour alone never carries a meaning. */
import type { CustomTableLayout, StyleDictionary } from 'pdfmake/interfaces';

export const INK = {
  text: '#111111',
  faint: '#555555',
  rule: '#222222',
  hairline: '#999999',
  alert: '#b00020',
} as const;
export const SHADE = { heading: '#e4e8ec', columns: '#f3f5f7' } as const;

/** In points: the frame of a box, and the space inside it. */
export const RULE = 0.75;
export const PADDING = 4;

export const FONT_SIZE = { body: 9, table: 8, dense: 7 } as const;

export const STYLES: StyleDictionary = {
  title: { fontSize: 14, bold: true, alignment: 'center' },
  subtitle: { fontSize: 10, alignment: 'center' },
  heading: { fontSize: 7.5, bold: true },
  caption: { fontSize: 7, color: INK.faint },
  withheld: { italics: true, color: INK.faint },
};

const padded = (vertical: number): CustomTableLayout => ({
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: () => vertical,
  paddingBottom: () => vertical,
});

const TIGHT: CustomTableLayout = {
  ...padded(0),
  paddingLeft: () => 0,
  paddingRight: () => 0,
  vLineWidth: () => RULE,
  vLineColor: INK.rule,
};

/** Named, so that content stays plain data. */
export const TABLE_LAYOUTS: Record<'boxes' | 'grid' | 'chartBox' | 'chartLines', CustomTableLayout> = {
  boxes: {
    ...padded(3),
    hLineWidth: () => RULE,
    vLineWidth: () => RULE,
    hLineColor: INK.rule,
    vLineColor: INK.rule,
  },
  chartBox: { ...TIGHT, hLineWidth: () => RULE, hLineColor: INK.rule },
  chartLines: { ...TIGHT, hLineWidth: () => 0, defaultBorder: false },
  grid: {
    ...padded(2),
    hLineWidth: () => RULE,
    vLineWidth: () => RULE,
    hLineColor: (line, { table }) => (line === 0 || line === table.body.length ? INK.rule : INK.hairline),
    vLineColor: (line, { table }) => (line === 0 || line === table.body[0]?.length ? INK.rule : INK.hairline),
  },
};

/** What is left for the contents of so many cells side by side. */
export function roomWithin(width: number, cells = 1): number {
  return width - cells * (2 * PADDING + RULE) - RULE;
}
