import { SqlMigration } from '../../../core/db/migration';

export class PublishedOilSpills1798156300000 extends SqlMigration {
  protected readonly sql = `
    CREATE OR REPLACE VIEW coordination.published_incident AS
      SELECT id, number, name, hazard, scopes, exercise, currency, lead_agency_id, live_status,
             closed_at IS NOT NULL AS closed, reopenings, duplicate_of_id IS NOT NULL AS duplicate, time_zone, origin,
             started_at, region, affected_regions, oil_spill
      FROM coordination.incident;
  `;
}
