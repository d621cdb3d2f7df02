/** An incident's own measures. The first count of one fixes its spelling and its unit, so that it stays one figure. */
import { Refusal } from '../../../core/errors';
import { folded } from '../../../core/text';
import type { Counts } from '../../../forms/planning/ics209/figures';
import type { Register } from './entries';

export function withKnownMeasures<C extends Counts>({ reports }: Pick<Register, 'reports'>, all: readonly C[]): C[] {
  const standing = reports.flatMap(({ struckReason, measures }) => (struckReason === null ? measures : []));
  const known = new Map(standing.map((measure) => [folded(measure.name), measure]));
  return all.map((counts) => ({
    ...counts,
    measures: counts.measures?.map((given) => {
      const { name, unit } = known.get(folded(given.name)) ?? given;
      if (folded(unit) !== folded(given.unit)) {
        const rule = `“${name}” is kept in ${unit} on this incident, not in ${given.unit}`;
        throw new Refusal('BAD_USER_INPUT', `measures: ${rule}. Convert it, or give it another name.`);
      }
      known.set(folded(name), { ...given, name, unit });
      return { ...given, name, unit };
    }),
  }));
}
