import { SqlMigration } from '../../../core/db/migration';

export class SignIn1797811200120 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE coordination.token ADD signed_in_with text, ADD parent_id uuid REFERENCES coordination.token;
    CREATE INDEX ON coordination.token (parent_id) WHERE parent_id IS NOT NULL;
    CREATE INDEX ON coordination.member (lower(email));

    CREATE TABLE coordination.credential (
      id uuid PRIMARY KEY REFERENCES coordination.member,
      password_hash text,
      provider_subject text,
      link_digest text,
      link_expires_at timestamptz
    );
    CREATE UNIQUE INDEX ON coordination.credential (link_digest);
    CREATE INDEX ON coordination.credential (provider_subject);

    CREATE TABLE coordination.identity_provider (
      id uuid PRIMARY KEY REFERENCES coordination.agency,
      issuer text NOT NULL,
      client_id text NOT NULL,
      client_secret text NOT NULL
    );
  `;
}
