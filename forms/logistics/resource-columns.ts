import { count, id, line } from '../../core/values/primitives';
import { optional } from '../../core/values/value-type';
import { KIND_AND_TYPE_COLUMNS, resourceCategory } from '../../domain/vocabulary/resources';

/** How the lists of an incident's resources name one. */
export const RESOURCE_COLUMNS = {
  deploymentId: [id, 'Its stay with the incident.'],
  owner: [
    line,
    { en: 'Agency or owner', id: 'Instansi atau pemilik' },
    'The agency or outside organization that it belongs to.',
  ],
  name: [line, { en: 'Name', id: 'Nama' }],
  category: [resourceCategory, { en: 'Category', id: 'Kategori' }],
  ...KIND_AND_TYPE_COLUMNS,
  quantity: [count, { en: 'Qty', id: 'Jml' }],
  orderNumber: [optional(line), { en: 'Order no.', id: 'No. pesanan' }, 'The order’s line that it fills, such as A-1.'],
} as const;
