import { costOf, totalsOf } from '../../../domain/vocabulary/requirements';
import { ics215 } from '../../../forms/operations/ics215';
import { documentResolvers } from '../../../records/documents/resolver';
import { OperationalPeriod } from '../references';
import { worksheetWarnings } from '../warnings/warnings';
import { worksheetOf } from './worksheet';

export const planningWorksheet = documentResolvers(OperationalPeriod, {
  form: ics215,
  alsoPreparedBy: ['PLANNING_SECTION_CHIEF'],
  async compile(context, { incident: { currency }, period }) {
    const assignments = (await worksheetOf(context, period)).map(({ row }) => row);
    const lines = assignments.flatMap(({ requirements }) => requirements);
    const lacking = lines.filter(({ toProcure }) => toProcure > 0);
    const isUnknown = lacking.length > 0 && lacking.every(({ unitCost }) => unitCost == null);
    return {
      assignments,
      totals: totalsOf(lines),
      procurementCost: isUnknown ? null : { amount: costOf(lines), currency },
    };
  },
  warn: (context, { period }) => worksheetWarnings(context, period),
});
