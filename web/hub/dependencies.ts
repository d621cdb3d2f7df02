/**
 * Which changes put a query out of date, worked out from the fields that it selects. A change is named by the type of
 * its journal entry, or by the subscription that told of it.
 */
import { Kind, parse, type SelectionNode } from '@0no-co/graphql.web';
import type { introspection } from './schema.generated';

type IncidentField = keyof introspection['types']['Incident']['fields'];

/** These can change who may see or do what, so everything in an incident depends on them. */
const ACCESS = ['incident', 'position', 'command', 'participant', 'center', 'sharing', 'incidentChanged'];

const REPORTS = ['ics209', 'ics209Published'];
const COUNTS = ['figures', 'assessment', ...REPORTS];
const CARDS = ['deployment', 'team', 'deploymentMoved'];
const MONEY = ['fund', 'obligation', 'cost', 'rate', 'time', 'burnRate', 'agreement', 'order'];
const REQUESTS = ['request', 'order', 'fill', 'thresholds', 'resourceRequestChanged', ...CARDS];

/**
 * What else each field of an incident depends on. "team" stands for every `team.…` entry. A query with any field that
 * is not here is read again after every change, so leaving one out costs requests and never shows stale data.
 */
// prettier-ignore
const FIELDS: Partial<Record<string, readonly string[]>> = {
  id: [], number: [], name: [], hazard: [], oilSpill: [], startedAt: [], timeZone: [], currency: [], region: [],
  regionWarnings: [], point: [], exercise: [], closedAt: [], duplicate: [], duplicateOf: [], origin: [], leadAgency: [],
  audience: [], duties: [], organization: [], participants: [], sharing: [], duplicates: [], affectedRegions: REPORTS,
  // It moves with every change, but is read only as the place from which to follow the journal.
  revision: [],
  emergency: ['emergency'], emergencyDeclarations: ['emergency'],
  latestIcs209: REPORTS, ics209s: REPORTS, finalIcs209Sent: REPORTS,
  figureTable: COUNTS, figureReports: COUNTS, rapidAssessments: COUNTS,
  deployments: CARDS, teams: CARDS, facilities: ['facility'], divisions: ['division', 'work', 'plan'],
  resourceRequests: REQUESTS, resourceOrders: REQUESTS,
  funds: MONEY, costs: MONEY, dailyCosts: MONEY, obligations: MONEY, rates: MONEY, costToDate: MONEY,
  messages: ['message', 'myMessageChanged'], logEntries: ['activity'], actionItems: ['actionItem'], mishaps: ['mishap'],
} satisfies Partial<Record<IncidentField, readonly string[]>>;

/** Null stands for every change. */
export type Dependencies = readonly string[] | null;

function ofRoot(root: SelectionNode): (readonly string[] | undefined)[] {
  if (root.kind !== Kind.FIELD || root.name.value !== 'incident') return [undefined];
  return (root.selectionSet?.selections ?? []).map((each) =>
    each.kind === Kind.FIELD ? FIELDS[each.name.value] : undefined,
  );
}

const known = new Map<string, Dependencies>();

export function dependenciesOf(query: string): Dependencies {
  if (!known.has(query)) {
    const lists = parse(query).definitions.flatMap((definition) =>
      definition.kind === Kind.OPERATION_DEFINITION ? definition.selectionSet.selections.flatMap(ofRoot) : [],
    );
    known.set(query, lists.every((list) => list !== undefined) ? [...ACCESS, ...lists.flat()] : null);
  }
  return known.get(query) ?? null;
}

export const isAmong = (change: string, names: readonly string[]): boolean =>
  names.some((name) => change === name || change.startsWith(`${name}.`));
