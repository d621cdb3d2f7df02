import { scopesOf } from './codes';

/**
 * The regencies whose codes Kemendagri changed when they went to a new province. Their districts and villages were
 * numbered afresh (Aimas was 92.01.07 and is 96.01.05), so the rest of a longer code cannot be carried over.
 */
const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  // Kalimantan Utara, 2012
  ['ID.64.04', 'ID.65.01'], // Bulungan
  ['ID.64.05', 'ID.65.03'], // Nunukan
  ['ID.64.06', 'ID.65.02'], // Malinau
  ['ID.64.10', 'ID.65.04'], // Tana Tidung
  ['ID.64.73', 'ID.65.71'], // Tarakan
  // Papua Selatan, 2022
  ['ID.91.01', 'ID.93.01'], // Merauke
  ['ID.91.16', 'ID.93.02'], // Boven Digoel
  ['ID.91.17', 'ID.93.03'], // Mappi
  ['ID.91.18', 'ID.93.04'], // Asmat
  // Papua Tengah, 2022
  ['ID.91.04', 'ID.94.01'], // Nabire
  ['ID.91.07', 'ID.94.02'], // Puncak Jaya
  ['ID.91.08', 'ID.94.03'], // Paniai
  ['ID.91.09', 'ID.94.04'], // Mimika
  ['ID.91.25', 'ID.94.05'], // Puncak
  ['ID.91.26', 'ID.94.06'], // Dogiyai
  ['ID.91.27', 'ID.94.07'], // Intan Jaya
  ['ID.91.28', 'ID.94.08'], // Deiyai
  // Papua Pegunungan, 2022
  ['ID.91.02', 'ID.95.01'], // Jayawijaya
  ['ID.91.12', 'ID.95.02'], // Pegunungan Bintang
  ['ID.91.13', 'ID.95.03'], // Yahukimo
  ['ID.91.14', 'ID.95.04'], // Tolikara
  ['ID.91.21', 'ID.95.05'], // Mamberamo Tengah
  ['ID.91.22', 'ID.95.06'], // Yalimo
  ['ID.91.23', 'ID.95.07'], // Lanny Jaya
  ['ID.91.24', 'ID.95.08'], // Nduga
  // Papua Barat Daya, 2022
  ['ID.92.01', 'ID.96.01'], // Sorong
  ['ID.92.04', 'ID.96.02'], // Sorong Selatan
  ['ID.92.05', 'ID.96.03'], // Raja Ampat
  ['ID.92.09', 'ID.96.04'], // Tambrauw
  ['ID.92.10', 'ID.96.05'], // Maybrat
  ['ID.92.71', 'ID.96.71'], // Kota Sorong
]);

/** Today's code for the very same place: a retired regency's successor, and otherwise the code itself. */
export function currentCode(code: string): string {
  return SUCCESSORS.get(code) ?? code;
}

/** Today's code for the retired regency that a code names or lies in. Null where its regency is not retired. */
export function successorRegency(code: string): string | null {
  return SUCCESSORS.get(scopesOf(code)[2] ?? '') ?? null;
}

const PREDECESSORS = new Map([...SUCCESSORS].map(([former, today]) => [today, former]));

/**
 * The codes that cover a place, with its regency under both its codes. So a center or a filter that has one still
 * meets an incident that has the other. The province that a regency has left does not cover it.
 */
export function scopesReaching(code: string): string[] {
  const scopes = scopesOf(code);
  const [successor, predecessor] = [successorRegency(code), PREDECESSORS.get(scopes[2] ?? '')];
  return [...scopes, ...(successor ? scopesOf(successor) : []), ...(predecessor ? [predecessor] : [])];
}
