declare module '../../core/journal/journal' {
  interface JournalEvents {
    /** With the assignment as it was entered. */
    'work.planned': { workAssignmentId: string; periodId: string } & object;
    'work.revised': { workAssignmentId: string } & object;
    'work.struck': { workAssignmentId: string; reason: string };
  }
}

export {};
