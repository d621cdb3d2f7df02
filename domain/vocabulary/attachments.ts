import { oneOf } from '../../core/values/labels';
import { id } from '../../core/values/primitives';
import type { ValueOf, ValueType } from '../../core/values/value-type';

/** How a form holds a file: by the id of one of its incident's attachments. */
export const attachmentRef: ValueType<string> = { ...id, kind: 'attachment' };

export const attachmentPurpose = oneOf('AttachmentPurpose', 'What an attached file is for.', {
  MAP: { en: 'Map', id: 'Peta' },
  SITE_SAFETY_PLAN: { en: 'Site safety plan', id: 'Rencana keselamatan lokasi' },
  TRAFFIC_PLAN: { en: 'Traffic plan', id: 'Rencana lalu lintas' },
  WEATHER: { en: 'Weather, tides and currents', id: 'Cuaca, pasang surut, dan arus' },
  DECREE: { en: 'Decree', id: 'Surat keputusan' },
  PHOTO: { en: 'Photograph', id: 'Foto' },
  OTHER: { en: 'Other', id: 'Lainnya' },
});
export type AttachmentPurpose = ValueOf<typeof attachmentPurpose>;

/** The kinds of file that can be attached, each with the endings of its name, the usual one first. */
export const MEDIA_TYPES = {
  'image/png': ['png'],
  'image/jpeg': ['jpg', 'jpeg'],
  'application/pdf': ['pdf'],
  'application/geo+json': ['geojson', 'json'],
} as const;
export type MediaType = keyof typeof MEDIA_TYPES;

/** The ids of the attachments that a value refers to, however deep in it. */
export function attachmentsIn({ kind, item, fields = {} }: Partial<ValueType>, value: unknown): string[] {
  if (value == null) return [];
  if (kind === 'attachment') return [value as string];
  if (item) return (value as unknown[]).flatMap((each) => attachmentsIn(item, each));
  const values = value as Record<string, unknown>;
  return Object.entries(fields).flatMap(([name, [type]]) => attachmentsIn(type, values[name]));
}
