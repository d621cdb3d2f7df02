import { Bounds, type Map as LeafletMap, type Point } from 'leaflet';
import type { CSSProperties, ReactNode } from 'react';
import { useLocation } from 'wouter';
import { HAZARDS } from '../../language/hazards';
import { useLanguage } from '../../language/language';
import { WORDS } from '../../language/words';
import { HazardIcon } from '../hazard-icon';
import type { Atlas } from './atlas';
import { gathered, type Mark } from './marks';

const MOST_TOWNS = 45;

const INCIDENTS = { en: 'incidents', id: 'insiden' };
const APPROXIMATE = { en: 'somewhere in this region', id: 'di suatu tempat di wilayah ini' };

const placedAt = ({ x, y }: Point): CSSProperties => ({ left: x, top: y });

/** Hands out room for lettering, first come first served. Sizes are in rems, since on a wall everything grows. */
function roomOn(map: LeafletMap, rem: number): (at: Point, from: number, to: number, height: number) => boolean {
  const view = new Bounds(map.containerPointToLayerPoint([0, 0]), map.containerPointToLayerPoint(map.getSize()));
  const buttons = new Bounds(view.getTopRight().add([-3 * rem, 0]), view.getTopRight().add([0, 7.5 * rem]));
  const taken = [buttons];
  return (at, from, to, height) => {
    const box = new Bounds(at.add([from * rem, (-height / 2) * rem]), at.add([to * rem, (height / 2) * rem]));
    const free = view.contains(box) && !taken.some((other) => other.overlaps(box));
    if (free) taken.push(box);
    return free;
  };
}

interface Props {
  readonly map: LeafletMap;
  readonly atlas: Atlas;
  readonly marks: readonly Mark[];
  readonly onGroup: (mark: Mark) => void;
}

/** The incidents in view, and as many names as fit between them. React draws them, so a name is only ever text. */
export function Overlay({ map, atlas, marks, onGroup }: Props): ReactNode {
  const { say, number } = useLanguage();
  const [, navigate] = useLocation();
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const claim = roomOn(map, rem);
  const shown = gathered(marks, map, 2.75 * rem).map((mark) => ({ mark, at: map.latLngToLayerPoint(mark.at) }));
  for (const { at } of shown) claim(at, -0.95, 0.95, 1.9);

  const buttons = shown.map(({ mark, at }) => {
    const { pin, count, approximate } = mark;
    const name = pin && (pin.exercise ? `${say(WORDS.exercise)}: ${pin.name}` : pin.name);
    const width = Math.min(14, 1 + 0.45 * (name?.length ?? 0));
    const side = name && (claim(at, 1, 1 + width, 1.4) ? 'right' : claim(at, -1 - width, -1, 1.4) ? 'left' : null);
    const words = pin ? [name, say(HAZARDS[pin.hazard])] : [`${number(count)} ${say(INCIDENTS)}`];
    const label = [...words, ...(approximate ? [say(APPROXIMATE)] : [])].join(', ');
    return (
      <button
        key={pin?.incidentId ?? mark.at.toString()}
        type="button"
        className="board-mark"
        style={placedAt(at)}
        data-approximate={approximate || undefined}
        data-exercise={pin?.exercise === true || undefined}
        data-digits={pin ? undefined : Math.min(4, String(count).length)}
        aria-label={label}
        title={label}
        onClick={() => (pin ? navigate(`/incidents/${pin.incidentId}`) : onGroup(mark))}
      >
        {pin ? <HazardIcon hazard={pin.hazard} /> : number(count)}
        {side && <span className="board-mark-name" data-side={side} data-name={name} />}
      </button>
    );
  });

  const view = map.getBounds();
  const towns = (atlas.tiles.url ? [] : atlas.towns)
    .filter(({ zoom, at }) => zoom <= map.getZoom() + 0.5 && view.contains(at))
    .map((town) => ({ ...town, pixel: map.latLngToLayerPoint(town.at) }))
    .filter(({ name, pixel }) => claim(pixel, -0.4, 1.2 + 0.42 * name.length, 1.3))
    .slice(0, MOST_TOWNS);
  return (
    <>
      {towns.map(({ name, at, pixel, zoom }) => (
        <span
          key={name + at.toString()}
          className="board-town"
          style={placedAt(pixel)}
          data-major={zoom <= 4 || undefined}
          data-name={name}
          aria-hidden
        />
      ))}
      {buttons}
    </>
  );
}
