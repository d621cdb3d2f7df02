import { HAZARDS, type Hazard } from '../../domain/vocabulary/hazards';
import { among } from '../tables/columns';

/** What BNPB's exports write besides the official names. An event of two kinds goes by the one that came first. */
const OTHER_WORDS: Record<string, Hazard> = {
  'Banjir bandang': 'FLOOD',
  'Banjir rob': 'FLOOD',
  'Banjir dan tanah longsor': 'FLOOD',
  Longsor: 'LANDSLIDE',
  'Gelombang pasang / abrasi': 'TIDAL_WAVE',
  'Gelombang pasang': 'TIDAL_WAVE',
  'Gelombang ekstrem dan abrasi': 'TIDAL_WAVE',
  Abrasi: 'TIDAL_WAVE',
  'Cuaca ekstrim': 'EXTREME_WEATHER',
  'Puting beliung': 'EXTREME_WEATHER',
  'Angin puting beliung': 'EXTREME_WEATHER',
  'Angin kencang': 'EXTREME_WEATHER',
  Karhutla: 'WILDFIRE',
  'Kebakaran hutan': 'WILDFIRE',
  'Kebakaran lahan': 'WILDFIRE',
  'Gempa bumi dan tsunami': 'EARTHQUAKE',
  'Letusan gunung api': 'ERUPTION',
  'Letusan gunung berapi': 'ERUPTION',
  'Epidemi dan wabah penyakit': 'EPIDEMIC',
  KLB: 'EPIDEMIC',
  'Kebakaran gedung dan permukiman': 'FIRE',
  'Kegagalan teknologi': 'TECHNOLOGICAL_FAILURE',
  'Konflik / kerusuhan sosial': 'SOCIAL_CONFLICT',
};

const officialNames = (Object.keys(HAZARDS) as Hazard[]).map((hazard) => [HAZARDS[hazard].id, hazard] as const);

const find = among({ ...Object.fromEntries(officialNames), ...OTHER_WORDS });

/** The hazard that an Indonesian word names, or `OTHER`. */
export function hazardOf(word: string): Hazard {
  return find(word) ?? 'OTHER';
}
