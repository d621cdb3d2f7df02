/** Blocks 45 and 46. */
import { DAY, shifted, type Instant } from '../../../core/clock';
import { moneyOf } from '../../../core/values/currencies';
import { Exact } from '../../../core/values/exact';
import type { Warning } from '../../../records/warning';
import type { Facts, Part } from './facts';
import { daysUntil, finalCost } from './projection';

function passedByLedger(block: number, stated: string, { coordination: { currency }, finance }: Facts): Warning[] {
  const ledger = finance?.costToDate;
  if (ledger == null || new Exact(ledger).lte(stated)) return [];
  const message = `The ledger stands at ${ledger} ${currency}, past the stated ${stated}. Correct or clear the stated figure.`;
  return [{ code: 'STATED_FIGURE_PASSED', block, message }];
}

function toDate(facts: Facts): Part {
  const { currency } = facts.coordination;
  const stated = facts.planning.situation.statedCostToDate;
  const ledger = facts.finance?.costToDate;
  if (stated != null) {
    return {
      values: { costToDate: { amount: stated, currency }, costToDateBasis: 'STATED' },
      warnings: passedByLedger(45, stated, facts),
    };
  }
  if (ledger == null) return { values: { costToDate: null, costToDateBasis: null } };
  return { values: { costToDate: { amount: ledger, currency }, costToDateBasis: 'RECORDS' } };
}

function unknownFinal(...warnings: Omit<Warning, 'block'>[]): Part {
  return {
    values: { projectedFinalCost: null, projectedFinalCostBasis: null },
    warnings: warnings.map((warning) => ({ ...warning, block: 46 })),
  };
}

/** Block 45's figure, carried forward to block 43's date. */
function projected({ coordination: { currency }, planning: { situation }, finance }: Facts, asOf: Instant): Part {
  const end = situation.expectedCompletion;
  if (end == null) return unknownFinal();
  if (!finance) {
    const message = 'Finance could not be reached, so what it holds for block 46 is unknown.';
    return unknownFinal({ code: 'SUBGRAPH_UNAVAILABLE', message });
  }
  const { costToDate, spending, unrated } = finance;
  if (!spending) return unknownFinal();

  const days = daysUntil(end, asOf);
  if (days === 0 && spending.some(({ perDay }) => new Exact(perDay).gt(0))) {
    const message = 'Block 43’s date has passed and resources are still costing money. Set a later date.';
    return unknownFinal({ code: 'COMPLETION_DATE_PASSED', message });
  }
  const amount = finalCost(situation.statedCostToDate ?? costToDate, spending, days);
  if (!amount) return unknownFinal();

  const message = `The projection leaves out deployments that have no rate: ${unrated ?? 0}. The Cost Unit can set one.`;
  return {
    values: { projectedFinalCost: moneyOf(amount, currency), projectedFinalCostBasis: 'RECORDS' },
    warnings: unrated ? [{ code: 'RESOURCES_WITHOUT_RATE', block: 46, message }] : [],
    recompileAt: days > 0 ? shifted(end, -(days - 1) * DAY).toISOString() : null,
  };
}

function final(facts: Facts, asOf: Instant): Part {
  const stated = facts.planning.situation.statedFinalCost;
  if (stated == null) return projected(facts, asOf);
  const projectedFinalCost = { amount: stated, currency: facts.coordination.currency };
  return {
    values: { projectedFinalCost, projectedFinalCostBasis: 'STATED' },
    warnings: passedByLedger(46, stated, facts),
  };
}

function ceilings({ finance }: Facts): Part {
  const warnings = finance?.fundsNearCeiling?.map((name) => ({
    code: 'FUND_NEAR_CEILING',
    block: 45,
    message: `${name} has 80% or more of its ceiling spent or obligated. The Finance Section Chief can raise it.`,
  }));
  return { values: {}, warnings };
}

export function costs(facts: Facts, asOf: Instant): Part[] {
  return [toDate(facts), final(facts, asOf), ceilings(facts)];
}
