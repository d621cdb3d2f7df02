import type { Client } from './client';
import { TestDocument } from './paperwork';

/** Signs and approves every form that a period's plan still lacks. The period needs work, and its incident a point. */
export async function completeForms(commander: Client, periodId: string): Promise<void> {
  const { cycle } = await commander.call(
    'operationalPeriod',
    { id: periodId },
    'cycle { missing { form part { id } } }',
  );
  for (const { form, part } of cycle.missing) {
    if (form)
      await new TestDocument(`Ics${form}`, { periodId, ...(part && { divisionId: part.id }) }).approve(commander);
  }
}
