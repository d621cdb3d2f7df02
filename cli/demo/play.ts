import { HOUR, shifted } from '../../core/clock';
import { adoptPlan, debrief, nextPeriod } from './cycle';
import { playEarthquake } from './earthquake';
import { FIRE_DEBRIEFS, planFire, replanFire } from './fire-plans';
import { playFlood } from './flood';
import { FLOOD_DEBRIEFS, planFlood, replanFlood } from './flood-plans';
import { playRefineryFire } from './refinery-fire';
import type { Stage } from './scene';

/** Starts three days ago, and is moved on until it tells the real time. */
export class PlayClock {
  private hoursBehind = 72;

  readonly now = (): Date => shifted(new Date(), -this.hoursBehind * HOUR);

  pass(hours = this.hoursBehind): void {
    this.hoursBehind -= hours;
  }
}

/**
 * An earthquake's counts over three days; then two incidents through two periods of twelve hours. It ends with the
 * third period's plans waiting to be signed.
 */
export async function play(stage: Stage, clock: PlayClock): Promise<void> {
  await playEarthquake(stage, (hours) => clock.pass(hours));
  const fire = await playRefineryFire(stage);
  const flood = await playFlood(stage);

  stage.narrate(
    'Each section fills in its forms and signs them. Once all are approved, each commander approves the plan.',
  );
  await Promise.all([planFire(stage, fire), planFlood(stage, flood)]);
  await Promise.all([adoptPlan(fire), adoptPlan(flood)]);

  clock.pass(10.5);
  stage.narrate('The period ends with a debrief. The next starts from it, with the unfinished work and no signature.');
  await Promise.all([debrief(fire, FIRE_DEBRIEFS[0]), debrief(flood, FLOOD_DEBRIEFS[0])]);
  const [laterFire, laterFlood] = await Promise.all([nextPeriod(fire), nextPeriod(flood)]);
  await Promise.all([replanFire(laterFire), replanFlood(laterFlood)]);
  await Promise.all([adoptPlan(laterFire), adoptPlan(laterFlood)]);

  stage.narrate(
    'The company’s team hands out its second period’s plan as an IAP, and BPBD its own as a Rencana Operasi:',
  );
  await stage.handOut(fire.commander, `/periods/${laterFire.periodId}/iap.pdf`, 'iap.pdf');
  await stage.handOut(flood.commander, `/periods/${laterFlood.periodId}/renops.pdf`, 'renops.pdf');

  clock.pass(12);
  await Promise.all([debrief(laterFire, FIRE_DEBRIEFS[1]), debrief(laterFlood, FLOOD_DEBRIEFS[1])]);
  await Promise.all([nextPeriod(laterFire), nextPeriod(laterFlood)]);

  clock.pass();
  stage.narrate('A day on, both teams report again. Their third plans are drafted, and wait for you to sign them.');
  await fire.planner.describes(fire.incidentId, {
    percentContained: 100,
    significantEvents: 'The fire is out and the tank is cold. Residents are going home.',
  });
  await flood.planner.describes(flood.incidentId, {
    size: { value: 2, unit: 'desa' },
    significantEvents: 'Air surut di empat desa. Warga mulai membersihkan rumah.',
  });
  for (const { planner, incidentId, commander } of [fire, flood]) {
    await stage.received(await planner.publishes(incidentId, commander));
  }
}
