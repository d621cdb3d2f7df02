import { SqlMigration } from '../migration';

export class Core1797811200000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE core.revision (
      subject_id uuid PRIMARY KEY,
      revision integer NOT NULL,
      hash text NOT NULL
    );

    CREATE TABLE core.journal_entry (
      subject_id uuid NOT NULL REFERENCES core.revision,
      revision integer NOT NULL,
      type text NOT NULL,
      member_id uuid,
      occurred_at timestamptz NOT NULL,
      recorded_at timestamptz NOT NULL,
      content jsonb NOT NULL,
      salt text NOT NULL,
      digest text NOT NULL,
      hash text NOT NULL,
      PRIMARY KEY (subject_id, revision)
    );

    CREATE TABLE core.counter (
      name text PRIMARY KEY,
      value bigint NOT NULL
    );

    -- Where replicas of the gateway count requests without Redis. Its columns are rate-limiter-flexible's.
    CREATE UNLOGGED TABLE core.rate_limit (
      key varchar(255) PRIMARY KEY,
      points integer NOT NULL DEFAULT 0,
      expire bigint
    );

    CREATE TABLE core.idempotency_key (
      member_id uuid NOT NULL,
      key text NOT NULL,
      step text NOT NULL,
      fingerprint text NOT NULL,
      result_table text,
      result_id uuid,
      expires_at timestamptz NOT NULL,
      PRIMARY KEY (member_id, key, step)
    );
    CREATE INDEX ON core.idempotency_key (expires_at);
  `;
}
