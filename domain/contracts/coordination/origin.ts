import { id, line, yesNo } from '../../../core/values/primitives';
import { optional, shape, type ValueOf } from '../../../core/values/value-type';

export const origin = shape('Origin', 'The hub that runs an incident which has been relayed to this one.', {
  hubId: [line, 'That hub’s id: the thumbprint of the key that its seals were checked against.'],
  hubName: [optional(line), 'What that hub calls itself.'],
  leadAgencyName: [line, 'The agency that leads the incident there.'],
  incidentId: [id, 'The incident’s id there. It has the same here, unless that was taken.'],
  incidentNumber: [line, 'The incident’s number there. It has the same here, unless that was taken.'],
  duplicate: [yesNo, 'Whether it was marked there as opened twice. It is then left out of totals.'],
  pointWithheld: [optional(yesNo), 'True where that hub says that it keeps the incident’s point from centers.'],
});
export type Origin = ValueOf<typeof origin>;

export function runElsewhere(number: string, { hubName, leadAgencyName }: Origin): string {
  return `Incident ${number} is relayed from ${hubName ?? 'another hub'}, where ${leadAgencyName} runs it. It can be changed only there.`;
}
