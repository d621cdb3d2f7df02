import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Incident } from '../references';
import { documentFilter, documentsOf, findDocument, type DocumentFilter } from './documents';
import { signedDocument, type SignedDocument } from './index-entry';

const SignedDocumentConnection = connectionOf('SignedDocument', signedDocument.output);

@Resolver(() => Incident)
export class DocumentIndexResolver {
  @Query(() => signedDocument.output, { nullable: true, description: 'A signed version of any form but the ICS 209.' })
  document(
    @Ctx() context: Context,
    @Argument('id', id, 'The signed version.') documentId: string,
  ): Promise<SignedDocument | null> {
    return findDocument(context, documentId);
  }

  @FieldResolver(() => SignedDocumentConnection, {
    nullable: true,
    description:
      'Its signed versions of every form but the ICS 209, oldest first. Partners get those that were approved.',
  })
  documents(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('filter', optional(documentFilter), 'Which are wanted.') filter: DocumentFilter | null | undefined,
    @Args(() => PageArgs) args: PageArgs,
  ): Promise<Page<SignedDocument> | null> {
    return documentsOf(context, incident.id, filter ?? {}, args);
  }
}
