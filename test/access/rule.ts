/** What the lines of the matrix are written with. */
import type { Client } from '../support/client';
import { CENTERS, MEMBERS, type Name, type Scene } from './scene';

export type Names = readonly Name[];

export const COMMANDERS: Names = ['commander', 'deputyCommander'];
export const PLANNING: Names = [...COMMANDERS, 'planningChief', 'deputyPlanningChief'];
export const SITUATION: Names = [...PLANNING, 'situationUnit'];
export const TACTICS: Names = [...PLANNING, 'operationsChief'];
export const LIAISON: Names = [...COMMANDERS, 'liaison'];
export const TRACKING: Names = [...TACTICS, 'resourcesUnit', 'stagingManager'];
export const DEMOBILIZING: Names = [...PLANNING, 'demobilizationUnit'];
export const GROUND_AND_FACILITIES: Names = COMMANDERS;
export const WRITING_OFF: Names = [...COMMANDERS, 'financeChief'];
export const KEEPING_PROPERTY: Names = WRITING_OFF;
export const HUB: Names = ['hubAdministrator'];
export const ADMINISTRATORS: Names = [...HUB, 'leadAdministrator'];
export const STEWARDS: Names = [...COMMANDERS, ...ADMINISTRATORS];
export const RESPONDERS = MEMBERS.filter((name) => name !== 'hubAdministrator');

export interface Change {
  /** A read-only token never may, wherever it is listed. */
  may: Names;
  /** Who may know of the target. Unless they may, they get FORBIDDEN; anyone else gets NOT_FOUND. */
  knownTo: Names;
  /** Makes a target, for a call by `caller` that would succeed. */
  args: (scene: Scene, caller: Client) => object | Promise<object>;
  /** Puts the scene back after a call that succeeded. */
  undo?: (scene: Scene) => Promise<unknown>;
}

export const change = (may: Names, knownTo: Names, args: Change['args'], undo?: Change['undo']): Change => ({
  may,
  knownTo,
  args,
  undo,
});

/** A change that names the incident. */
export const onIncident = (may: Names, more: Change['args'] = () => ({}), undo?: Change['undo']) =>
  change(
    may,
    CENTERS,
    async (scene, caller) => ({ incidentId: scene.incidentId, ...(await more(scene, caller)) }),
    undo,
  );

/** The commander makes a change to the incident; the id of what it returns. */
export const made = async ({ commander, incidentId }: Scene, mutation: string, args: object = {}): Promise<string> =>
  (await commander.call(mutation, { incidentId, ...args })).id;

/** Something to ask for, and the text that shows in the answer when it has been given. */
export interface Look {
  args?: object;
  select?: string;
  shows: string;
}

export interface Read {
  /** To anyone else it is absent, with no error. */
  sees: Names;
  look: (scene: Scene) => Look | Promise<Look>;
  /** A caller without a token gets UNAUTHENTICATED. */
  needsToken?: boolean;
}

export const read = (sees: Names, look: Read['look'], needsToken = false): Read => ({ sees, look, needsToken });
export const byId = (id: string): Look => ({ args: { id }, shows: id });
export const listed = (filter: object, id: string): Look => ({ args: { filter }, select: 'nodes { id }', shows: id });

export interface Push {
  gets: Names;
  select: string;
  /** Each makes an event, and returns text that shows in it. Every member gets the sentinel; where no event is for all, a second one follows the first. */
  event: (scene: Scene) => Promise<string>;
  sentinel?: (scene: Scene) => Promise<string>;
  /** A caller without a token gets UNAUTHENTICATED. */
  needsToken?: boolean;
}

/** The lines of one part of the graph. Each file in areas/ exports one as its default. */
export interface Area {
  mutations?: Record<string, Change>;
  queries?: Record<string, Read>;
  subscriptions?: Record<string, Push>;
  /** By type, then by field: to whom it is not null. */
  fields?: Record<string, Record<string, Names | 'identity'>>;
}

export function joined(...areas: Area[]): Required<Area> {
  const all = { mutations: {}, queries: {}, subscriptions: {}, fields: {} } as Required<Area>;
  for (const { mutations, queries, subscriptions, fields = {} } of areas) {
    Object.assign(all.mutations, mutations);
    Object.assign(all.queries, queries);
    Object.assign(all.subscriptions, subscriptions);
    for (const [type, more] of Object.entries(fields)) all.fields[type] = { ...all.fields[type], ...more };
  }
  return all;
}
