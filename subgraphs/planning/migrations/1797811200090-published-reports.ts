import { SqlMigration } from '../../../core/db/migration';

export class PublishedReports1797811200090 extends SqlMigration {
  protected readonly sql = `
    CREATE VIEW planning.published_report AS
      SELECT id, incident_id, follows + 1 AS number, cursor, as_of,
             source IS NOT NULL AND "values" ->> 'submittedAt' IS NULL AS imported,
             (SELECT id FROM planning.ics209 earlier
              WHERE incident_id = report.incident_id AND state = 'APPROVED' AND follows < report.follows
              ORDER BY follows DESC LIMIT 1) AS previous_id
      FROM planning.ics209 report WHERE state = 'APPROVED';
  `;
}
