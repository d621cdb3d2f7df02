import { readAs } from '../../../core/access/standing';
import { changeIncident, changeRecord } from '../../../core/changes/incident-change';
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/db/lookups';
import { insertRow, updateRow } from '../../../core/db/rows';
import { unlessTaken } from '../../../core/db/unique';
import { Fund, type FundInput } from './fund';

const FINANCE_CHIEF = { by: ['FINANCE_SECTION_CHIEF'] } as const;

export function addFund(context: Context, incidentId: string, input: FundInput): Promise<Fund> {
  return changeIncident(context, incidentId, FINANCE_CHIEF, async ({ db, incident, journal }) => {
    const fund = await unlessTaken(
      insertRow(db, Fund, { ...input, incidentId, currency: incident.currency }),
      `Incident ${incident.number} already has a fund named ${input.name}. Change its ceiling, or choose another name.`,
    );
    journal.add('fund.added', { fundId: fund.id, ...input });
    return fund;
  });
}

export function setFundCeiling(context: Context, id: string, ceiling: string, reason: string): Promise<Fund> {
  return changeRecord(context, Fund, id, FINANCE_CHIEF, (fund, { db, journal }) => {
    journal.add('fund.ceilingChanged', { fundId: id, ceiling, reason });
    return updateRow(db, fund, { ceiling });
  });
}

export function fundsOf(context: Context, incidentId: string): Promise<Fund[] | null> {
  return readAs(context, incidentId, 'COMMAND', () =>
    rowsBy(context, Fund, ['incidentId', incidentId], { order: { sequence: 'ASC' } }),
  );
}
