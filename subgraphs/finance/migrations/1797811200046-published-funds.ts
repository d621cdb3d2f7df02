import { SqlMigration } from '../../../core/db/migration';

export class PublishedFunds1797811200046 extends SqlMigration {
  protected readonly sql = `
    CREATE VIEW finance.published_fund AS
      SELECT incident_id, sequence, name, jsonb_build_object('amount', ceiling::text, 'currency', currency) AS ceiling
      FROM finance.fund;
  `;
}
