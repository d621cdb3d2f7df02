/** Bringing an agency's resources into line with its own list. */
import { randomUUID } from 'node:crypto';
import { IsNull } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRows, updateRow } from '../../../core/db/rows';
import { folded } from '../../../core/text';
import { differences, isEmpty } from '../../../core/transactions/edits';
import { changeAgency } from '../../../domain/changes/agency-change';
import { namesOfKind } from '../../../domain/vocabulary/kinds';
import { identityOf, type ListOutcome, type ResourceRecord } from '../../../formats/resources/record';
import { Resource } from './resource';
import { newResource, objectionTo, recordChange } from './resources';

/** A row with a code that is new to the hub takes over a resource of the same name that has no code yet. */
function matcher(
  existing: readonly Resource[],
  records: readonly ResourceRecord[],
): (record: ResourceRecord) => Resource[] {
  const byIdentity = groupBy(existing, identityOf);
  const byName = groupBy(existing, ({ name }) => folded(name));
  const rowsByName = groupBy(records, ({ name }) => folded(name));
  return (record) => {
    const name = folded(record.name);
    const namesakes = rowsByName.get(name)?.length === 1 ? (byName.get(name) ?? []) : [];
    return byIdentity.get(identityOf(record)) ?? namesakes.filter(({ reference }) => !(record.reference && reference));
  };
}

function objection(record: ResourceRecord, [current, twin]: readonly Resource[]): string | undefined {
  if (twin)
    return `The agency has several resources named ${record.name}. Give each a code in the hub, and use that here.`;
  if (!current) return objectionTo(newResource('', record))?.message;
  const same = current.category === record.category && namesOfKind(current.kind)[0] === namesOfKind(record.kind)[0];
  if (current.committed > 0 && !(same && (record.type === undefined || folded(record.type) === folded(current.type)))) {
    return `${current.name} is committed, so what it is cannot change. Have it released first.`;
  }
  const { quantity, committed, personnel } = current;
  return objectionTo({ quantity, committed, personnel, ...record })?.message;
}

/** All of the list or none of it. A resource that is not in the list is left as it is. */
export function fileResources(
  context: Context,
  agencyId: string,
  records: readonly ResourceRecord[],
): Promise<ListOutcome> {
  requireService(context.actor);
  return changeAgency(context, agencyId, async (change) => {
    const { db } = change;
    const existing = await db.find(Resource, {
      where: { agencyId, onlyForIncidentId: IsNull() },
      order: { id: 'ASC' },
      lock: { mode: 'pessimistic_write' },
    });
    const matchesOf = matcher(existing, records);
    const planned = records.map((record) => ({ record, matches: matchesOf(record) }));
    const claims = groupBy(planned, ({ matches }) => matches[0]);
    const problems = planned.flatMap(({ record, matches }) => {
      const rival = matches[0] && claims.get(matches[0])?.find((each) => each.record !== record);
      const cause = rival ? `It is the same resource as row ${rival.record.row}.` : objection(record, matches);
      return cause ? [{ row: record.row, column: null, cause }] : [];
    });
    if (problems.length > 0) return { added: 0, updated: 0, problems };

    const added = [];
    let updated = 0;
    for (const {
      record: { row, ...values },
      matches: [current],
    } of planned) {
      if (!current) {
        const resource = { ...newResource(agencyId, values), id: randomUUID() };
        added.push(resource);
        recordChange(change, 'resource.registered', resource, values);
        continue;
      }
      const changes = differences(current, values);
      if (isEmpty(changes)) continue;
      recordChange(
        change,
        'resource.updated',
        await updateRow(db, current, { ...changes, foldedKind: folded(values.kind) }),
        changes,
      );
      updated++;
    }
    await insertRows(db, Resource, added);
    return { added: added.length, updated, problems };
  });
}
