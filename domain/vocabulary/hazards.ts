import { mapValues } from '../../core/collections';
import type { Label } from '../../core/language';
import { labelled } from '../../core/values/labels';
import { choice } from '../../core/values/value-type';

/** What can cause an incident, with BNPB's Indonesian name for each. */
export const HAZARDS = {
  FLOOD: { en: 'Flood', id: 'Banjir' },
  LANDSLIDE: { en: 'Landslide', id: 'Tanah longsor' },
  TIDAL_WAVE: { en: 'Tidal wave and abrasion', id: 'Gelombang pasang dan abrasi' },
  EXTREME_WEATHER: { en: 'Extreme weather', id: 'Cuaca ekstrem' },
  DROUGHT: { en: 'Drought', id: 'Kekeringan' },
  WILDFIRE: { en: 'Forest and land fire', id: 'Kebakaran hutan dan lahan' },
  EARTHQUAKE: { en: 'Earthquake', id: 'Gempa bumi' },
  TSUNAMI: { en: 'Tsunami', id: 'Tsunami' },
  ERUPTION: { en: 'Volcanic eruption', id: 'Erupsi gunung api' },
  EPIDEMIC: { en: 'Epidemic', id: 'Epidemi' },
  FIRE: { en: 'Fire', id: 'Kebakaran' },
  HAZMAT: { en: 'Hazardous materials', id: 'Bahan berbahaya dan beracun' },
  TECHNOLOGICAL_FAILURE: { en: 'Technological failure', id: 'Gagal teknologi' },
  SOCIAL_CONFLICT: { en: 'Social conflict', id: 'Konflik sosial' },
  OTHER: { en: 'Other', id: 'Lainnya' },
} as const;

export type Hazard = keyof typeof HAZARDS;

export const hazard = labelled(
  choice(
    'Hazard',
    'What caused an incident.',
    mapValues(HAZARDS, ({ en, id }) => `${en} (${id.toLowerCase()}).`),
  ),
  HAZARDS,
);

const OIL_SPILL: Label = { en: 'Oil spill', id: 'Tumpahan minyak' };

/** What to call a hazard, which for an oil spill is more exact than its code. */
export function hazardName(cause: Hazard, { oilSpill }: { readonly oilSpill?: boolean | null }): Label {
  return cause === 'HAZMAT' && oilSpill ? OIL_SPILL : HAZARDS[cause];
}
