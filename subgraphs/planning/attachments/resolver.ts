import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Inner, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Agency, Incident } from '../references';
import { Attachment, attachmentFilter, upload, type AttachmentFilter, type Upload } from './attachment';
import { approveAttachment, attachFile, requireMayAttach, strikeAttachment } from './attachments';
import { attachmentsOf, contentOf, findAttachment } from './reading';

const AttachmentConnection = connectionOf('Attachment', Attachment);
const AttachmentId = (): ParameterDecorator => Argument('id', id, 'The attachment.');

@Resolver(() => Attachment)
export class AttachmentResolver {
  @Query(() => Attachment, {
    nullable: true,
    description: 'One attachment. A partner also gets one meant for partners that an approved document shows them.',
  })
  attachment(@Ctx() context: Context, @AttachmentId() attachmentId: string): Promise<Attachment | null> {
    return findAttachment(context, attachmentId);
  }

  @FieldResolver(() => Agency, { nullable: true, description: 'The agency of the member who attached it.' })
  agency(@Root() attachment: Attachment): Reference {
    return { id: attachment.agencyId };
  }

  @FieldResolver(() => Boolean, { description: 'Whether it has been struck out.' })
  struck(@Root() attachment: Attachment): boolean {
    return attachment.isStruck();
  }

  @Inner()
  @FieldResolver(() => String, { description: 'Its bytes, in base64.' })
  content(@Ctx() context: Context, @Root() attachment: Attachment): Promise<string> {
    return contentOf(context, attachment);
  }

  @Inner()
  @Query(() => Boolean, { description: 'True, or else the refusal that an upload would get.' })
  async mayAttach(@Ctx() context: Context, @IncidentId() incidentId: string): Promise<boolean> {
    await requireMayAttach(context, incidentId);
    return true;
  }

  @Inner()
  @Mutation(() => Attachment, { description: 'What POST /incidents/{id}/attachments calls, as its caller.' })
  attachFile(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('file', upload, 'The file.') file: Upload,
  ): Promise<Attachment> {
    return attachFile(context, incidentId, file);
  }

  @Mutation(() => Attachment, {
    description: 'Lets a file go into a plan, and out to its audience. For the Planning Section Chief or above.',
  })
  approveAttachment(@Ctx() context: Context, @AttachmentId() attachmentId: string): Promise<Attachment> {
    return approveAttachment(context, attachmentId);
  }

  @Mutation(() => Attachment, {
    description:
      'Strikes out a file. For the Planning Section Chief or above; until it is approved, also for the Documentation Unit and the agency that attached it.',
  })
  strikeAttachment(
    @Ctx() context: Context,
    @AttachmentId() attachmentId: string,
    @Reason() reason: string,
  ): Promise<Attachment> {
    return strikeAttachment(context, attachmentId, reason);
  }
}

@Resolver(() => Incident)
export class IncidentAttachmentsResolver {
  @FieldResolver(() => AttachmentConnection, {
    nullable: true,
    description: 'Its files, oldest first. Partners get their own agency’s, and approved ones that are meant for them.',
  })
  attachments(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('filter', optional(attachmentFilter), 'Which are wanted.') filter: AttachmentFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Attachment> | null> {
    return attachmentsOf(context, incident.id, filter ?? {}, page);
  }
}
