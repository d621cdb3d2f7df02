import { SqlMigration } from '../../../core/db/migration';

export class PublishedDemand1797811200062 extends SqlMigration {
  protected readonly sql = `
    CREATE VIEW logistics.published_arrival AS
      SELECT f.incident_id, f.deployment_id, min(o.placed_at) AS ordered_at, max(f.eta) AS eta,
             (array_agg(r.deliver_to ORDER BY f.sequence DESC))[1] AS deliver_to
      FROM logistics.fill f
      JOIN logistics.resource_request r ON r.id = f.request_id
      LEFT JOIN logistics.resource_order o ON o.id = f.order_id
      GROUP BY f.incident_id, f.deployment_id;

    CREATE VIEW logistics.published_lack AS
      WITH found AS NOT MATERIALIZED (
        SELECT f.request_id, f.item, f.line, f.quantity FROM logistics.fill f
        JOIN logistics.deployment d ON d.id = f.deployment_id
        WHERE d.status <> 'RELEASED' OR d.checked_in_at IS NOT NULL)
      SELECT r.incident_id, r.rank, r.number AS request_number, r.deliver_to, item.number AS item, item.kind, item.type,
             item."neededAt" AS needed_at,
             item.quantity - (SELECT coalesce(sum(quantity), 0) FROM found
                              WHERE request_id = r.id AND found.item = item.number)::integer AS quantity,
             (SELECT coalesce(jsonb_agg(jsonb_build_object(
                       'placedAt', o.placed_at, 'supplier', o.supplier,
                       'agencyIds', ARRAY(SELECT agency FROM unnest(o.agency_ids) agency
                                          WHERE NOT o.declines @> jsonb_build_array(jsonb_build_object('agencyId', agency))),
                       'quantity', line.quantity - (SELECT coalesce(sum(quantity), 0) FROM found
                                                    WHERE request_id = r.id AND found.line = line.number)
                     ) ORDER BY o.sequence), '[]')
              FROM logistics.resource_order o, jsonb_to_recordset(o.lines) line (number text, item integer, quantity integer)
              WHERE o.request_id = r.id AND line.item = item.number AND o.state IN ('PLACED', 'PARTLY_FILLED')) AS orders
      FROM logistics.resource_request r,
           jsonb_to_recordset(r.items) item (number integer, kind text, type text, quantity integer, "neededAt" timestamptz)
      WHERE r.state NOT IN ('DENIED', 'CANCELLED');
  `;
}
