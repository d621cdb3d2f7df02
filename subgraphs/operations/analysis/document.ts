import { Refusal } from '../../../core/errors';
import { analyze, ics234, isBlank, type StrategyLine } from '../../../forms/operations/ics234';
import { documentResolvers } from '../../../records/documents/resolver';
import type { Warning } from '../../../records/warning';
import { OperationalPeriod } from '../references';
import { objectivesOf } from './objectives';

function gapIn({ objectiveNumber: number, objective, strategy, tactics }: StrategyLine): Warning[] {
  if (!objective) {
    const message = `Objective ${number} is not on the ICS 202. Move its strategy to another, or take it out.`;
    return [{ code: 'NO_SUCH_OBJECTIVE', block: 3, message }];
  }
  if (!strategy) return [{ code: 'NO_STRATEGY', block: 4, message: `Objective ${number} has no strategy.` }];
  if (tactics?.length) return [];
  return [{ code: 'NO_TACTICS', block: 5, message: `Objective ${number}: "${strategy}" has no tactics.` }];
}

export const workAnalysis = documentResolvers(OperationalPeriod, {
  form: ics234,
  alsoPreparedBy: ['PLANNING_SECTION_CHIEF'],
  async compile(context, { period }, typed) {
    return { analysis: analyze(await objectivesOf(context, period), typed.analysis ?? []) };
  },
  async checkEdit(context, { period }, { analysis }) {
    const numbers = (await objectivesOf(context, period)).map(({ number }) => number);
    const stray = analysis?.find((line) => !isBlank(line) && !numbers.includes(line.objectiveNumber));
    if (!stray) return;
    const problem = `the period’s ICS 202 has no objective ${stray.objectiveNumber}`;
    throw new Refusal('BAD_USER_INPUT', `input.analysis: ${problem}. Add it there first, or name another.`);
  },
  warn: (_context, _scope, { analysis }) => analysis?.flatMap(gapIn) ?? [],
});
