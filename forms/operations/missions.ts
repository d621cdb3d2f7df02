import { row } from '../../core/values/labels';
import { count, id, instant, line, text, yesNo } from '../../core/values/primitives';
import { optional, type ValueOf } from '../../core/values/value-type';
import { resourceCategory, type ResourceCategory } from '../../domain/vocabulary/resources';

export const AIRCRAFT: readonly ResourceCategory[] = ['HELICOPTER', 'FIXED_WING'];

/** What a planner says of a mission. */
// prettier-ignore
export const FLIGHT_COLUMNS = {
  function: [line, { en: 'Function', id: 'Fungsi' }, 'Such as reconnaissance, cargo, water drops or medical evacuation.'],
  load: [optional(text), { en: 'Personnel, cargo or instructions', id: 'Personel, kargo, atau instruksi' }],
  startsAt: [instant, { en: 'Mission start', id: 'Misi dimulai' }],
  endsAt: [instant, { en: 'Mission end', id: 'Misi selesai' }, 'When the aircraft is free again.'],
  flyFrom: [line, { en: 'Fly from', id: 'Terbang dari' }],
  flyTo: [line, { en: 'Fly to', id: 'Terbang ke' }],
  recipient: [optional(line), { en: 'Recipient', id: 'Penerima' }, 'Who takes delivery.'],
} as const;

export const missionLine = row('Mission', 'One flight of one aircraft: a line of the ICS 220.', {
  id: [id, 'Its id.'],
  version: [count, 'Grows with each revision.'],
  deploymentId: [id, 'The aircraft’s stay with the incident.'],
  aircraft: [line, { en: 'Aircraft', id: 'Pesawat' }],
  category: [resourceCategory, 'Helicopter or fixed-wing.'],
  kind: [line, { en: 'Kind and type', id: 'Jenis dan tipe' }],
  ...FLIGHT_COLUMNS,
  struck: [yesNo, 'True once it has been struck from the summary.'],
});
export type MissionLine = ValueOf<typeof missionLine>;

/**
 * Each mission that starts while all the units of its deployment are flying, paired with each that it overlaps. One
 * that starts as another ends does not overlap it.
 */
export function overlaps<M extends Pick<MissionLine, 'deploymentId' | 'startsAt' | 'endsAt'>>(
  missions: readonly M[],
  unitsOf: (deploymentId: string) => number,
): [earlier: M, later: M][] {
  const inOrder = missions.toSorted((one, other) => one.startsAt.localeCompare(other.startsAt));
  return inOrder.flatMap((later, at): [M, M][] => {
    const { deploymentId, startsAt } = later;
    const aloft = inOrder.slice(0, at).filter((each) => each.deploymentId === deploymentId && each.endsAt > startsAt);
    return aloft.length < unitsOf(deploymentId) ? [] : aloft.map((earlier) => [earlier, later]);
  });
}
