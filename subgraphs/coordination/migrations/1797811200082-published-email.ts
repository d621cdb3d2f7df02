import { SqlMigration } from '../../../core/db/migration';

export class PublishedEmail1797811200082 extends SqlMigration {
  protected readonly sql = `
    CREATE VIEW coordination.published_member_email AS SELECT id, email FROM coordination.member;
  `;
}
