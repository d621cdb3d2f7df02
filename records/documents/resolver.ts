import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../core/context';
import { Argument, type Reference } from '../../core/graph/decorators';
import { connectionOf, PageArgs } from '../../core/graph/paging';
import { isEmpty } from '../../core/transactions/edits';
import { count, id, line } from '../../core/values/primitives';
import { optional } from '../../core/values/value-type';
import { whoMay } from '../../domain/access/permit';
import { position } from '../../domain/vocabulary/chain-of-command';
import type { Position } from '../../domain/vocabulary/positions';
import { approvalsOf, nameOf } from '../form';
import { inputOf } from './input';
import { preparersOf, type DocumentForm, type DocumentKind } from './kind';
import { approveDocument, editDocument, signDocument } from './lifecycle';
import { graphNamesOf } from './names';
import { DocumentReader } from './reading';

type ResolverClass = new () => object;

function readers(owner: new () => Reference, { form }: DocumentKind, reader: DocumentReader): ResolverClass {
  const names = graphNamesOf(form);
  const { type } = reader.sheet;
  const connection = connectionOf(names.type, type);
  const whoReads = `For command, and once approved for the ${form.audience} audience.`;

  // type-graphql tells the field resolvers of one type apart by their methods' names.
  @Resolver(() => owner)
  class ReadingResolver {
    @FieldResolver(() => (form.each ? [type] : type), {
      nullable: true,
      description: `Its ${nameOf(form)}, ${form.title.en}, as it stands now${form.each ? ` for each ${form.each}` : ''}. For command.`,
    })
    async [names.working](@Ctx() context: Context, @Root() root: Reference): Promise<object | null | undefined> {
      const copies = await reader.working(context, root.id);
      return form.each ? copies : copies?.[0];
    }

    @FieldResolver(() => connection, {
      nullable: true,
      description: `The signed versions of its ${nameOf(form)}, newest first. ${whoReads}`,
    })
    [names.signed](
      @Ctx() context: Context,
      @Root() root: Reference,
      @Args(() => PageArgs) args: PageArgs,
    ): Promise<object | null> {
      return reader.allSigned(context, root.id, args);
    }

    @Query(() => type, { name: names.byId, nullable: true, description: `A signed ${nameOf(form)}. ${whoReads}` })
    byId(
      @Ctx() context: Context,
      @Argument('id', id, 'The signed version.') documentId: string,
    ): Promise<object | null> {
      return reader.signed(context, documentId);
    }
  }
  return ReadingResolver;
}

function writers(kind: DocumentKind, reader: DocumentReader): ResolverClass[] {
  const { form } = kind;
  const names = graphNamesOf(form);
  const { type } = reader.sheet;
  const [preparers, approvers] = [preparersOf(kind), approvalsOf(form).map(({ duty }) => duty)];
  const duty = `For ${preparers.length > 0 ? whoMay({ by: preparers }) : 'whoever it is kept for, or someone above them'}.`;
  const Owner = (): ParameterDecorator => Argument(names.ownerArgument, id, `The ${form.per}.`);
  const Part = (): ParameterDecorator =>
    names.partArgument ? Argument(names.partArgument, id, 'The `part` of the working copy.') : () => undefined;

  @Resolver()
  class SigningResolver {
    @Mutation(() => type, {
      name: names.sign,
      description: `Signs the ${nameOf(form)} as it stands, and keeps that version for good. Signing one reading again changes nothing. ${duty}`,
    })
    async sign(
      @Ctx() context: Context,
      @Owner() ownerId: string,
      @Argument('fingerprint', line, 'Of the working copy that was read.') fingerprint: string,
      @Part() partId?: string,
    ): Promise<object | null> {
      return reader.signed(context, (await signDocument(context, kind, { ownerId, partId }, fingerprint)).id);
    }
  }

  @Resolver()
  class EditingResolver {
    @Mutation(() => type, {
      name: names.edit,
      description: `Edits the ${nameOf(form)}. CONFLICT where someone else has since. ${duty}`,
    })
    async edit(
      @Ctx() context: Context,
      @Owner() ownerId: string,
      @Argument('version', count, 'The version that was read.') version: number,
      @Argument('input', inputOf(form), 'What to change.') edit: object,
      @Part() partId?: string,
    ): Promise<object | undefined> {
      await editDocument(context, kind, { ownerId, partId }, version, edit);
      return (await reader.working(context, ownerId, partId))?.[0];
    }
  }

  @Resolver()
  class ApprovingResolver {
    @Mutation(() => type, {
      name: names.approve,
      description: `Adds one approval to a signed ${nameOf(form)}. Giving it again changes nothing. For ${whoMay({ by: approvers })}.`,
    })
    async approve(
      @Ctx() context: Context,
      @Argument('id', id, 'The signed version.') documentId: string,
      @Argument('as', optional(position), 'Whose approval it is. Defaults to the nearest to the caller’s own position.')
      as: Position | null | undefined,
    ): Promise<object | null> {
      return reader.signed(context, (await approveDocument(context, kind, documentId, as)).id);
    }
  }

  return [
    SigningResolver,
    ...(isEmpty(form.authoredFields) ? [] : [EditingResolver]),
    ...(approvers.length > 0 ? [ApprovingResolver] : []),
  ];
}

/**
 * All that a declared form needs in the graph, under the names of `graphNamesOf`. `owner` is the subgraph's `Incident`
 * or `OperationalPeriod`, as the form's `per` says.
 */
export function documentResolvers<F extends DocumentForm>(
  owner: new () => Reference,
  declared: DocumentKind<F>,
): ResolverClass[] {
  const kind = declared as unknown as DocumentKind;
  const reader = new DocumentReader(kind);
  return [readers(owner, kind, reader), ...writers(kind, reader)];
}
