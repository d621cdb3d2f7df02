/** Brings one incident at the target level with the source. Doing it again changes nothing. */
import { codeOf, messageOf } from '../../core/errors';
import { isPassing, type Link } from './link';

/** Enough of a report to tell whether the target lacks it, without sending it. */
interface ReportVersion {
  readonly id: string;
  readonly number: number;
  readonly asOf: string;
  readonly withheldFromCenters: readonly number[] | null;
}

interface StoredReports {
  readonly incident: {
    readonly ics209s: { nodes: ReportVersion[]; pageInfo: { hasNextPage: boolean; endCursor: string | null } } | null;
  } | null;
}

const HOLDINGS = `query Holdings($id: ID!, $after: String) {
  incident(id: $id) {
    ics209s(after: $after) { nodes { id number asOf withheldFromCenters } pageInfo { hasNextPage endCursor } }
  }
}`;
const INCIDENT = 'query Incident($id: ID!) { incident(id: $id) { number seal } }';
const NUMBER = 'query Number($id: ID!) { incident(id: $id) { number } }';
const REPORT = 'query Report($id: ID!) { seal: ics209Seal(id: $id) }';
const FILE_INCIDENT = `mutation FileIncident($seal: String!, $agency: String) {
  filed: fileRelayedIncident(seal: $seal, agencyCode: $agency) { id number }
}`;
const FILE_REPORT =
  'mutation FileReport($id: ID!, $seal: String!) { fileRelayedIcs209(incidentId: $id, seal: $seal) { id } }';

export interface Route {
  readonly source: Link;
  readonly target: Link;
  /** The code of the agency at the target that new incidents are filed for. */
  readonly agency?: string;
}

/** `incident` is its number: at the target, once it is there. */
export type Outcome =
  | { readonly kind: 'filed' | 'narrowed'; readonly incident: string; readonly report: number }
  | { readonly kind: 'refused'; readonly incident: string; readonly reason: string };

async function reportsAt(hub: Link, id: string): Promise<ReportVersion[]> {
  const reports: ReportVersion[] = [];
  for (let after: string | null = null; ;) {
    const { incident }: StoredReports = await hub(HOLDINGS, { id, after });
    reports.push(...(incident?.ics209s?.nodes ?? []));
    if (!incident?.ics209s?.pageInfo.hasNextPage) return reports;
    after = incident.ics209s.pageInfo.endCursor;
  }
}

function isLevel(offered: ReportVersion, held: ReportVersion | undefined): boolean {
  const takenBack = offered.withheldFromCenters?.some((block) => !held?.withheldFromCenters?.includes(block));
  return held?.asOf === offered.asOf && !takenBack;
}

/** A refusal of one incident must not hold up the others. Any other failure is the relay's to deal with. */
function refusalOf(incident: string, error: unknown): Outcome {
  const code = codeOf(error);
  if (!code || code === 'UNAUTHENTICATED' || isPassing(error)) throw error;
  return { kind: 'refused', incident, reason: messageOf(error) };
}

async function* relayReports(
  { source, target }: Route,
  offered: readonly ReportVersion[],
  { id, number: incident }: { id: string; number: string },
): AsyncGenerator<Outcome> {
  const holdings = new Map((await reportsAt(target, id)).map((report) => [report.number, report]));
  for (const report of offered) {
    const held = holdings.get(report.number);
    if (isLevel(report, held)) continue;
    const { seal } = await source<{ seal: string | null }>(REPORT, { id: report.id });
    const outcome = seal
      ? await target(FILE_REPORT, { id, seal }).then(
          (): Outcome => ({ kind: held ? 'narrowed' : 'filed', incident, report: report.number }),
          (error: unknown) => refusalOf(incident, error),
        )
      : ({ kind: 'refused', incident, reason: `The source no longer gives out report ${report.number}.` } as const);
    yield outcome;
    // Numbers have no gaps, so later reports wait for this one.
    if (outcome.kind === 'refused' && !held) return;
  }
}

/** For a message about an incident that the source may not be able to tell of. */
export function numberOf({ source }: Route, id: string): Promise<string> {
  return source<{ incident: { number: string } | null }>(NUMBER, { id }).then(
    ({ incident }) => incident?.number ?? id,
    () => id,
  );
}

export async function* relayIncident(route: Route, id: string): AsyncGenerator<Outcome> {
  const { source, target, agency } = route;
  const offered = await reportsAt(source, id);
  if (offered.length === 0) return;
  const { incident } = await source<{ incident: { number: string; seal: string | null } | null }>(INCIDENT, { id });
  if (!incident?.seal) return;
  try {
    const variables = { seal: incident.seal, agency };
    const { filed } = await target<{ filed: { id: string; number: string } | null }>(FILE_INCIDENT, variables);
    // An incident that has come round again stops here.
    if (filed) yield* relayReports(route, offered, filed);
  } catch (error) {
    yield refusalOf(incident.number, error);
  }
}
