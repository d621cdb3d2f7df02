import { Pill, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Field, InputProps } from '../fields/field';
import { useCaption, useOptions } from '../fields/leaf-inputs';
import { ListPicker } from '../fields/list-picker';
import { useHubAgencies } from '../incident/parties';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { ASKING } from './words';

function AgenciesInput({ field, value, onChange }: InputProps): ReactNode {
  const { say } = useLanguage();
  const caption = useCaption(field);
  const agencies = useOptions({ options: useHubAgencies() });
  const ids = (value ?? []) as string[];
  return (
    <Stack gap={6}>
      <ListPicker
        {...caption}
        required={caption.required && ids.length === 0}
        choices={agencies.filter((agency) => !ids.includes(agency.value))}
        value={null}
        onChange={(id) => id && onChange([...ids, id])}
      />
      <Pill.Group>
        {agencies
          .filter((agency) => ids.includes(agency.value))
          .map(({ value: id, label }) => (
            <Pill
              key={id}
              size="md"
              withRemoveButton
              removeButtonProps={{ 'aria-label': `${say(WORDS.remove)}: ${label}`, 'aria-hidden': false, tabIndex: 0 }}
              onRemove={() => onChange(ids.filter((each) => each !== id))}
            >
              {label}
            </Pill>
          ))}
      </Pill.Group>
    </Stack>
  );
}

export const AGENCIES: Field = {
  name: 'agencyIds',
  label: ASKING.agencies,
  kind: 'list',
  required: true,
  item: { kind: 'line' },
  Input: AgenciesInput,
};

// prettier-ignore
export const SUPPLIER: Field = { name: 'supplier', label: { en: 'Supplier', id: 'Penyedia' }, kind: 'shape', required: true, fields: [
  { name: 'name', label: WORDS.name, kind: 'line', required: true },
  { name: 'contact', label: { en: 'Contact', id: 'Kontak' }, kind: 'line' },
] };

export const TIMES: readonly Field[] = [
  { name: 'etd', label: ASKING.etd, kind: 'instant' },
  { name: 'eta', label: ASKING.eta, kind: 'instant' },
];

export const HEADING: readonly Field[] = [
  { name: 'purpose', label: ASKING.purpose, kind: 'line' },
  { name: 'incidentBase', label: { en: 'Incident base', id: 'Pangkalan insiden' }, kind: 'line' },
  { name: 'orderingOffice', label: { en: 'Ordering office', id: 'Kantor pemesan' }, kind: 'line' },
  { name: 'mapReference', label: { en: 'Map reference', id: 'Referensi peta' }, kind: 'line' },
];

// prettier-ignore
export const AIRCRAFT: Field = { name: 'aircraft', label: { en: 'For aircraft', id: 'Untuk pesawat' }, kind: 'shape', fields: [
  { name: 'base', label: { en: 'Base', id: 'Pangkalan' }, kind: 'line' },
  { name: 'bearing', label: { en: 'Bearing from it (°)', id: 'Arah dari pangkalan (°)' }, kind: 'number' },
  { name: 'distance', label: { en: 'Distance', id: 'Jarak' }, kind: 'line' },
  { name: 'airContact', label: { en: 'Air contact', id: 'Kontak udara' }, kind: 'line' },
  { name: 'airFrequency', label: { en: 'Air frequency', id: 'Frekuensi udara' }, kind: 'line' },
  { name: 'reloadBase', label: { en: 'Reload base', id: 'Pangkalan isi ulang' }, kind: 'line' },
  { name: 'groundContact', label: { en: 'Ground contact', id: 'Kontak darat' }, kind: 'line' },
  { name: 'groundFrequency', label: { en: 'Ground frequency', id: 'Frekuensi darat' }, kind: 'line' },
  { name: 'hazards', label: { en: 'Other aircraft and hazards', id: 'Pesawat lain dan bahaya' }, kind: 'line' },
] };
