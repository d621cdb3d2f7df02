import { Raw, type EntityManager } from 'typeorm';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { whoMay, type Permit } from '../../../domain/access/permit';
import { readAs } from '../../../domain/access/standing';
import type { PropertyState } from '../../../forms/logistics/ics219-9';
import { Deployment } from '../deployments/deployment';
import { changeDeployment, requireOnScene, resourceOf } from '../deployments/state';
import { momentOf, refuse, stepsOf } from '../steps';
import { PropertyIssue, type PropertyInput } from './property-issue';

const ISSUING: Permit = { by: ['PROCUREMENT_UNIT_LEADER', 'SUPPLY_UNIT_LEADER'] };
export const TAKING_BACK: Permit = { ...ISSUING, whenClosed: true };
const WRITING_OFF: Permit = { by: ['PROCUREMENT_UNIT_LEADER'], whenClosed: true };

const STATES: Readonly<Record<PropertyState, string>> = {
  OUT: 'is out with',
  RETURNED: 'has come back from',
  RETURNED_DAMAGED: 'has come back damaged from',
  WRITTEN_OFF: 'was written off while with',
};

async function stateOf({ tag, description, state, deploymentId }: PropertyIssue, db: EntityManager): Promise<string> {
  const holder = await resourceOf(db, await db.findOneByOrFail(Deployment, { id: deploymentId }));
  return `${tag} (${description}) ${STATES[state]} ${holder.name}.`;
}

const changeIssue = stepsOf(PropertyIssue, stateOf);

export function issueProperty(context: Context, deploymentId: string, input: PropertyInput): Promise<PropertyIssue> {
  const { tag, description } = input;
  return changeDeployment(context, deploymentId, ISSUING, async (deployment, step) => {
    const { db, journal } = step;
    const { incidentId } = deployment;
    const issuedAt = momentOf(step, ['input.at', input.at], ['it checked in', requireOnScene(deployment, step)]);
    const sameTag = Raw((column) => `lower(${column}) = lower(:tag)`, { tag });
    const out = await db.findOneBy(PropertyIssue, { incidentId, state: 'OUT', tag: sameTag });
    if (out) throw refuse({ state: await stateOf(out, db) }, `It must first be taken back, by ${whoMay(TAKING_BACK)}.`);

    const values = { deploymentId, tag, description };
    const issue = await insertRow(db, PropertyIssue, {
      ...values,
      incidentId,
      state: 'OUT',
      issuedAt,
      settledAt: null,
      note: null,
    });
    journal.add('property.issued', { issueId: issue.id, ...values }, issuedAt);
    return issue;
  });
}

interface Outcome {
  readonly state: Exclude<PropertyState, 'OUT'>;
  readonly note: string | null;
  readonly at?: string | null;
}

function settle(context: Context, id: string, permit: Permit, { state, note, at }: Outcome): Promise<PropertyIssue> {
  return changeIssue(context, id, permit, async (issue, step) => {
    if (issue.state === state) return issue;
    // What was written off can still turn up.
    if (issue.state !== 'OUT' && issue.state !== 'WRITTEN_OFF') {
      throw refuse(step, `It can be issued again, by ${whoMay(ISSUING)}.`);
    }
    const settledAt = momentOf(step, ['at', at], ['it was issued', issue.issuedAt]);
    step.journal.add('property.settled', { issueId: id, state, note }, settledAt);
    return updateRow(step.db, issue, { state, note, settledAt });
  });
}

export function returnProperty(
  context: Context,
  id: string,
  damage: string | null,
  at?: string | null,
): Promise<PropertyIssue> {
  return settle(context, id, TAKING_BACK, { state: damage ? 'RETURNED_DAMAGED' : 'RETURNED', note: damage, at });
}

export function writeOffProperty(context: Context, id: string, reason: string): Promise<PropertyIssue> {
  return settle(context, id, WRITING_OFF, { state: 'WRITTEN_OFF', note: reason });
}

/** A page of an incident's property, or of one holder's. */
export function propertyOf(
  context: Context,
  incidentId: string,
  parent: readonly ['incidentId' | 'deploymentId', string],
  outOnly: boolean,
  page: PageArgs,
): Promise<Page<PropertyIssue> | null> {
  const where = outOnly ? { sql: `item.state = 'OUT'` } : undefined;
  return readAs(context, incidentId, 'PARTNER', () =>
    pageWithin(context, { entity: PropertyIssue, order: 'sequence', where }, parent, page),
  );
}
