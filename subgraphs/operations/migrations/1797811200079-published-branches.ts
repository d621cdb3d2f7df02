import { SqlMigration } from '../../../core/db/migration';

export class PublishedBranches1797811200079 extends SqlMigration {
  protected readonly sql = `
    CREATE VIEW operations.published_branch_member AS
      SELECT d.incident_id, d.name, branch.name AS branch
      FROM operations.division d JOIN operations.division branch ON branch.id = d.branch_id;
  `;
}
