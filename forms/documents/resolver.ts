import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import { whoMay } from '../../core/access/permit';
import { readAs, type Standing } from '../../core/access/standing';
import { isEmpty } from '../../core/changes/edits';
import type { Context } from '../../core/context';
import { Document } from '../../core/documents/document';
import { Argument, IncidentId, type Reference } from '../../core/graph/decorators';
import { connectionOf, PageArgs, pageWithin } from '../../core/graph/paging';
import { count, id, line } from '../../core/values/primitives';
import { inputShape, optional } from '../../core/values/value-type';
import {
  editDocument,
  preparersOf,
  signDocument,
  workingCopy,
  type DocumentForm,
  type DocumentKind,
} from './lifecycle';
import { sheetOf } from './sheet';

type ResolverClass = new () => object;

const LIFECYCLE = {
  id: [optional(id), 'Of a signed version. Null for the working copy.'],
  revision: [optional(count), '1, 2, 3 … for the signed versions. Null for the working copy.'],
  version: [count, 'Counts the edits. An edit names the version that it was made on.'],
  fingerprint: [
    optional(line),
    'Of the working copy. Signing names it, so that the signer signs exactly what they read.',
  ],
} as const;

/**
 * All that a declared form needs in the graph. For the ICS 235 that is the types, `Incident.ics235`,
 * `Incident.signedIcs235s`, `signIcs235` and, if any block is typed, `editIcs235`.
 */
export function documentResolvers<F extends DocumentForm>(
  incident: new () => Reference,
  kind: DocumentKind<F>,
): ResolverClass[] {
  const { ics, title, audience, authoredFields } = kind.form;
  const sheet = sheetOf(kind.form, LIFECYCLE);
  const { name, type } = sheet;
  const connection = connectionOf(name, type);
  const duty = `For ${whoMay({ by: preparersOf(kind) })}.`;

  const signed = ({ id, revision, version, values }: Document, reader: Standing): object => ({
    ...sheet.show(values, reader.audience),
    id,
    revision,
    version,
  });

  const working = (context: Context, incidentId: string): Promise<object | null> =>
    readAs(context, incidentId, 'COMMAND', async (reader) => {
      const { version, values, fingerprint } = await workingCopy(context, kind, reader.incident);
      return { ...sheet.show(values, reader.audience), version, fingerprint };
    });

  // type-graphql tells the field resolvers of one type apart by their methods' names.
  const [currentField, signedField] = [`i${name.slice(1)}`, `signed${name}s`];

  @Resolver(() => incident)
  class DocumentResolver {
    @FieldResolver(() => type, {
      nullable: true,
      description: `Its ICS ${ics}, ${title.en}, as it stands now. For command.`,
    })
    [currentField](@Ctx() context: Context, @Root() root: Reference): Promise<object | null> {
      return working(context, root.id);
    }

    @FieldResolver(() => connection, {
      nullable: true,
      description: `The signed versions of its ICS ${ics}, newest first. For the ${audience} audience.`,
    })
    [signedField](
      @Ctx() context: Context,
      @Root() root: Reference,
      @Args(() => PageArgs) args: PageArgs,
    ): Promise<object | null> {
      return readAs(context, root.id, audience, async (reader) => {
        const where = { sql: 'item.form = :ics AND item.revision IS NOT NULL', values: { ics } };
        const page = await pageWithin(
          context,
          { entity: Document, order: 'sequence', newestFirst: true, where },
          ['incidentId', root.id],
          args,
        );
        return { ...page, nodes: page.nodes.map((document) => signed(document, reader)) };
      });
    }

    @Mutation(() => type, {
      name: `sign${name}`,
      description: `Signs the ICS ${ics} as it stands, and keeps that version for good. Signing one reading again changes nothing. ${duty}`,
    })
    async sign(
      @Ctx() context: Context,
      @IncidentId() incidentId: string,
      @Argument('fingerprint', line, 'Of the working copy that was read.') fingerprint: string,
    ): Promise<object | null> {
      const document = await signDocument(context, kind, incidentId, fingerprint);
      return readAs(context, incidentId, audience, (reader) => signed(document, reader));
    }
  }
  if (isEmpty(authoredFields)) return [DocumentResolver];

  const input = inputShape(
    `${name}Input`,
    `Changes to the ICS ${ics}. A field left out stays as it is; null clears it.`,
    authoredFields,
  );

  @Resolver()
  class EditResolver {
    @Mutation(() => type, {
      name: `edit${name}`,
      description: `Edits the ICS ${ics}. CONFLICT where someone else has since. ${duty}`,
    })
    async edit(
      @Ctx() context: Context,
      @IncidentId() incidentId: string,
      @Argument('version', count, 'The version that was read.') version: number,
      @Argument('input', input, 'What to change.') edit: object,
    ): Promise<object | null> {
      await editDocument(context, kind, incidentId, version, edit);
      return working(context, incidentId);
    }
  }
  return [DocumentResolver, EditResolver];
}
