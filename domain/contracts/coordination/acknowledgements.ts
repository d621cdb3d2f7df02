/** Which reports a center has acknowledged, as Coordination publishes it. */
import type { Actor } from '../../../core/auth/actor';
import type { Condition } from '../../../core/db/condition';
import { latestReportOf } from '../planning/reports';

/**
 * Keeps the rows whose incident, in `column`, has a latest report that the actor's center has yet to acknowledge.
 * The center's id is the value `center`. Nobody is asked to acknowledge an imported report.
 */
export function unacknowledgedBy(actor: Actor, column: string): Required<Condition> {
  return {
    sql: `${column} IN (SELECT incident_id FROM coordination.published_access
                        WHERE principal = :center AND audience = 'COORDINATION')
          AND EXISTS (SELECT FROM (${latestReportOf(column)}) latest WHERE NOT imported AND NOT EXISTS (
                        SELECT FROM coordination.published_acknowledgement WHERE report_id = latest.id AND agency_id = :center))`,
    values: { center: actor.kind === 'member' && !actor.hubAdministrator ? actor.agencyId : null },
  };
}
