import { Column, Entity, PrimaryColumn, type EntityManager } from 'typeorm';
import { instant, yesNo } from '../../../core/values/primitives';
import { optional, shape, type ValueOf } from '../../../core/values/value-type';

/** What a member signs in with. None of it is journalled or shown. */
@Entity({ schema: 'coordination', name: 'credential' })
export class Credential {
  /** The member's. */
  @PrimaryColumn('uuid')
  id!: string;

  @Column('text', { nullable: true })
  passwordHash!: string | null;

  /** The `sub` by which their agency's provider knows them. */
  @Column('text', { nullable: true })
  providerSubject!: string | null;

  @Column('text', { nullable: true })
  linkDigest!: string | null;

  @Column('timestamptz', { nullable: true })
  linkExpiresAt!: Date | null;
}

export const signInStatus = shape('SignInStatus', 'The ways in that a member has, besides tokens.', {
  hasPassword: [yesNo, 'Whether they have chosen a password.'],
  usesProvider: [yesNo, 'Whether they have signed in through their agency’s identity provider.'],
  linkExpiresAt: [optional(instant), 'When their unused sign-in link expires, if they have one.'],
});
export type SignInStatus = ValueOf<typeof signInStatus>;

export async function saveCredential(db: EntityManager, id: string, values: Partial<Credential>): Promise<void> {
  await db.upsert(Credential, { id, ...values }, ['id']);
}

/** Returns whether they had any. */
export async function forgetCredential(db: EntityManager, memberId: string): Promise<boolean> {
  return (await db.delete(Credential, { id: memberId })).affected === 1;
}
