import { SqlMigration } from '../../../core/db/migration';

export class OilSpills1798152400000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE coordination.incident ADD oil_spill boolean NOT NULL DEFAULT false;
  `;
}
