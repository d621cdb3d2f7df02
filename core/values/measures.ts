import { between, currency, decimal, instant, line, magnitude } from './primitives';
import { checked, shape, type ValueOf } from './value-type';

export const point = shape('Point', 'A place on the globe, in WGS 84.', {
  latitude: [between(-90, 90), 'Degrees north of the equator; south is negative.'],
  longitude: [between(-180, 180), 'Degrees east of Greenwich; west is negative.'],
});
export type Point = ValueOf<typeof point>;

export const interval = checked(
  shape('Interval', 'A stretch of time.', {
    from: [instant, 'Its start.'],
    to: [instant, 'Its end.'],
  }),
  ({ from, to }) => (from <= to ? null : 'must not end before it starts'),
);
export type Interval = ValueOf<typeof interval>;

export const measure = shape('Measure', 'A size, with its unit.', {
  value: [magnitude, 'How many of the unit.'],
  unit: [line, 'Kept as given: ha, km2, acres, desa.'],
});
export type Measure = ValueOf<typeof measure>;

export const money = shape('Money', 'An exact sum in one currency.', {
  amount: [decimal, 'The sum.'],
  currency: [currency, 'An ISO 4217 code.'],
});
export type Money = ValueOf<typeof money>;
