/** When spoken orders are no longer enough. */
import { distinct } from '../../../core/collections';
import { oneOf } from '../../../core/values/labels';
import type { ValueOf } from '../../../core/values/value-type';
import type { Profile } from '../../../domain/contracts/coordination/profile';
import type { Position } from '../../../domain/vocabulary/positions';

export const writtenPlanReason = oneOf('WrittenPlanReason', 'Why a period calls for a written plan.', {
  JURISDICTIONS: { en: 'Two or more jurisdictions are involved', id: 'Melibatkan dua yurisdiksi atau lebih' },
  LATER_PERIOD: { en: 'The incident has gone past its first period', id: 'Insiden melampaui periode pertama' },
  GENERAL_STAFF: { en: 'The general staff is staffed', id: 'Staf umum telah diisi' },
  HAZMAT: { en: 'Hazardous materials are involved', id: 'Melibatkan bahan berbahaya' },
  POLICY: { en: 'The lead agency’s policy requires one', id: 'Diwajibkan oleh kebijakan instansi' },
  EMERGENCY_DECLARED: { en: 'An emergency has been declared', id: 'Status darurat telah ditetapkan' },
});
export type WrittenPlanReason = ValueOf<typeof writtenPlanReason>;

export interface Circumstances {
  readonly profile: Profile;
  readonly periodNumber: number;
  readonly staffed: readonly Position[];
  /** Block 29 of the ICS 209. */
  readonly hazardousMaterials?: string | null;
}

const SECTION_CHIEFS: readonly Position[] = [
  'OPERATIONS_SECTION_CHIEF',
  'PLANNING_SECTION_CHIEF',
  'LOGISTICS_SECTION_CHIEF',
  'FINANCE_SECTION_CHIEF',
];

/** A regency or a county is the smallest jurisdiction, and a region that holds another is not a second one. */
function jurisdictionsIn({ region, affectedRegions }: Profile): number {
  const regions = [region ?? [], affectedRegions].flat();
  const codes = distinct(regions.map((code) => code.split('.').slice(0, 3).join('.')));
  return codes.filter((code) => !codes.some((other) => other.startsWith(`${code}.`))).length;
}

const APPLIES: Record<WrittenPlanReason, (circumstances: Circumstances) => boolean> = {
  JURISDICTIONS: ({ profile }) => profile.unifiedCommand || jurisdictionsIn(profile) > 1,
  LATER_PERIOD: ({ periodNumber }) => periodNumber > 1,
  GENERAL_STAFF: ({ staffed }) => staffed.some((position) => SECTION_CHIEFS.includes(position)),
  HAZMAT: ({ profile, staffed, hazardousMaterials }) =>
    profile.hazard === 'HAZMAT' || staffed.includes('HAZMAT_GROUP_SUPERVISOR') || Boolean(hazardousMaterials),
  POLICY: ({ profile }) => profile.plansByPolicy,
  EMERGENCY_DECLARED: ({ profile }) => profile.decrees.length > 0,
};

export function reasonsForWrittenPlan(circumstances: Circumstances): WrittenPlanReason[] {
  return writtenPlanReason.options.filter((reason) => APPLIES[reason](circumstances));
}
