import { z } from 'zod';
import { folded } from '../../core/text';
import type { Point } from '../../core/values/measures';
import { count, json } from '../../core/values/primitives';
import { innerShape, type ValueOf } from '../../core/values/value-type';
import type { ResourceCategory } from '../../domain/vocabulary/resources';
import type { Problem } from '../tables/problems';

/** One row of a resource list. What the file says nothing of is left out, and stays as it is in the hub. */
export interface ResourceRecord {
  /** As a spreadsheet numbers it, for messages. */
  readonly row: number;
  readonly name: string;
  readonly kind: string;
  readonly category: ResourceCategory;
  readonly reference?: string;
  readonly type?: string | null;
  readonly quantity?: number;
  readonly personnel?: number;
  readonly shared?: boolean;
  readonly region?: string | null;
  readonly point?: Point | null;
  readonly contact?: { readonly name: string | null; readonly phone: string | null } | null;
}

/** Which resource a row is: the agency's own code for it, or else its name. */
export function identityOf({ reference, name }: { reference?: string | null; name: string }): string {
  return reference ? `code ${folded(reference)}` : `name ${folded(name)}`;
}

/** Only the import worker sends these, and the reader has checked them. */
export const resourceRecords = json(z.custom<ResourceRecord[]>());

export const listOutcome = innerShape('ResourceListOutcome', 'What became of a resource list.', {
  added: [count, 'The resources that were new.'],
  updated: [count, 'Those that changed.'],
  problems: [json(z.custom<Problem[]>()), 'If there are any, nothing was written.'],
});
export type ListOutcome = ValueOf<typeof listOutcome>;
