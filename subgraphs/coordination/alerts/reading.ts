import { requireMember } from '../../../core/auth/actor';
import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { allOf, type Condition } from '../../../core/db/condition';
import { pageOf, type Page, type PageArgs } from '../../../core/graph/paging';
import { scopesOf } from '../../../domain/regions/codes';
import { present, StoredAlert, type Alert, type AlertFilter } from './alert';

/**
 * Members see what came to the whole hub, and what their own agency imported. So no agency can put a warning before
 * another, or cancel one. What is not for the public goes to centers alone.
 */
export function visible({ actor }: Context, alias: string): Condition {
  return {
    sql: `NOT ${alias}.shadowed AND (${alias}.agency_id = :reader OR ${alias}.agency_id IS NULL AND (
            ${alias}.content ->> 'restricted' = 'false' OR
            EXISTS (SELECT FROM coordination.agency WHERE id = :reader AND (hub OR jurisdiction <> '{}'))))`,
    values: { reader: requireMember(actor).agencyId },
  };
}

/** Whether `later` replaces `item`. It is worked out on reading, so the order in which they came makes no difference. */
export const REPLACES = `later.supersedes @> ARRAY[item.name]
  AND (later.sent_at > item.sent_at OR later.sent_at = item.sent_at AND later.name <> item.name)`;

/** A strong earthquake, or its tsunami, reaches well beyond the place that it is named after. */
const REACHES = `item.content -> 'regions' = '[]'
  OR item.content @@ '$.earthquake.magnitude >= 6 || $.earthquake.tsunamiPotential == true'
  OR EXISTS (SELECT FROM jsonb_array_elements_text(item.content -> 'regions') code
             WHERE code = ANY(:around) OR starts_with(code, :inside))`;

function matching({ region, hazards, severities, statuses, since }: AlertFilter): Condition {
  const oneOf = (field: string, wanted: readonly string[] | null | undefined): Condition | undefined =>
    wanted ? { sql: `item.content ->> '${field}' = ANY(:${field})`, values: { [field]: wanted } } : undefined;
  return allOf([
    region ? { sql: REACHES, values: { around: scopesOf(region), inside: `${region}.` } } : undefined,
    since ? { sql: 'item.sent_at >= :since', values: { since } } : undefined,
    oneOf('hazard', hazards),
    oneOf('severity', severities),
    oneOf('status', statuses),
  ]);
}

export interface AlertQuery {
  readonly filter?: AlertFilter | null;
  readonly history?: boolean | null;
}

export async function listAlerts(
  context: Context,
  { filter, history }: AlertQuery,
  args: PageArgs,
): Promise<Page<Alert>> {
  const latest = `NOT EXISTS (SELECT FROM coordination.alert later WHERE ${REPLACES} AND ${visible(context, 'later').sql})`;
  const where = allOf([visible(context, 'item'), matching(filter ?? {}), history ? undefined : { sql: latest }]);
  const page = await pageOf(context, { entity: StoredAlert, order: 'sequence', newestFirst: true, where }, args);
  return { ...page, nodes: page.nodes.map(present) };
}

export async function findAlert(context: Context, id: string, filter?: AlertFilter | null): Promise<Alert | null> {
  const condition = allOf([visible(context, 'item'), matching(filter ?? {})]);
  const stored = await context.batch(`alert ${JSON.stringify(filter)}`, id, async (ids) => {
    const { sql, values } = allOf([condition, { sql: 'item.id = ANY(:ids)', values: { ids } }]);
    return byId(await context.db.createQueryBuilder(StoredAlert, 'item').where(sql, values).getMany());
  });
  return stored ? present(stored) : null;
}
