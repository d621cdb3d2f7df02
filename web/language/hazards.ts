import type { Named } from '../hub/graphql';
import type { Label } from './language';

export const HAZARDS: Record<Named<'Hazard'>, Label> = {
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
};

/** People name an oil spill as a hazard of its own. To the graph it is a HAZMAT incident with `oilSpill`. */
export type Cause = Named<'Hazard'> | 'OIL_SPILL';

const { OTHER, ...named } = HAZARDS;
export const CAUSES: Record<Cause, Label> = { ...named, OIL_SPILL: { en: 'Oil spill', id: 'Tumpahan minyak' }, OTHER };

interface HazardFields {
  readonly hazard: Named<'Hazard'>;
  readonly oilSpill: boolean;
}

export function causeOf({ hazard, oilSpill }: HazardFields): Cause {
  return oilSpill ? 'OIL_SPILL' : hazard;
}

export function causedBy(cause: Cause): HazardFields {
  return cause === 'OIL_SPILL' ? { hazard: 'HAZMAT', oilSpill: true } : { hazard: cause, oilSpill: false };
}
