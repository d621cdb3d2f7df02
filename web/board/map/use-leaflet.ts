import type { LatLngBounds, Map as LeafletMap } from 'leaflet';
import { useCallback, useEffect, useRef, useState, type RefObject } from 'react';
import type { Atlas } from './atlas';
import { drawBaseMap } from './base-map';

interface Leaflet {
  readonly map?: LeafletMap;
  readonly view?: LatLngBounds;
  /** Changes when the map's size on the screen does. */
  readonly size?: string;
  /** Makes a move that is not the user's. It must not be animated. */
  readonly quietly: (move: () => void) => void;
}

/** A map in the element, which renders its component again after each move. `onSteered` hears of the user's moves. */
export function useLeaflet(element: RefObject<HTMLElement>, atlas: Atlas, onSteered: () => void): Leaflet {
  const [state, setState] = useState<Omit<Leaflet, 'quietly'>>({});
  const steered = useRef(onSteered);
  steered.current = onSteered;
  const quiet = useRef(false);
  const quietly = useCallback((move: () => void) => {
    quiet.current = true;
    move();
    quiet.current = false;
  }, []);

  useEffect(() => {
    if (!element.current) return undefined;
    const map = drawBaseMap(element.current, atlas);
    const report = (): void => setState({ map, view: map.getBounds(), size: map.getSize().toString() });
    map.on('moveend', () => {
      if (!quiet.current) steered.current();
      report();
    });
    const sizes = new ResizeObserver(() => quietly(() => map.invalidateSize()));
    sizes.observe(element.current);
    report();
    return () => {
      sizes.disconnect();
      map.remove();
    };
  }, [element, atlas, quietly]);

  return { ...state, quietly };
}
