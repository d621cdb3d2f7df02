/** An incident's regions decide who hears of it, so a code that someone types for one is checked before it is kept. */
import { Refusal } from '../../../core/errors';
import { doubtAbout } from '../../../domain/regions/doubts';
import type { Incident, IncidentEdit } from './incident';

type Regions = Pick<IncidentEdit, 'region' | 'affectedRegions'>;

/** A code that the incident already has always passes, so that one stored with a doubtful code can still be edited. */
export function withCheckedRegions<T extends Regions>(input: T, current?: Incident): T {
  const stored = current ? [current.region, ...current.affectedRegions] : [];
  function checked(path: string, code: string): string {
    const doubt = stored.includes(code) ? null : doubtAbout(code);
    if (doubt?.keep === null) throw new Refusal('BAD_USER_INPUT', `input.${path}: ${doubt.words.en}`);
    return doubt?.keep ?? code;
  }
  const { region, affectedRegions: others } = input;
  return {
    ...input,
    ...(region && { region: checked('region', region) }),
    ...(others && { affectedRegions: others.map((code, index) => checked(`affectedRegions[${index}]`, code)) }),
  };
}
