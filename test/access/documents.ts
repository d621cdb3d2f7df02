import { unique } from '../support/client';
import { TestDocument, type Where } from '../support/paperwork';
import { byId, change, read, type Area, type Names } from './rule';
import { CENTERS, COMMAND, PARTNERS, type Scene } from './scene';

interface Duties {
  per?: 'incident' | 'period';
  /** Names the part, where a period has several, such as `{ divisionId }`. */
  part?: (scene: Scene) => Promise<Where>;
  prepares: Names;
  approves?: Names;
  /** Who reads an approved version. */
  reads?: Names;
  /** If any block is typed: the name of one that is text, or else an edit. */
  typed?: string | object;
  /** A period in which it can be signed, where the scene's will not do. */
  period?: (scene: Scene) => Promise<string>;
}

/** The lines for all that a document has in the graph. */
export function documentRules(type: string, duties: Duties): Area {
  const { per = 'incident', part, prepares, approves, reads = PARTNERS, typed, period } = duties;
  const paperIn = async (scene: Scene) => {
    const owner: Where =
      per === 'period' ? { periodId: (await period?.(scene)) ?? scene.periodId } : { incidentId: scene.incidentId };
    return new TestDocument(type, { ...owner, ...(await part?.(scene)) });
  };
  const asRead = (selection: string) => async (scene: Scene) => {
    const paper = await paperIn(scene);
    return { ...paper.where, ...(await paper.read(scene.commander, selection)) };
  };
  const signed = async (scene: Scene) => (await paperIn(scene)).sign(scene.commander);
  const { field } = new TestDocument(type, {});
  const knownTo = per === 'period' ? PARTNERS : CENTERS;

  return {
    mutations: {
      [`sign${type}`]: change(prepares, knownTo, asRead('fingerprint')),
      ...(typed && {
        [`edit${type}`]: change(prepares, knownTo, async (scene) => ({
          ...(await asRead('version')(scene)),
          input: typeof typed === 'string' ? { [typed]: unique('Note') } : typed,
        })),
      }),
      ...(approves && { [`approve${type}`]: change(approves, COMMAND, signed) }),
    },
    queries: {
      [field]: read(reads, async (scene) => byId((await (await paperIn(scene)).approve(scene.commander)).id)),
      ...(approves && {
        [`${field} that awaits approval`]: read(COMMAND, async (scene) => byId((await signed(scene)).id)),
      }),
    },
    fields: {
      [per === 'period' ? 'OperationalPeriod' : 'Incident']: {
        [part ? `${field}s` : field]: COMMAND,
        [`signed${type}s`]: reads,
      },
    },
  };
}
