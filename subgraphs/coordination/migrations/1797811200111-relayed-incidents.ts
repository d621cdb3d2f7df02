import { SqlMigration } from '../../../core/db/migration';

export class RelayedIncidents1797811200111 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE coordination.incident ADD origin jsonb;
    CREATE UNIQUE INDEX ON coordination.incident ((origin ->> 'hubId'), (origin ->> 'incidentId'))
      WHERE origin IS NOT NULL;

    CREATE TABLE coordination.incident_seal (
      id uuid PRIMARY KEY REFERENCES coordination.incident,
      edition bigint NOT NULL,
      seal text NOT NULL
    );

    CREATE VIEW coordination.published_origin AS
      SELECT id AS incident_id, origin FROM coordination.incident WHERE origin IS NOT NULL;

    CREATE OR REPLACE VIEW coordination.published_incident AS
      SELECT id, number, name, hazard, scopes, exercise, currency, lead_agency_id, live_status,
             closed_at IS NOT NULL AS closed, reopenings, duplicate_of_id IS NOT NULL AS duplicate, time_zone, origin
      FROM coordination.incident;

    -- A relayed incident has no command here: the agency that files it is one more center.
    CREATE OR REPLACE VIEW coordination.published_access (incident_id, principal, audience) AS
      SELECT id, lead_agency_id, CASE WHEN origin IS NULL THEN 'COMMAND' ELSE 'COORDINATION' END
      FROM coordination.incident
      UNION ALL
      SELECT incident_id, member_id, 'COMMAND' FROM coordination.position_assignment WHERE ended_at IS NULL
      UNION ALL
      SELECT incident_id, agency_id, CASE role WHEN 'UNIFIED_COMMAND' THEN 'COMMAND' ELSE 'PARTNER' END
      FROM coordination.participant WHERE ended_at IS NULL
      UNION ALL
      SELECT incident_id, agency_id, 'COORDINATION' FROM coordination.share WHERE ended_at IS NULL
      UNION ALL
      SELECT incident.id, agency.id, 'COORDINATION'
      FROM coordination.incident JOIN coordination.agency ON incident.scopes && agency.jurisdiction
      UNION ALL
      SELECT incident.id, agency.id, 'COORDINATION' FROM coordination.incident JOIN coordination.agency ON agency.hub
      UNION ALL
      SELECT id, uuid '00000000-0000-0000-0000-000000000000', 'PUBLIC' FROM coordination.incident WHERE public;
  `;
}
