import { Query, Resolver } from 'type-graphql';
import { audience } from '../../../core/access/audience';
import { position } from '../../../core/access/chain-of-command';
import { count, line, yesNo } from '../../../core/values/primitives';
import { choice, list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { label } from '../../../core/vocabulary/words';
import { FORMS } from '../../../forms/catalogue';
import { approvalsOf } from '../../../forms/form';

const origin = choice('FieldOrigin', 'Where the value of a form’s field comes from.', {
  AUTHORED: 'Someone types it.',
  COMPILED: 'The hub works it out from what it holds.',
  STAMPED: 'Signing fills it in.',
});

const formField = shape('FormField', 'One value in a block.', {
  name: [line, 'Its field in the document’s graph type, and in the input type if it is authored.'],
  label: [label, 'What the form calls it.'],
  kind: [line, 'How to show or edit it: line, text, percent, instant, shape, list and so on.'],
  origin: [origin, 'Where its value comes from.'],
});

const formBlock = shape('FormBlock', 'One numbered box of a form.', {
  number: [count, 'Its number.'],
  label: [label, 'Its heading.'],
  audience: [audience, 'The widest audience that may read it, unless command moves it.'],
  required: [yesNo, 'Whether the form stars it. An empty starred block is a warning.'],
  fixed: [yesNo, 'Whether every reader gets it, whatever command does.'],
  fields: [list(formField), 'What it holds.'],
});

const formDeclaration = shape('Form', 'An ICS form as the hub declares it, for clients that draw or edit forms.', {
  ics: [line, 'Its ICS number.'],
  title: [label, 'Its title.'],
  preparedBy: [optional(position), 'Whose duty it is to prepare it. Null where anyone on the incident may.'],
  approvedBy: [
    optional(position),
    'Whose duty it is to approve it. Null where it needs no approval, or has a path of its own.',
  ],
  blocks: [list(formBlock), 'Its blocks, in order.'],
});

@Resolver()
export class FormResolver {
  @Query(() => [formDeclaration.output], { description: 'Every form that the hub keeps.' })
  forms(): ValueOf<typeof formDeclaration>[] {
    return FORMS.map((form) => ({
      ...form,
      approvedBy: approvalsOf(form)[0]?.duty,
      blocks: form.blocks.map((block) => ({
        ...block,
        fields: block.fields.map((field) => ({ ...field, kind: field.type.kind })),
      })),
    }));
  }
}
