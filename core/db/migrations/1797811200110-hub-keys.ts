import { SqlMigration } from '../migration';

export class HubKeys1797811200110 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE core.hub_key (
      purpose text PRIMARY KEY,
      private_key jsonb NOT NULL
    );
  `;
}
