import { Column } from 'typeorm';

/** Numbers rows in the order that they were added, for listing and paging. */
export function SequenceColumn(): PropertyDecorator {
  return Column({ type: 'bigint', generated: 'identity', generatedIdentity: 'BY DEFAULT' });
}
