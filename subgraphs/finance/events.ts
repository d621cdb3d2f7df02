declare module '../../core/journal/journal' {
  interface JournalEvents {
    'fund.added': { fundId: string; name: string; ceiling: string };
    'fund.ceilingChanged': { fundId: string; ceiling: string; reason: string };
    'cost.recorded': { costId: string; description: string; amount: string; fundId: string | null };
    'cost.reversed': { costId: string; reversalId: string; reason: string };
  }
}

export {};
