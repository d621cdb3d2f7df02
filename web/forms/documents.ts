/** The operations on a form's documents. They are put together from its declaration, so no form is named here. */
import type { Values } from '../fields/field';
import type { Named } from '../hub/graphql';
import { fieldsOf, selectionOf } from './blocks';
import type { Form } from './declaration';

/** A form that is worked on, then signed and kept. */
export type DocumentForm = Form & { readonly operations: NonNullable<Form['operations']> };

export const isDocument = (form: Form): form is DocumentForm => form.operations !== null;

export interface Part {
  readonly id: string;
  readonly name: string;
}

export interface Revision {
  readonly id: string;
  readonly revision: number;
  readonly state: Named<'DocumentState'>;
  readonly awaiting: readonly Named<'Position'>[];
  readonly part: Part | null;
}

export interface Warning {
  readonly code: string;
  readonly block: number | null;
  readonly message: string;
}

export interface WorkingCopy extends Values {
  readonly version: number;
  readonly fingerprint: string;
  readonly unsignedChanges: boolean;
  readonly preparers: readonly Named<'Position'>[];
  readonly warnings: readonly Warning[];
  readonly part: Part | null;
}

/** Which working copy is meant: of an incident or a period, and of which part where it has several. */
export interface Address {
  readonly ics: string;
  readonly ownerId: string;
  readonly partId?: string;
}

export const REVISION = 'id revision state awaiting part { id name }';

export const ownerField = (per: Form['per']): string => (per === 'PERIOD' ? 'operationalPeriod' : 'incident');

/** Asks for some fields of an incident or a period, which comes back as `owner`. */
export function ownerQuery(per: Form['per'], selection: string): string {
  return `query Papers($id: ID!) { owner: ${ownerField(per)}(id: $id) { id ${selection} } }`;
}

export interface WorkingCopiesResult {
  readonly owner: { readonly copies: WorkingCopy | WorkingCopy[] | null } | null;
}

export function workingQuery(form: DocumentForm): string {
  const { working } = form.operations;
  const life = 'version fingerprint unsignedChanges preparers warnings { code block message } part { id name }';
  return ownerQuery(form.per, `copies: ${working} { ${life} ${selectionOf(fieldsOf(form))} }`);
}

export function signedQuery(form: DocumentForm): string {
  const selection = `${REVISION} withheldBlocks ${selectionOf(fieldsOf(form))}`;
  return `query Signed($id: ID!) { signed: ${form.operations.byId}(id: $id) { ${selection} } }`;
}

/** A mutation of a working copy. It takes an address's `ownerId` and `partId`, and the arguments that are typed here. */
function onCopy({ operations }: DocumentForm, name: string | null, types: Record<string, string | null>): string {
  const { ownerArgument, partArgument } = operations;
  const all = [
    [ownerArgument, 'ownerId', 'ID'],
    ...(partArgument ? [[partArgument, 'partId', 'ID']] : []),
    ...Object.entries(types).map(([argument, type]) => [argument, argument, type]),
  ];
  const declared = all.map(([, variable, type]) => `$${variable}: ${type}!`).join(', ');
  return `mutation Paper(${declared}) { ${name}(${all.map(([argument, variable]) => `${argument}: $${variable}`).join(', ')}) { version } }`;
}

export const editMutation = (form: DocumentForm): string =>
  onCopy(form, form.operations.edit, { version: 'Int', input: form.operations.input });

export const signMutation = (form: DocumentForm): string =>
  onCopy(form, form.operations.sign, { fingerprint: 'String' });

export const approveMutation = ({ operations }: DocumentForm): string =>
  `mutation Approve($id: ID!, $as: Position) { ${operations.approve}(id: $id, as: $as) { id } }`;
