import { labelled } from './labels';
import { between, currency, decimal, instant, line, magnitude } from './primitives';
import { checked, shape, type ValueOf } from './value-type';

export const point = labelled(
  shape('Point', 'A place on the globe, in WGS 84.', {
    latitude: [between(-90, 90), 'Degrees north of the equator; south is negative.'],
    longitude: [between(-180, 180), 'Degrees east of Greenwich; west is negative.'],
  }),
  {
    latitude: { en: 'Latitude', id: 'Lintang' },
    longitude: { en: 'Longitude', id: 'Bujur' },
  },
);
export type Point = ValueOf<typeof point>;

export const interval = checked(
  labelled(
    shape('Interval', 'A stretch of time.', {
      from: [instant, 'Its start.'],
      to: [instant, 'Its end.'],
    }),
    { from: { en: 'From', id: 'Dari' }, to: { en: 'To', id: 'Sampai' } },
  ),
  ({ from, to }) => (from <= to ? null : 'must not end before it starts'),
);
export type Interval = ValueOf<typeof interval>;

export const measure = labelled(
  shape('Measure', 'A size, with its unit.', {
    value: [magnitude, 'How many of the unit.'],
    unit: [line, 'Kept as given: ha, km2, acres, desa.'],
  }),
  {
    value: { en: 'Size', id: 'Ukuran' },
    unit: { en: 'Unit', id: 'Satuan' },
  },
);
export type Measure = ValueOf<typeof measure>;

export const money = labelled(
  shape('Money', 'An exact sum in one currency.', {
    amount: [decimal, 'The sum.'],
    currency: [currency, 'An ISO 4217 code.'],
  }),
  {
    amount: { en: 'Amount', id: 'Jumlah' },
    currency: { en: 'Currency', id: 'Mata uang' },
  },
);
export type Money = ValueOf<typeof money>;
