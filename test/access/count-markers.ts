/** The marker test's part for what blocks 29 to 31 hold besides their rows: further figures, and each area's counts. */

export const FURTHER_COUNTS = {
  affected: 77_310_001,
  affectedHouseholds: 77_310_002,
  displacedHouseholds: 77_310_003,
  breakdown: [{ figure: 'AFFECTED', group: 'CHILD', total: 77_310_004 }],
  measures: [{ name: 'Tumpahan', unit: 'bbl', value: 77_290_001 }],
};

/** Each area counts for one block only, so even its name must go when that block is withheld. */
export const AREA_COUNTS = [
  { area: 'Xanadua', measures: [{ name: 'Tumpahan', unit: 'bbl', value: 66_290_001 }] },
  { area: 'Yggdrasil', structures: [{ category: 'RESIDENCE', state: 'DESTROYED', total: 66_300_001 }] },
  { area: 'Zembla', affected: 66_310_001 },
];

const MARKERS: Record<number, string[]> = {
  29: ['77290001', 'Xanadua', '66290001'],
  30: ['Yggdrasil', '66300001'],
  31: ['77310001', '77310002', '77310003', '77310004', 'Zembla', '66310001'],
};

const foundIn = (text: string, markers: string[]) => markers.filter((marker) => text.includes(marker));

/** For a copy that holds the whole report. */
export function expectParts(where: string[], text: string, withheld: number[]): void {
  const allowed = Object.entries(MARKERS).flatMap(([block, markers]) => (withheld.includes(+block) ? [] : markers));
  expect([where, foundIn(text, Object.values(MARKERS).flat())]).toEqual([where, allowed]);
}

/** For a format that carries only some of them. */
export function expectNoWithheldParts(where: string[], text: string, withheld: number[]): void {
  const forbidden = withheld.flatMap((block) => MARKERS[block] ?? []);
  expect([where, foundIn(text, forbidden)]).toEqual([where, []]);
}
