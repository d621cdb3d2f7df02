import { SqlMigration } from '../../../core/db/migration';

export class PublishedProfile1797811200045 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE coordination.agency ADD plans_by_policy boolean NOT NULL DEFAULT false;
    ALTER TABLE coordination.agency ALTER plans_by_policy DROP DEFAULT;

    CREATE VIEW coordination.published_profile AS
      SELECT i.id, hazard, started_at, region, affected_regions, point, plans_by_policy,
             EXISTS (SELECT FROM coordination.participant
                     WHERE incident_id = i.id AND role = 'UNIFIED_COMMAND' AND ended_at IS NULL) AS unified_command,
             ARRAY(SELECT decree FROM coordination.emergency_declaration
                   WHERE incident_id = i.id AND NOT struck ORDER BY sequence) AS decrees
      FROM coordination.incident i JOIN coordination.agency ON agency.id = lead_agency_id;
  `;
}
