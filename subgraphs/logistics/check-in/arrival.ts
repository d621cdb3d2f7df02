import { count, countFrom, id, instant, line } from '../../../core/values/primitives';
import { checked, inputShape, omittable, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { checkInLocation } from '../../../domain/vocabulary/deployments';
import { KIND_AND_TYPE, resourceCategory } from '../../../domain/vocabulary/resources';

export const arrival = shape('Arrival', 'What was taken down when a resource checked in.', {
  location: [optional(checkInLocation), 'Where it reported.'],
  leaderName: [optional(line), 'Its leader, or its operator.'],
  homeBase: [optional(line), 'Where it is based.'],
  departurePoint: [optional(line), 'Where it set out from.'],
  departedAt: [optional(instant), 'When it set out.'],
  travelMethod: [optional(line), 'How it came.'],
  qualifications: [optional(line), 'What else it can do.'],
  make: [optional(line), 'A vehicle’s or a machine’s make and model.'],
  features: [optional(line), 'Such as four-wheel drive or a winch.'],
  licence: [optional(line), 'Its licence plate or serial number.'],
});
export type Arrival = ValueOf<typeof arrival>;

export const checkInDetails = inputShape(
  'CheckInDetailsInput',
  'What the ICS 211 and 218 ask of an arrival. A field left out stays as it is; null clears it.',
  {
    ...arrival.fields,
    contact: [optional(line), 'How to reach its leader or operator. Only command and its owner see it.'],
    personnel: [omittable(count), 'The people with each unit, where that differs from what its owner listed.'],
  },
);
export type CheckInDetails = ValueOf<typeof checkInDetails>;

const description = checked(
  inputShape('ResourceDescriptionInput', 'A resource that is on nobody’s list, described on the spot.', {
    name: [line, 'Its name or call sign.'],
    category: [resourceCategory, 'Its broad class.'],
    ...KIND_AND_TYPE,
    agencyId: [optional(id), 'Its owner, if that is an agency on this hub.'],
    organization: [optional(line), 'Otherwise, its owner’s name.'],
  }),
  ({ agencyId, organization }) => (!agencyId === !organization ? 'must have either agencyId or organization' : null),
);
export type ResourceDescription = ValueOf<typeof description>;

export const unannouncedArrival = checked(
  inputShape('UnannouncedArrivalInput', 'Something that has turned up without having been committed.', {
    resourceId: [optional(id), 'A resource that its owner offers, or one of the caller’s agency’s.'],
    description: [optional(description), 'Otherwise, what it is.'],
    quantity: [optional(countFrom(1)), 'How many units. Defaults to 1.'],
    at: [optional(instant), 'When it arrived. Defaults to now.'],
    details: [optional(checkInDetails), 'What was taken down. Its people default to 1 for OVERHEAD that is described.'],
  }),
  (input) => (!input.resourceId === !input.description ? 'must have either resourceId or description' : null),
);
export type UnannouncedArrival = ValueOf<typeof unannouncedArrival> &
  ({ resourceId: string; description?: null } | { description: ResourceDescription });
