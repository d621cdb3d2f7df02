import { randomUUID } from 'node:crypto';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { transact } from '../../../core/transactions/transaction';
import { requireRelayer } from '../../../domain/relay/relayers';

/**
 * How far one member's relay has come in one source. It is kept here, beside what has been filed, so that a restore
 * takes both back together. It only saves work: filing again changes nothing.
 */
@Entity({ schema: 'planning', name: 'relay_place' })
export class RelayPlace {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('uuid')
  memberId!: string;

  @Column('text')
  source!: string;

  @Column('text')
  cursor!: string;
}

export async function placeIn({ db, actor }: Context, source: string): Promise<string | null> {
  const { memberId } = requireMember(actor);
  return (await db.findOneBy(RelayPlace, { memberId, source }))?.cursor ?? null;
}

export function savePlace(context: Context, source: string, cursor: string): Promise<RelayPlace> {
  const { memberId } = requireRelayer(context.actor);
  return transact(context, async ({ db }) => {
    await db.query(
      `INSERT INTO planning.relay_place VALUES ($1, $2, $3, $4)
       ON CONFLICT (member_id, source) DO UPDATE SET cursor = excluded.cursor`,
      [randomUUID(), memberId, source, cursor],
    );
    return db.findOneByOrFail(RelayPlace, { memberId, source });
  });
}
