import fc from 'fast-check';
import type { Feature, Position } from '../../formats/files/geojson';
import { graticule, scaleBar } from '../../formats/pdf/map/furniture';
import { mapOf } from '../../formats/pdf/map/map';
import { namedOn, shapesOn } from '../../formats/pdf/map/shapes';
import { viewOf } from '../../formats/pdf/map/view';
import { penFor } from '../../formats/pdf/pen';

const SIZE = { width: 500, height: 400 };
const pen = penFor({ language: 'id', paper: 'a4' }, 'Asia/Jakarta');

const feature = (shapes: Partial<Feature>): Feature => ({ name: null, points: [], lines: [], areas: [], ...shapes });
const viewOfPoints = (...points: Position[]) => viewOf([feature({ points })], SIZE);
// prettier-ignore
const square = (x: number, y: number, side: number): Position[] => [[x, y], [x + side, y], [x + side, y + side], [x, y + side]];
const svgsOf = (features: Feature[]) => JSON.stringify(mapOf(pen, features, SIZE)).match(/<svg.*?<\/svg>/g)!;

test('every place on earth falls inside the frame, and the map around it can be drawn', () => {
  const within = (most: number) => fc.double({ min: -most, max: most, noNaN: true });
  const places = fc.array(fc.tuple(within(360), within(90)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(places, (points) => {
      for (const [x, y] of points.map(viewOfPoints(...points).spotOf)) {
        expect(Math.min(x, y, SIZE.width - x, SIZE.height - y)).toBeGreaterThan(0);
      }
      expect(svgsOf([feature({ name: 'A', points })])[0]).not.toMatch(/NaN|Infinity/);
    }),
    { seed: 1 },
  );
});

test('north is up, and the scale bar is as long as the ground that it names', () => {
  // At 60° a degree of longitude is half as long as at the equator: 55.6 km.
  const { spotOf } = viewOfPoints([10, 60], [11, 60]);
  const pointsPerKm = (spotOf([11, 60])[0] - spotOf([10, 60])[0]) / 55.6;

  const [, half, km] = /width="([\d.]+)".*>(\d+) km</.exec(scaleBar(pen, viewOfPoints([10, 60], [11, 60])))!;

  expect(2 * Number(half)).toBeCloseTo(Number(km) * pointsPerKm, 1);
  expect(spotOf([10, 60.1])[1]).toBeLessThan(spotOf([10, 60])[1]);
});

test('what lies across the antimeridian stays together, with east on the right', () => {
  const view = viewOfPoints([179.5, -17], [-179.5, -17]);

  expect(view.spotOf([-179.5, -17])).toEqual(view.spotOf([180.5, -17]));
  expect(view.spotOf([180, -17])[0]).toBeCloseTo(SIZE.width / 2);
  expect(graticule(pen, view).figures).toMatch(/>179,8° BT<.*>180°<.*>179,8° BB<.*>17° LS</);
});

test('an area’s name is not put in its hole', () => {
  const ring = feature({ name: 'Zona', areas: [[square(0, 0, 3), square(1, 1, 1)]] });
  const view = viewOf([ring], SIZE);

  const [longitude] = view.positionAt(namedOn(view, ring)[0]!.spot);

  expect(Math.abs(longitude - 1.5)).toBeCloseTo(1);
});

test('a name stays text, and names that find no room are counted', () => {
  const crowd = Array.from({ length: 9 }, () => feature({ name: '<b>&', points: [[110, -7]] }));

  const drawn = JSON.stringify(mapOf(pen, crowd, SIZE));

  const written = drawn.split('>&lt;b&gt;&amp;<').length - 1;
  expect(written).toBeGreaterThan(0);
  expect(drawn).toContain(`Nama yang tidak muat: ${9 - written}.`);
});

test('areas too far apart to be seen together each get a close-up', () => {
  const areas = (apart: number) => [0, apart].map((x) => feature({ areas: [[square(x, 0, 0.01)]] }));
  expect([svgsOf(areas(0.02)).length, svgsOf(areas(20)).length]).toEqual([1, 3]);
});

test('detail finer than paper can show is left out', () => {
  const turn = (at: number) => (2 * Math.PI * at) / 50_000;
  const circle = Array.from({ length: 50_000 }, (_, at): Position => [Math.cos(turn(at)), Math.sin(turn(at))]);
  const features = [feature({ areas: [[circle]] })];

  const { svg, isCoarse } = shapesOn(viewOf(features, SIZE), features);

  expect(svg.split('L').length).toBeLessThan(10_000);
  expect(isCoarse).toBe(false);
});
