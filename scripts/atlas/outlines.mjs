// Coasts and borders, from Natural Earth (public domain) as published by world-atlas.
import { createRequire } from 'node:module';
import simplify from 'simplify-js';
import { feature } from 'topojson-client';

const HOME = 'Indonesia';

/** These touch it or nearly do, so a coarser outline would leave gaps along the border. */
const ADJOINING = ['Malaysia', 'Singapore', 'Brunei', 'Timor-Leste', 'Papua New Guinea'];
const NEAR = ['Philippines', 'Australia', 'Thailand'];

function ringsOf(scale, isWanted) {
  const world = createRequire(import.meta.url)(`world-atlas/countries-${scale}.json`);
  return world.objects.countries.geometries
    .filter(({ properties }) => isWanted(properties.name))
    .map((country) => feature(world, country).geometry)
    .flatMap(({ type, coordinates }) => (type === 'Polygon' ? coordinates : coordinates.flat()));
}

/** A ring that crosses the 180th meridian carries on past it, rather than back across the whole map. */
function unwrapped(ring) {
  let previous = ring[0][0];
  return ring.map(([longitude, y]) => {
    previous = longitude + 360 * Math.round((previous - longitude) / 360);
    return { x: previous, y };
  });
}

/** Each ring as steps from the point before. Small numbers, and few distinct ones, are what compresses. */
function packed(rings, tolerance, unit) {
  const grain = Math.max(1, Math.round(tolerance / unit));
  const snapped = (degrees) => Math.round(degrees / unit / grain) * grain;
  return rings
    .map((ring) => simplify(unwrapped(ring), tolerance, true).map(({ x, y }) => [snapped(x), snapped(y)]))
    .filter((ring) => ring.length > 3)
    .map((ring) => ring.flatMap((point, at) => point.map((value, axis) => value - (ring[at - 1]?.[axis] ?? 0))));
}

export function outlines(unit) {
  const elsewhere = (name) => ![HOME, ...ADJOINING, ...NEAR, 'Antarctica'].includes(name);
  const home = ringsOf('10m', (name) => name === HOME);
  const adjoining = ringsOf('10m', (name) => ADJOINING.includes(name));
  const near = ringsOf('50m', (name) => NEAR.includes(name));
  return {
    home: packed(home, 0.003, unit),
    abroad: [
      ...packed(adjoining, 0.015, unit),
      ...packed(near, 0.04, unit),
      ...packed(ringsOf('110m', elsewhere), 0.1, unit),
    ],
  };
}
