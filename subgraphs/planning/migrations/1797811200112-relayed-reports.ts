import { SqlMigration } from '../../../core/db/migration';

export class RelayedReports1797811200112 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE planning.ics209_seal (
      id uuid PRIMARY KEY REFERENCES planning.ics209,
      origin_id uuid NOT NULL,
      seal text
    );

    CREATE TABLE planning.relay_place (
      id uuid PRIMARY KEY,
      member_id uuid NOT NULL,
      source text NOT NULL,
      cursor text NOT NULL,
      UNIQUE (member_id, source)
    );
  `;
}
