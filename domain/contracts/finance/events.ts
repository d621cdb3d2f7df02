import type { Instant } from '../../../core/clock';

declare module '../../../core/journal/journal' {
  interface JournalEvents {
    'fund.added': { fundId: string; name: string; ceiling: string; purposes: string[]; isDefault: boolean };
    'fund.ceilingChanged': { fundId: string; ceiling: string; reason: string };
    'fund.rulesChanged': { fundId: string; purposes: string[]; isDefault: boolean };

    'obligation.booked': { orderId: string; amount: string; fundId: string | null };
    'obligation.changed': { orderId: string; amount: string };
    'obligation.moved': { orderId: string; fundId: string; reason: string };

    'cost.recorded': {
      costId: string;
      description: string;
      amount: string;
      fundId: string | null;
      orderId: string | null;
    };
    'cost.reversed': { costId: string; reversalId: string; reason: string };
    /** `amount` adjusts an invoice for the time that the ledger already holds. */
    'cost.offset': { costId: string; offsetId: string; amount: string };

    /** With the rate's terms. */
    'rate.set': { rateId: string } & object;
    'rate.retired': { rateId: string; reason: string };
    'time.recorded': { timeRecordId: string; deploymentId: string; from: Instant; to: Instant; quantity: number };
    'time.costed': { timeRecordId: string; rateId: string; amount: string };
    'time.struck': { timeRecordId: string; reason: string };
    'burnRate.changed': { deploymentId: string };

    /** With the agreement's terms. */
    'agreement.recorded': { agreementId: string } & object;
    'agreement.ended': { agreementId: string; to: Instant };
    'agreement.struck': { agreementId: string; reason: string };

    /** All of command reads the journal, so these say nothing of who claims, for what, or how much. */
    'claim.filed': { claimId: string; number: number };
    'claim.moved': { claimId: string; state: string };
    'claim.erased': { claimId: string };

    /** With the text that was set. */
    'memo.drafted': { memoId: string; number: number } & object;
    'memo.edited': { memoId: string } & object;
    'memo.signed': { memoId: string; version: number };

    'audit.drawn': { auditId: string; number: number; seed: string; sample: string[] };
    'audit.completed': { auditId: string; summary: string; findings: object[] };
  }
}
