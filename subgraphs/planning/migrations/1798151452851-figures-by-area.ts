import { SqlMigration } from '../../../core/db/migration';

export class FiguresByArea1798151452851 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE planning.figure_report
      ADD COLUMN sheet_id uuid,
      ADD COLUMN received_at timestamptz,
      ADD COLUMN region text,
      ADD COLUMN placement jsonb,
      ADD COLUMN affected integer,
      ADD COLUMN affected_households integer,
      ADD COLUMN displaced_households integer,
      ADD COLUMN breakdown jsonb NOT NULL DEFAULT '[]',
      ADD COLUMN measures jsonb NOT NULL DEFAULT '[]',
      ADD COLUMN choices jsonb NOT NULL DEFAULT '[]',
      ADD COLUMN corrections jsonb NOT NULL DEFAULT '[]';
    ALTER TABLE planning.figure_report
      ALTER COLUMN breakdown DROP DEFAULT,
      ALTER COLUMN measures DROP DEFAULT,
      ALTER COLUMN choices DROP DEFAULT,
      ALTER COLUMN corrections DROP DEFAULT;
    CREATE INDEX ON planning.figure_report (sheet_id) WHERE sheet_id IS NOT NULL;
  `;
}
