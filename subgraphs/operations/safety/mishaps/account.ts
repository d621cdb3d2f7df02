import { amount, instant, line, text } from '../../../../core/values/primitives';
import { checked, optional, shape, type ValueOf } from '../../../../core/values/value-type';
import { age, mishapKind, sex } from '../../../../forms/operations/ics237';

export const mishapAccount = checked(
  shape('MishapAccount', 'What is told of a mishap. Where several people were hurt, each has a record.', {
    kind: [mishapKind, 'What came of it.'],
    occurredAt: [
      optional(instant),
      'When it happened. Defaults to the time of the report, and is never in the future.',
    ],
    unit: [optional(line), 'The agency or unit that the person or the property was working with.'],
    unitCode: [optional(line), 'That unit’s code.'],
    injuredName: [optional(line), 'Who was hurt or fell ill.'],
    injuredAge: [optional(age), 'Their age, in years.'],
    injuredSex: [optional(sex), 'Their sex.'],
    injuredRank: [optional(line), 'Their rank or grade.'],
    narrative: [text, 'What happened, during what work, and with what protective equipment.'],
    injury: [optional(text), 'The part of the body, and the nature of the injury or illness.'],
    damage: [optional(text), 'The property that was damaged.'],
    estimatedCost: [optional(amount), 'Of that damage, in the incident’s currency.'],
    reporterRank: [optional(line), 'The reporter’s own rank or grade.'],
  }),
  ({ damage, estimatedCost }) => (estimatedCost && !damage ? 'must say what the damage is, to give its cost' : null),
);
export type MishapAccount = ValueOf<typeof mishapAccount>;

export const earlierAccount = shape('EarlierMishapAccount', 'An account of a mishap that has since been corrected.', {
  account: [mishapAccount, 'As it stood.'],
  correctedBy: [line, 'Who replaced it.'],
  correctedAt: [instant, 'When.'],
});
export type EarlierAccount = ValueOf<typeof earlierAccount>;

/** The same account without what it says of the person who was hurt. */
export function impersonal(account: MishapAccount): MishapAccount {
  return { ...account, injuredName: null, injuredAge: null, injuredSex: null, injuredRank: null, injury: null };
}
