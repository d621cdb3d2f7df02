import { SqlMigration } from '../../../core/db/migration';

export class PublishedMakes1797811200071 extends SqlMigration {
  protected readonly sql = `
    CREATE OR REPLACE VIEW logistics.published_deployment AS
      SELECT d.id, d.sequence, d.incident_id, r.name, r.agency_id, r.organization, r.category, r.kind, r.type,
             d.quantity, d.personnel, d.status, d.assignment, d.committed_at, d.checked_in_at,
             d.arrival ->> 'leaderName' AS leader_name, d.contact, coalesce(t.formation, 'SINGLE') AS formation,
             CASE WHEN t.id IS NOT NULL THEN
               jsonb_build_object('id', t.id, 'name', t.name, 'leaderName', t.leader_name, 'contact', t.contact)
             END AS team,
             d.arrival ->> 'make' AS make, d.arrival ->> 'licence' AS licence
      FROM logistics.deployment d
      JOIN logistics.resource r ON r.id = d.resource_id
      LEFT JOIN logistics.team t ON t.id = d.team_id AND t.disbanded_at IS NULL
      WHERE d.status <> 'RELEASED';
  `;
}
