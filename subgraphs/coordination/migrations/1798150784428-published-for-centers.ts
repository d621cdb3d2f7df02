import { SqlMigration } from '../../../core/db/migration';

export class PublishedForCenters1798150784428 extends SqlMigration {
  protected readonly sql = `
    CREATE OR REPLACE VIEW coordination.published_incident AS
      SELECT id, number, name, hazard, scopes, exercise, currency, lead_agency_id, live_status,
             closed_at IS NOT NULL AS closed, reopenings, duplicate_of_id IS NOT NULL AS duplicate, time_zone, origin,
             started_at, region, affected_regions
      FROM coordination.incident;

    CREATE VIEW coordination.published_acknowledgement AS SELECT report_id, agency_id FROM coordination.acknowledgement;
  `;
}
