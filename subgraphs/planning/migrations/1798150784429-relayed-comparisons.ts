import { SqlMigration } from '../../../core/db/migration';

/** Relayed reports were filed without the disclosure of the report before. What they say, and so their digests, stay. */
export class RelayedComparisons1798150784429 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE planning.ics209 DISABLE TRIGGER keep_approved_report;
    UPDATE planning.ics209 report SET previous_disclosure = earlier.disclosure
    FROM planning.ics209 earlier
    WHERE report.id IN (SELECT id FROM planning.ics209_seal)
      AND earlier.incident_id = report.incident_id AND earlier.state = 'APPROVED' AND earlier.follows = report.follows - 1;
    ALTER TABLE planning.ics209 ENABLE TRIGGER keep_approved_report;
  `;
}
