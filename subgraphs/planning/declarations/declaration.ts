import { audience } from '../../../core/auth/audience';
import { label } from '../../../core/values/language';
import { count, line, text, yesNo } from '../../../core/values/primitives';
import { choice, list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { position } from '../../../domain/vocabulary/chain-of-command';
import { graphNamesOf } from '../../../records/documents/names';
import { approvalsOf, typeNameOf, type AnyForm } from '../../../records/form';
import { formType, referenceTo, TYPE_REFERENCE, typesOf } from './types';

const origin = choice('FieldOrigin', 'Where the value of a form’s field comes from.', {
  AUTHORED: 'Someone types it.',
  COMPILED: 'The hub works it out from what it holds.',
  STAMPED: 'Signing fills it in.',
});

const formField = shape('FormField', 'One value in a block.', {
  name: [line, 'Its field in the document’s graph type, and in the input type if it is authored.'],
  label: [label, 'What the form calls it.'],
  kind: [line, 'How to show or edit it: line, text, percent, instant, shape, list and so on.'],
  ...TYPE_REFERENCE,
  origin: [origin, 'Where its value comes from.'],
  note: [optional(text), 'What a client should know, beyond the label. In English.'],
  perishable: [yesNo, 'Whether it holds for one period only, and so is not carried into the next.'],
});

const formBlock = shape('FormBlock', 'One numbered box of a form.', {
  number: [count, 'Its number.'],
  label: [label, 'Its heading.'],
  audience: [audience, 'The widest audience that may read it, unless command moves it.'],
  required: [yesNo, 'Whether the form stars it. An empty starred block is a warning.'],
  fixed: [yesNo, 'Whether every reader gets it, whatever command does.'],
  group: [list(count), 'The blocks, this one too, that have the same fields: the columns of one table.'],
  fields: [list(formField), 'What it holds.'],
});

const formScope = choice('FormScope', 'What there is one copy of a form for.', {
  INCIDENT: 'The whole incident.',
  PERIOD: 'Each operational period.',
});

const formulir = shape('Formulir', 'BPBD’s rendering of a form, which `?layout=bpbd` prints.', {
  number: [line, 'Its number in BPBD’s series.'],
  title: [label, 'Its title there.'],
});

const formApproval = shape('FormApproval', 'A signature that a form needs after its preparer’s.', {
  field: [line, 'The field that it fills.'],
  duty: [position, 'Whose duty it is. Give it to the approving mutation as `as`.'],
  several: [yesNo, 'Whether others of that rank may add theirs.'],
});

const formOperations = shape(
  'FormOperations',
  'What reads and writes a form in the graph. Examples are for the ICS 204.',
  {
    byId: [line, 'The query for a signed version: `ics204`.'],
    working: [line, 'The field of its incident or period that has the working copy, or a list of them: `ics204s`.'],
    signed: [line, 'The field there that pages through the signed versions: `signedIcs204s`.'],
    edit: [optional(line), 'The mutation that edits it: `editIcs204`. Null where nothing is typed.'],
    input: [optional(line), 'The type of that mutation’s `input`: `Ics204Input`.'],
    sign: [line, 'The mutation that signs it: `signIcs204`.'],
    approve: [optional(line), 'The mutation that approves it: `approveIcs204`. Null where it needs no approval.'],
    ownerArgument: [line, 'The argument that names its incident or period: `periodId`.'],
    partArgument: [optional(line), 'The argument that names its part, where it has parts: `divisionId`.'],
  },
);

export const formDeclaration = shape(
  'Form',
  'An ICS form as the hub declares it, for clients that draw or edit forms.',
  {
    ics: [line, 'Its ICS number.'],
    title: [label, 'Its title.'],
    typeName: [line, 'Its type in the graph.'],
    per: [
      optional(formScope),
      'Null for the ICS 209, and for a form that shows one record: those have workflows of their own.',
    ],
    each: [optional(line), 'Where a period has several: what each is for, such as `division`.'],
    marking: [optional(label), 'A caution that every page of it carries.'],
    bpbd: [optional(formulir), 'BPBD’s rendering of it, if there is one.'],
    audience: [audience, 'The widest audience that may read it.'],
    preparedBy: [optional(position), 'Whose duty it is to prepare it. Null where anyone on the incident may.'],
    approvedBy: [
      optional(position),
      'Whose duty it is to approve it. Null where it needs no approval, or has a path of its own.',
    ],
    approvals: [list(formApproval), 'Every approval that it needs.'],
    operations: [optional(formOperations), 'Null where `per` is.'],
    blocks: [list(formBlock), 'Its blocks, in order.'],
    types: [list(formType), 'Every type that its fields, and their parts, refer to.'],
  },
);

function operationsOf(form: AnyForm): ValueOf<typeof formOperations> {
  const { type, edit, approve, ...names } = graphNamesOf(form);
  const typed = Object.keys(form.authoredFields).length > 0;
  return {
    ...names,
    edit: typed ? edit : null,
    input: typed ? `${type}Input` : null,
    approve: approvalsOf(form).length > 0 ? approve : null,
  };
}

export function declarationOf(form: AnyForm): ValueOf<typeof formDeclaration> {
  return {
    ...form,
    typeName: typeNameOf(form),
    per: form.per && (form.per === 'period' ? 'PERIOD' : 'INCIDENT'),
    approvedBy: approvalsOf(form)[0]?.duty,
    approvals: approvalsOf(form),
    operations: form.per && operationsOf(form),
    blocks: form.blocks.map((block) => ({
      ...block,
      group: [...block.group],
      fields: block.fields.map((field) => ({
        ...field,
        ...referenceTo(field.type),
        kind: field.type.kind,
        perishable: field.perishable ?? false,
      })),
    })),
    types: typesOf(form),
  };
}
