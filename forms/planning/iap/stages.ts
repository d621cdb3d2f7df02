/** One planning cycle under two sets of names: ICS's, and stages A to H of BPBD's regulation. */
import { keysOf, mapValues } from '../../../core/collections';
import type { Label } from '../../../core/language';
import { oneOf } from '../../../core/values/labels';

/** What has been done towards a period's plan. */
export interface Progress {
  /** The ICS 201 is signed, or the incident is past the need for one. */
  readonly briefed: boolean;
  readonly objectivesApproved: boolean;
  /** The ICS 234 is signed, or work has been planned without one. */
  readonly strategyChosen: boolean;
  /** The ICS 215, or any ICS 204, is signed. */
  readonly tacticsAgreed: boolean;
  readonly formsSigned: boolean;
  readonly formsApproved: boolean;
  readonly planApproved: boolean;
  readonly planCalledFor: boolean;
  readonly begun: boolean;
  readonly over: boolean;
  readonly debriefed: boolean;
}

interface Stage {
  readonly ics: Label;
  readonly bpbd: keyof typeof BPBD_STAGES;
  readonly doneWhen: keyof Progress | null;
}

export const BPBD_STAGES = {
  A: { en: 'Initial action', id: 'Tindakan Awal' },
  B: { en: 'Setting aims and targets', id: 'Penetapan Tujuan dan Sasaran' },
  C: { en: 'Tactical planning meeting', id: 'Rapat Rencana Taktis' },
  D: { en: 'Preparing the operations planning meeting', id: 'Persiapan Rapat Rencana Operasi' },
  E: { en: 'Operations planning meeting', id: 'Rapat Rencana Operasi' },
  F: { en: 'Adopting the operations plan', id: 'Penetapan Rencana Operasi' },
  G: { en: 'Operations plan briefing', id: 'Rapat Penjelasan Rencana Operasi' },
  H: { en: 'Execution and ending', id: 'Pelaksanaan dan Pengakhiran' },
} as const;

// prettier-ignore
export const STAGES = {
  INITIAL_RESPONSE: { bpbd: 'A', doneWhen: 'briefed',            ics: { en: 'Initial response',  id: 'Penanggulangan awal' } },
  OBJECTIVES:       { bpbd: 'B', doneWhen: 'objectivesApproved', ics: { en: 'Objectives',        id: 'Penetapan tujuan' } },
  STRATEGY_MEETING: { bpbd: 'C', doneWhen: 'strategyChosen',     ics: { en: 'Strategy meeting',  id: 'Rapat strategi' } },
  TACTICS_MEETING:  { bpbd: 'C', doneWhen: 'tacticsAgreed',      ics: { en: 'Tactics meeting',   id: 'Rapat taktik' } },
  PREPARATION:      { bpbd: 'D', doneWhen: 'formsSigned',        ics: { en: 'Preparing for the planning meeting', id: 'Persiapan rapat perencanaan' } },
  PLANNING_MEETING: { bpbd: 'E', doneWhen: 'formsApproved',      ics: { en: 'Planning meeting',  id: 'Rapat perencanaan' } },
  APPROVAL:         { bpbd: 'F', doneWhen: 'planApproved',       ics: { en: 'Plan approval',     id: 'Persetujuan rencana' } },
  BRIEFING:         { bpbd: 'G', doneWhen: 'begun',              ics: { en: 'Operations briefing', id: 'Pengarahan operasi' } },
  EXECUTION:        { bpbd: 'H', doneWhen: 'over',               ics: { en: 'Execution',         id: 'Pelaksanaan' } },
  DEBRIEF:          { bpbd: 'H', doneWhen: 'debriefed',          ics: { en: 'Debrief',           id: 'Evaluasi' } },
  COMPLETE:         { bpbd: 'H', doneWhen: null,                 ics: { en: 'Complete',          id: 'Selesai' } },
} as const satisfies Record<string, Stage>;
export type StageName = keyof typeof STAGES;

export const planningStage = oneOf(
  'PlanningStage',
  'The stages of a period’s planning cycle, in order.',
  mapValues(STAGES, ({ ics }): Label => ics),
);

/** The first stage that is not done. Events overtake paperwork: a period that is over is past planning. */
export function stageOf(progress: Progress): StageName {
  const { over, begun, debriefed, planApproved, planCalledFor, objectivesApproved } = progress;
  const onSpokenOrders = begun && !planCalledFor && !objectivesApproved;
  const earliest = over || debriefed ? 'DEBRIEF' : planApproved || onSpokenOrders ? 'BRIEFING' : 'INITIAL_RESPONSE';
  const names = keysOf(STAGES);
  const isDone = (name: StageName): boolean => STAGES[name].doneWhen !== null && progress[STAGES[name].doneWhen];
  return names.slice(names.indexOf(earliest)).find((name) => !isDone(name)) ?? 'COMPLETE';
}
