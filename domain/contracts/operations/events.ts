import type { ResourceBalance } from './shortfall';
import type { Assignee, WorkAssignmentInput } from './work-input';

/** A work assignment as it was entered, and what it then lacked. */
export interface WorkEntry extends WorkAssignmentInput {
  workAssignmentId: string;
  periodId: string;
  tallies: ResourceBalance[];
}

/** What a work assignment lacks, now that its resources have changed. */
export type Recount = Pick<WorkEntry, 'workAssignmentId' | 'tallies'>;

export interface Renaming {
  divisionId: string;
  from: string;
  to: string;
}

declare module '../../../core/journal/journal' {
  interface JournalEvents {
    /** With the fields that were set. */
    'division.added': { divisionId: string } & object;
    'division.revised': { divisionId: string } & object;
    'division.renamed': Renaming;
    'division.closed': { divisionId: string };

    'work.planned': WorkEntry;
    'work.revised': WorkEntry;
    'work.struck': { workAssignmentId: string; reason: string };
    'work.resourceAssigned': { workAssignmentId: string } & Assignee;
    'work.resourceUnassigned': { workAssignmentId: string } & Pick<Assignee, 'deploymentId' | 'teamId'>;
    'work.recounted': Recount;
    'work.debriefed': { workAssignmentId: string; percentDone: number; note: string | null };

    /** With all that was said of it. */
    'mission.planned': { missionId: string; periodId: string } & object;
    'mission.revised': { missionId: string } & object;
    'mission.struck': { missionId: string; reason: string };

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
