import { SqlMigration } from '../../../core/db/migration';

export class Ranking1797811200031 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE coordination.ranking (
      id uuid PRIMARY KEY,
      agency_id uuid NOT NULL REFERENCES coordination.agency,
      version integer NOT NULL,
      incident_ids uuid[] NOT NULL,
      reason text NOT NULL,
      ranked_by text NOT NULL,
      ranked_at timestamptz NOT NULL
    );
    CREATE UNIQUE INDEX ON coordination.ranking (agency_id, version);
  `;
}
