/** Hubs of different releases relay to each other. Each file in seals/ holds what one release sealed. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { buildSchema, getNamedType, isEnumType, isNonNullType, isObjectType, type GraphQLNamedType } from 'graphql';
import type { Fields, ValueType } from '../../core/values/value-type';
import { built } from '../support/built';
import { useHub } from '../support/hub';
import { contentsOf } from '../support/seals';

const { INCIDENT_SEAL } = built('subgraphs/coordination/relay/seal');
const { REPORT_SEAL } = built('subgraphs/planning/relay/seal');

const hub = useHub({ liveSnapshots: false });

/** A hub drops the fields that it does not know. In those that it knows, it refuses a new option or a new null. */
function refusedBy(released: GraphQLNamedType, fields: Fields): string[] {
  if (!isObjectType(released)) return [];
  return Object.entries(fields).flatMap(([name, [today]]) => {
    const known = released.getFields()[name];
    if (!known) return [];
    const [where, then] = [`${released.name}.${name}`, getNamedType(known.type)];
    const { options = [] }: ValueType = today.item ?? today;
    return [
      ...(today.nullable && isNonNullType(known.type) ? [`${where} may be null`] : []),
      ...options.filter((each) => isEnumType(then) && !then.getValue(each)).map((each) => `${where} may be ${each}`),
      ...refusedBy(then, today.fields ?? {}),
    ];
  });
}

describe.each(readdirSync(path.join(__dirname, 'releases')))('release %s', (release) => {
  const read = (...names: string[]) => readFileSync(path.join(__dirname, ...names));
  const released = buildSchema(gunzipSync(read('releases', release, 'schema.graphql.gz')).toString());
  const typeOf = (name: string) => released.getType(name)!;

  test('it would take whatever is sealed today', () => {
    const { values } = REPORT_SEAL.fields;
    const { hazard } = INCIDENT_SEAL.fields;
    const withNewHazard: Fields = { hazard: [{ ...hazard[0], options: ['OIL_SPILL'] }, ''] };

    expect(refusedBy(typeOf('Incident'), INCIDENT_SEAL.fields)).toEqual([]);
    expect(refusedBy(typeOf('Ics209'), values[0].fields)).toEqual([]);
    expect(refusedBy(typeOf('Incident'), withNewHazard)).toEqual(['Incident.hazard may be OIL_SPILL']);
  });

  test('what it sealed is filed whole, with no areas, and is passed on as it came', async () => {
    const seals = JSON.parse(read('seals', `${release}.json`).toString());
    const filer = await hub.agency({}, { administrator: true });
    const { id: incidentId } = await filer.call('fileRelayedIncident', { seal: seals.incident });

    for (const seal of seals.reports) {
      const { id } = await filer.call('fileRelayedIcs209', { incidentId, seal });
      const filed = await (await fetch(`${hub.url}/reports/${id}.json`, { headers: filer.headers })).text();

      expect(JSON.parse(filed)).toMatchObject({ ...contentsOf(seal).values, areas: null, corrects: null });
      expect(await filer.call('ics209Seal', { id })).toBe(seal);
    }
  });
});
