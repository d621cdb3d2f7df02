import type { Instant } from '../../core/clock';
import type { RequirementInput } from '../../forms/operations/ics215';
import type { Tally } from '../../forms/operations/shortfalls';

/** A work assignment as it was entered, and what it then lacked. */
export interface WorkEntry {
  workAssignmentId: string;
  periodId: string;
  division: string;
  task: string;
  arriveBy?: Instant | null;
  requirements: RequirementInput[];
  tallies: Tally[];
}

declare module '../../core/journal/journal' {
  interface JournalEvents {
    /** With the fields that were set. */
    'division.added': { divisionId: string } & object;
    'division.revised': { divisionId: string } & object;
    'division.closed': { divisionId: string };

    'work.planned': WorkEntry;
    'work.revised': WorkEntry;
    'work.struck': { workAssignmentId: string; reason: string };
  }
}
