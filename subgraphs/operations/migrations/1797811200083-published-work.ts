import { SqlMigration } from '../../../core/db/migration';

export class PublishedWork1797811200083 extends SqlMigration {
  protected readonly sql = `
    CREATE VIEW operations.published_work AS
      SELECT id, sequence, period_id, division_id, task, special_instructions, special_equipment, reporting_location,
             arrive_by, assignees, version,
             (SELECT name FROM operations.division WHERE id = work.division_id) AS division,
             (SELECT coalesce(jsonb_agg(jsonb_build_object('hazard', hazard, 'risk', risk, 'mitigation', mitigation)
                                        ORDER BY sequence), '[]')
              FROM operations.work_hazard WHERE work_assignment_id = work.id AND NOT struck) AS hazards
      FROM operations.work_assignment work WHERE NOT struck;
  `;
}
