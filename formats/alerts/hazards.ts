import { hazard, type Hazard } from '../../domain/vocabulary/hazards';

/** English and Indonesian words for each. The first that matches wins, so a wildfire is not taken for any fire. */
const WORDS: readonly (readonly [Hazard, RegExp])[] = [
  ['TSUNAMI', /tsunami/],
  ['EARTHQUAKE', /earthquake|gempa/],
  ['ERUPTION', /volcan|eruption|ash ?fall|erupsi|gunung (ber)?api|letusan/],
  ['LANDSLIDE', /landslide|mudslide|debris flow|longsor|gerakan tanah/],
  ['TIDAL_WAVE', /storm surge|high (surf|waves?|seas)|gelombang (tinggi|pasang|ekstr[ei]m)|abrasi/],
  ['FLOOD', /flood|banjir/],
  ['DROUGHT', /drought|kekeringan/],
  ['WILDFIRE', /(wild|bush|forest|grass) ?fire|fire (weather|danger)|red flag|karhutla|kebakaran (hutan|lahan)/],
  ['FIRE', /\bfire\b|kebakaran/],
  ['HAZMAT', /hazardous materials?|hazmat|chemical|radiolog|nuclear|bahan berbahaya/],
  ['EPIDEMIC', /epidemi|pandemi|outbreak|wabah/],
  [
    'EXTREME_WEATHER',
    /storm|tornado|hurricane|typhoon|cyclone|blizzard|\b(wind|rain|snow|hail|heat)|hujan|petir|angin|siklon|badai|cuaca/,
  ],
];

const BY_CATEGORY: ReadonlyMap<string, Hazard> = new Map([
  ['met', 'EXTREME_WEATHER'],
  ['fire', 'FIRE'],
  ['cbrne', 'HAZMAT'],
]);

/** The hazard that another hub has coded; or else what the event's name says; or else what its category suggests. */
export function hazardOfEvent(code: string | undefined, event: string, categories: readonly string[]): Hazard {
  const name = event.toLowerCase();
  return (
    hazard.schema.safeParse(code).data ??
    WORDS.find(([, words]) => words.test(name))?.[0] ??
    categories.flatMap((category) => BY_CATEGORY.get(category.toLowerCase()) ?? [])[0] ??
    'OTHER'
  );
}
