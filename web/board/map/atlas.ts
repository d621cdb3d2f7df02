import { LatLng } from 'leaflet';
import { call } from '../../hub/request';
import ATLAS from './atlas.generated.json?url';

/** As scripts/atlas writes it. Coordinates are longitude then latitude, in `unit`s of a degree. */
interface Packed {
  readonly unit: number;
  /** Rings, each a run of steps from the point before. */
  readonly home: readonly number[][];
  readonly abroad: readonly number[][];
  readonly towns: readonly [name: string, x: number, y: number, zoom: number][];
  readonly regions: Readonly<Record<string, [x: number, y: number]>>;
}

export interface Atlas {
  readonly home: LatLng[][];
  readonly abroad: LatLng[][];
  /** The most important first, each with the least zoom at which it is named. */
  readonly towns: readonly { readonly name: string; readonly at: LatLng; readonly zoom: number }[];
  /** A place in an Indonesian regency; or else in its province. */
  readonly placeIn: (region: string) => LatLng | undefined;
  /** The operator's tile server, if there is one. */
  readonly tiles: { readonly url: string | null; readonly credit: string | null };
}

export async function fetchAtlas(): Promise<Atlas> {
  const [{ unit, home, abroad, towns, regions }, tiles] = await Promise.all([
    call<Packed>(ATLAS),
    call<Atlas['tiles']>('map-tiles.json'),
  ]);
  const at = (x: number, y: number): LatLng => new LatLng(y * unit, x * unit);

  function ringOf(steps: readonly number[]): LatLng[] {
    let [x, y] = [0, 0];
    return Array.from({ length: steps.length / 2 }, (_, index) => {
      x += steps[2 * index] ?? 0;
      y += steps[2 * index + 1] ?? 0;
      return at(x, y);
    });
  }

  return {
    home: home.map(ringOf),
    abroad: abroad.map(ringOf),
    towns: towns.map(([name, x, y, zoom]) => ({ name, at: at(x, y), zoom })),
    placeIn(region) {
      const found = regions[region] ?? regions[region.split('.', 2).join('.')];
      return found && at(...found);
    },
    tiles,
  };
}
