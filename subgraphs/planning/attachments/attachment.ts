import { Column, Entity, PrimaryColumn } from 'typeorm';
import { belongsTo, type Actor } from '../../../core/auth/actor';
import { admits, audience, type Audience } from '../../../core/auth/audience';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, id, instant, line, text, yesNo } from '../../../core/values/primitives';
import { checked, innerShape, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { attachmentPurpose, type AttachmentPurpose, type MediaType } from '../../../domain/vocabulary/attachments';
import { signature, type Signature } from '../../../domain/vocabulary/chain-of-command';
import { fileContent } from '../../../formats/reports/import-protocol';

@Entity({ schema: 'planning', name: 'attachment' })
@GraphObject('Attachment', 'A file on an incident: an image, a PDF or GeoJSON. Its bytes never change.')
export class Attachment {
  static readonly noun = 'attachment';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id. The file itself is at /attachments/{id}.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  @Shown(id, 'Its incident.')
  incidentId!: string;

  @Column('text')
  @Shown(line, 'What it is called in lists and in print.')
  title!: string;

  @Column('text')
  @Shown(attachmentPurpose, 'What it is for.')
  purpose!: AttachmentPurpose;

  @Column('text')
  @Shown(line, 'The name that it is downloaded under.')
  fileName!: string;

  @Column('text')
  @Shown(line, 'image/png, image/jpeg, application/pdf or application/geo+json, as its content shows.')
  mediaType!: MediaType;

  @Column('integer')
  @Shown(count, 'In bytes.')
  size!: number;

  @Column('text')
  @Shown(line, 'The SHA-256 of its bytes, in hex. The journal holds it too.')
  sha256!: string;

  @Column('integer')
  @Shown(count, 'How many pages it takes in print: a PDF’s own number, and otherwise 1.')
  pages!: number;

  @Column('text')
  @Shown(audience, 'Who may read it once it is approved: COMMAND or PARTNER.')
  audience!: Audience;

  @Column('uuid')
  agencyId!: string;

  @Column('text')
  @Shown(line, 'The name of the member who attached it.')
  attachedBy!: string;

  @Column('timestamptz')
  @Shown(instant, 'When it was attached.')
  attachedAt!: Date;

  @Column('jsonb', { nullable: true })
  @Shown(optional(signature), 'Its approval, once it has one.')
  approval!: Signature | null;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was struck out, if it has been.')
  struckReason!: string | null;

  isStruck(): boolean {
    return this.struckReason !== null;
  }

  isKnownTo(reader: Standing, actor: Actor): boolean {
    if (reader.audience !== 'PARTNER') return reader.audience === 'COMMAND';
    const isReleased = this.approval !== null && !this.isStruck() && admits(this.audience, reader.audience);
    return isReleased || belongsTo(actor, this.agencyId);
  }
}

/** Apart from the rest, so that no list or change reads or rewrites the bytes. */
@Entity({ schema: 'planning', name: 'attachment_content' })
export class AttachmentContent {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('bytea')
  bytes!: Buffer;
}

const readers = checked(audience, (given) => (admits('PARTNER', given) ? null : 'must be COMMAND or PARTNER'));

export const upload = innerShape('Upload', 'A file to attach.', {
  fileName: [optional(text), 'Its name.'],
  content: [fileContent, 'Its bytes, in base64.'],
  title: [optional(line), 'Defaults to its name.'],
  purpose: [optional(attachmentPurpose), 'Defaults to MAP for GeoJSON, and otherwise OTHER.'],
  audience: [optional(readers), 'Defaults to PARTNER.'],
});
export type Upload = ValueOf<typeof upload>;

export const attachmentFilter = inputShape('AttachmentFilter', 'Which attachments are wanted.', {
  purpose: [optional(attachmentPurpose), 'Only those for this.'],
  approved: [optional(yesNo), 'Only those that are approved, or only those that are not.'],
  struck: [optional(yesNo), 'Only those that are struck, or only those that are not.'],
});
export type AttachmentFilter = ValueOf<typeof attachmentFilter>;
