import fc from 'fast-check';
import type { Geometry, Ring } from '../../core/values/geometry';
import { MOST_POSITIONS, simplifyPerimeter } from '../../forms/planning/ics209/perimeter';

const SEEDED = { seed: 27, numRuns: 40 };

const closed = (positions: Ring): Ring => [...positions, positions[0]!];
const ringsOf = (geometry: Geometry) =>
  geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat();

function circle(longitude: number, radius: number, corners: number): Ring {
  const angles = Array.from({ length: corners }, (_, index) => (2 * Math.PI * index) / corners);
  return closed(angles.map((angle) => [longitude + radius * Math.cos(angle), -7 + radius * Math.sin(angle)]));
}

/** The shoelace formula. */
const areaOf = (ring: Ring) =>
  Math.abs(ring.slice(1).reduce((sum, [x, y], index) => sum + ring[index]![0] * y - x * ring[index]![1], 0)) / 2;

function expectSmallAndValid(geometry: Geometry): void {
  const rings = ringsOf(geometry);
  expect(rings.length).toBeGreaterThan(0);
  expect(rings.flat().length).toBeLessThanOrEqual(MOST_POSITIONS);
  for (const ring of rings) {
    expect(ring.length).toBeGreaterThanOrEqual(4);
    expect(ring.at(-1)).toEqual(ring[0]);
  }
}

test('a perimeter that is already small is kept as it is', () => {
  const perimeter: Geometry = { type: 'Polygon', coordinates: [circle(110, 0.1, 50)] };
  expect(simplifyPerimeter(perimeter)).toEqual(perimeter);
});

test('any number of areas, of any size, come out small and valid', () => {
  const ring = fc
    .tuple(fc.integer({ min: 95, max: 140 }), fc.constantFrom(1e-6, 1e-3, 0.5), fc.integer({ min: 3, max: 400 }))
    .map((each) => circle(...each));
  fc.assert(
    fc.property(fc.array(ring, { minLength: 1, maxLength: 80, size: 'max' }), (rings) => {
      expectSmallAndValid(simplifyPerimeter({ type: 'MultiPolygon', coordinates: rings.map((each) => [each]) }));
    }),
    SEEDED,
  );
});

test('a round area keeps its size to within 1%', () => {
  fc.assert(
    fc.property(fc.integer({ min: 201, max: 9000 }), fc.constantFrom(0.01, 0.1, 1), (corners, radius) => {
      const [outline] = ringsOf(simplifyPerimeter({ type: 'Polygon', coordinates: [circle(110, radius, corners)] }));
      expect(Math.abs(areaOf(outline!) / (Math.PI * radius ** 2) - 1)).toBeLessThan(0.01);
    }),
    SEEDED,
  );
});

test('an edge traced from a raster, with tens of thousands of teeth, keeps its outline', () => {
  const teeth: Ring = Array.from({ length: 40_001 }, (_, index) => [110 + index / 10_000, -7 + (index % 2) / 100]);
  const perimeter = simplifyPerimeter({ type: 'Polygon', coordinates: [closed([...teeth, [114, -8], [110, -8]])] });

  expectSmallAndValid(perimeter);
  expect(areaOf(ringsOf(perimeter)[0]!)).toBeCloseTo(4, 0);
});
