import { SqlMigration } from '../../../core/db/migration';

export class PublishedWork1797811200083 extends SqlMigration {
  protected readonly sql = `
    CREATE VIEW operations.published_work AS
      SELECT id, sequence, period_id, division_id, task, special_instructions, special_equipment, reporting_location,
             arrive_by, assignees
      FROM operations.work_assignment WHERE NOT struck;
  `;
}
