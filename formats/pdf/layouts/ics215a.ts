import type { Content } from 'pdfmake/interfaces';
import { ics215a, riskLevel, type AnalysisLine } from '../../../forms/operations/ics215a';
import { blockHeading } from '../blocks';
import { layoutOf } from '../layout';
import { INK, roomWithin } from '../look';
import type { Pen } from '../pen';
import { table } from '../table';
import { inWords, labelledLine } from '../values';

const RISK = { en: 'Risk', id: 'Risiko' };
const NOT_ANALYZED = { en: 'Not yet analyzed', id: 'Belum dianalisis' };
const NOT_MITIGATED = { en: 'No mitigation yet', id: 'Belum ada mitigasi' };

const SHARES = { 5: 0.26, 6: 0.34, 7: 0.4 };

/** Every row names its area, since any may be the first on a page. The work is told once. */
function cellsOf(pen: Pen, line: AnalysisLine, above: AnalysisLine | undefined): Content[] {
  const { workAssignmentId, area, task, hazard, risk, mitigation } = line;
  const where = [{ text: area, bold: true }, ...(above?.workAssignmentId === workAssignmentId ? [] : [task])];
  const gap = (text: string): Content => ({ text, italics: true, color: INK.alert });
  if (!hazard) return [where, gap(pen.say(NOT_ANALYZED)), ''];
  const rating = risk ? [labelledLine(pen.say(RISK), inWords(pen, riskLevel, risk))] : [];
  return [where, [hazard, ...rating], mitigation ?? gap(pen.say(NOT_MITIGATED))];
}

export const ics215aLayout = layoutOf(ics215a, {
  blocks: {
    5(drawing) {
      const columns = Object.entries(SHARES).map(([block, share]) => ({
        heading: blockHeading(drawing, Number(block)),
        width: share * roomWithin(drawing.width, 3),
      }));
      const rows = (drawing.values.analysis ?? []).map((line, at, all) => cellsOf(drawing, line, all[at - 1]));
      return [table(drawing, { columns, rows })];
    },
  },
});
