import { optionsOf, type Field, type Values } from '../fields/field';
import { KeptRegionInput } from '../fields/kept-region-input';
import { causedBy, CAUSES, type Cause } from '../language/hazards';
import { StartInput } from './start-input';

const zones = (): string[] => ['WIB', 'WITA', 'WIT', ...Intl.supportedValuesOf('timeZone')];

/** What an incident cannot be opened without, and the region that decides who hears of it. */
// prettier-ignore
export const ESSENTIALS: readonly Field[] = [
  { name: 'name', kind: 'line', required: true, label: { en: 'Incident name', id: 'Nama insiden' } },
  { name: 'hazard', kind: 'choice', required: true, options: optionsOf(CAUSES), label: { en: 'Hazard', id: 'Jenis bencana' } },
  { name: 'startedAt', kind: 'instant', required: true, Input: StartInput, label: { en: 'Began', id: 'Waktu kejadian' } },
  { name: 'region', kind: 'line', Input: KeptRegionInput, label: { en: 'Region', id: 'Wilayah' } },
];

// prettier-ignore
export const WHEREABOUTS: readonly Field[] = [
  {
    name: 'point', kind: 'shape', label: { en: 'Coordinates, in decimal degrees', id: 'Koordinat, dalam derajat desimal' },
    fields: [
      { name: 'latitude', kind: 'number', required: true, label: { en: 'Latitude (south is negative)', id: 'Lintang (selatan negatif)' } },
      { name: 'longitude', kind: 'number', required: true, label: { en: 'Longitude (west is negative)', id: 'Bujur (barat negatif)' } },
    ],
  },
  { name: 'affectedRegions', kind: 'list', item: { kind: 'line', Input: KeptRegionInput }, label: { en: 'Other affected regions', id: 'Wilayah terdampak lainnya' } },
  {
    name: 'timeZone', kind: 'line', options: zones().map((zone) => ({ value: zone, label: zone })),
    label: { en: 'Time zone', id: 'Zona waktu' },
  },
];

/** What was typed into these fields, as the graph takes it. */
export function incidentInputOf(typed: Values): Values {
  return { ...typed, ...causedBy(typed.hazard as Cause) };
}
