import { SqlMigration } from '../migration';

export class Stamps1798151452852 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE core.revision ADD COLUMN stamped_at timestamptz;
    UPDATE core.revision head SET stamped_at = entry.recorded_at FROM core.journal_entry entry
    WHERE entry.subject_id = head.subject_id AND entry.revision = head.revision;
  `;
}
