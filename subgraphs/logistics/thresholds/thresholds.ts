import { Column, Entity, PrimaryColumn, type EntityManager } from 'typeorm';
import type { IncidentIdentity } from '../../../domain/contracts/coordination/directory';
import { defaultThresholds, type Thresholds } from '../requests/approval';

/** An incident has no row until its commander sets thresholds. */
@Entity({ schema: 'logistics', name: 'thresholds' })
export class IncidentThresholds implements Thresholds {
  /** The incident's. */
  @PrimaryColumn('uuid')
  id!: string;

  @Column('numeric')
  supplies!: string;

  @Column('numeric')
  services!: string;

  @Column('numeric')
  commander!: string;
}

export async function readThresholds(db: EntityManager, { id, currency }: IncidentIdentity): Promise<Thresholds> {
  return (await db.findOneBy(IncidentThresholds, { id })) ?? defaultThresholds(currency);
}
