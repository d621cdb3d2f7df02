import { SqlMigration } from '../../../core/db/migration';

export class PublishedDisclosure1797811200113 extends SqlMigration {
  protected readonly sql = `
    CREATE VIEW planning.published_disclosure AS SELECT id AS incident_id, disclosure FROM planning.situation;
  `;
}
