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

    /** With the fields that were set. */
    'workHazard.added': { hazardId: string; workAssignmentId: string } & object;
    'workHazard.revised': { hazardId: string } & object;
    'workHazard.struck': { hazardId: string; reason: string };

    /** All of command reads the journal, so these say nothing of what happened, to whom, or who reported it. */
    'mishap.reported': { mishapId: string; number: number };
    'mishap.corrected': { mishapId: string };
    'mishap.struck': { mishapId: string };
    'mishap.erased': { mishapId: string };
  }
}
