import { SqlMigration } from '../../../core/db/migration';

export class Corrections1798150920000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE planning.draft_request ADD corrects jsonb;

    ALTER TABLE planning.ics209 ADD corrected_disclosure jsonb;
    CREATE INDEX ON planning.ics209 (("values" #>> '{corrects,id}')) WHERE state = 'APPROVED';
  `;
}
