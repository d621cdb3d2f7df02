/** The blocks that most forms have. A document fills them in by itself, under these field names. */
import { signature } from '../../core/access/chain-of-command';
import { line } from '../../core/values/primitives';
import { identifying, stamped, type FormField } from '../form';

export const incidentName = identifying(1, line, { en: 'Incident name', id: 'Nama insiden' });

export const incidentNumber = identifying(2, line, { en: 'Incident number', id: 'Nomor insiden' });

export function preparedBy(block: number): FormField<unknown, 'STAMPED'> {
  return stamped(block, signature, { en: 'Prepared by', id: 'Disiapkan oleh' });
}
