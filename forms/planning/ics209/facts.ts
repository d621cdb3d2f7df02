/** What each subgraph tells the compiler of the ICS 209, and what the compiler hands back. */
import { z } from 'zod';
import type { Instant } from '../../../core/clock';
import { point } from '../../../core/values/measures';
import {
  amount,
  count,
  currency,
  decimal,
  id,
  instant,
  json,
  line,
  timeZone,
  yesNo,
} from '../../../core/values/primitives';
import { innerShape, list, optional, type ValueOf, type ValuesOf } from '../../../core/values/value-type';
import { shortfall, type Shortfall } from '../../../domain/contracts/operations/shortfall';
import { region } from '../../../domain/regions/values';
import { hazard } from '../../../domain/vocabulary/hazards';
import { KIND_AND_TYPE, resourceCategory } from '../../../domain/vocabulary/resources';
import type { Disclosure } from '../../../records/redaction';
import type { Warning } from '../../../records/warning';
import { requested, type Requested } from '../../operations/netting';
import type { Entry } from '../counts/tally';
import { commander } from './block-types';
import { ics209, type Ics209Values } from './form';
import { spending } from './projection';

/** All that is typed for the 209. Each stands, from report to report, until it is changed or cleared. */
export const SITUATION = {
  ...ics209.authoredFields,
  statedCostToDate: [optional(amount), 'Overrides block 45, for an incident whose ledger is kept elsewhere.'],
  statedFinalCost: [optional(amount), 'Overrides block 46, in the incident’s currency.'],
  statedPersonnel: [optional(count), 'Overrides block 52’s personnel, for an incident whose roster is kept elsewhere.'],
} as const;
export type SituationValues = ValuesOf<typeof SITUATION>;

const NAMED_AGENCY = { code: [line, 'Its code.'], name: [line, 'Its name.'] } as const;

export const coordinationFacts = innerShape('CoordinationFacts', 'What Coordination knows for the 209.', {
  name: [line, 'The incident’s name.'],
  number: [line, 'Its number.'],
  hazard: [hazard, 'Its cause.'],
  startedAt: [instant, 'Its start.'],
  timeZone: [timeZone, 'Its zone.'],
  region: [optional(region), 'Its region.'],
  point: [optional(point), 'Where it is.'],
  currency: [currency, 'Its currency.'],
  imported: [yesNo, 'Whether it came from a file.'],
  leadAgency: [optional(line), 'The lead agency’s name.'],
  commanders: [list(commander), 'Who commands it.'],
  centers: [list(line), 'The names of the centers that follow it.'],
  participants: [list(innerShape('NamedAgency', 'An agency.', NAMED_AGENCY)), 'The other agencies that take part.'],
});

export const planningFacts = innerShape('PlanningFacts', 'What Planning knows for the 209.', {
  situation: [json(z.custom<SituationValues>()), 'What has been typed.'],
  disclosure: [json(z.custom<Disclosure>()), 'The blocks that command has moved.'],
  figures: [json(z.custom<readonly Entry[]>()), 'Unstruck, in order of arrival.'],
  lastChangedAt: [optional(instant), 'The incident’s latest stamp. No report describes an earlier moment.'],
  previous: [optional(json(z.custom<PreviousReport>())), 'The last approved report.'],
});

export const operationsFacts = list(shortfall);

export const requestFacts = list(requested);

export const financeFacts = innerShape('FinanceFacts', 'What Finance knows for the 209.', {
  costToDate: [optional(decimal), 'The sum of the ledger; null while it has no entry.'],
  spending: [optional(list(spending)), 'What is still being spent; null while there is no burn rate.'],
  unrated: [optional(count), 'How many deployments are on the incident with no rate.'],
  fundsNearCeiling: [optional(list(line)), 'The names of the funds that have reached 80% of their ceilings.'],
});

/** One deployment that has not been released. Its agency comes from Coordination, by federation. */
export const ROSTER_LINE = {
  category: [resourceCategory, 'Its class.'],
  ...KIND_AND_TYPE,
  quantity: [count, 'How many units.'],
  personnel: [count, 'The people with each unit.'],
  checkedIn: [yesNo, 'Whether it has arrived.'],
  organization: [optional(line), 'Its owner, where that is not on the hub. Its agency then only answers for it.'],
} as const;
export type RosterLine = ValuesOf<typeof ROSTER_LINE> & { readonly agency: ValuesOf<typeof NAMED_AGENCY> };

export interface PreviousReport {
  readonly asOf: Instant;
  readonly values: Ics209Values;
}

/** All but the first two are null where that subgraph could not be reached. */
export interface Facts {
  readonly coordination: ValueOf<typeof coordinationFacts>;
  readonly planning: ValueOf<typeof planningFacts>;
  readonly logistics: readonly RosterLine[] | null;
  /** Whether anyone who checked in has been released. */
  readonly peopleReleased?: boolean | null;
  readonly requests: readonly Requested[] | null;
  readonly operations: readonly Shortfall[] | null;
  readonly finance: ValueOf<typeof financeFacts> | null;
}

/** An ICS 209 as compiled: not yet signed or numbered. */
export interface Snapshot {
  readonly asOf: Instant;
  readonly values: Ics209Values;
  readonly warnings: readonly Warning[];
  /** As it stood when the values were read. */
  readonly disclosure: Disclosure;
  /** The number of the report that it was compared with, or 0. */
  readonly follows: number;
  /** When it will be out of date even if nothing changes. */
  readonly recompileAt: Instant | null;
}

/** Only workers send one, and the compiler has built it from checked facts. */
export const snapshot = json(z.custom<Snapshot>());

export interface Compiled {
  readonly incidentId: string;
  /** The incident's revision that it covers. */
  readonly revision: number;
  readonly snapshot: Snapshot;
}
export const compiledList = json(z.custom<Compiled[]>());

export const draftOwed = innerShape('DraftOwed', 'A draft that someone is waiting for.', {
  id: [id, 'The id that it is to have.'],
  incidentId: [id, 'Its incident.'],
  final: [yesNo, 'Whether it is to be the final report.'],
});
export type DraftOwed = ValueOf<typeof draftOwed>;

/** Some of a report's values, with what its preparer should know about them. */
export interface Part {
  readonly values: Partial<Ics209Values>;
  readonly warnings?: readonly Warning[];
  readonly recompileAt?: Instant | null;
}
