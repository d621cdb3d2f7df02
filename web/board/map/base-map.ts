import { control, latLngBounds, map as leafletMap, polygon, tileLayer, type Map as LeafletMap } from 'leaflet';
import type { Atlas } from './atlas';

export const INDONESIA = latLngBounds([-11, 95], [6, 141]);

/** The outline is good to about a kilometre, and has nothing more to show closer in. */
const CLOSEST = { outline: 12, tiles: 17 };

/** The land, with the operator's tiles over it, so that a tile server that is out of reach still leaves a map. */
export function drawBaseMap(element: HTMLElement, { home, abroad, tiles }: Atlas): LeafletMap {
  const map = leafletMap(element, {
    attributionControl: false,
    zoomControl: false,
    trackResize: false,
    // A move that is still under way when the board is left would go on to use a map that is gone.
    zoomAnimation: false,
    zoomSnap: 0.25,
    minZoom: 0,
    maxZoom: tiles.url ? CLOSEST.tiles : CLOSEST.outline,
  }).fitBounds(INDONESIA);
  const pane = 'land';
  map.createPane(pane).style.zIndex = '100';
  const land = { pane, interactive: false, smoothFactor: 0.5 };
  polygon(abroad, { ...land, className: 'board-abroad' }).addTo(map);
  polygon(home, { ...land, className: 'board-home' }).addTo(map);
  // Public tile servers refuse a request that does not say which site it is for.
  if (tiles.url) tileLayer(tiles.url, { referrerPolicy: 'origin' }).addTo(map);
  control.scale({ imperial: false }).addTo(map);
  return map;
}
