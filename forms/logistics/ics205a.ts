import { row } from '../../core/values/labels';
import { line } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { position } from '../../domain/vocabulary/chain-of-command';
import { authored, compiled, form } from '../../records/form';
import { incidentName, periodBlock, preparedBy } from '../blocks';

const name = [line, { en: 'Name', id: 'Nama' }] as const;
const agency = [optional(line), { en: 'Agency', id: 'Instansi' }] as const;
const METHOD = { en: 'Methods of contact (phone, radio)', id: 'Metode kontak (telepon, radio)' };

const listedContact = row('Ics205ALine', 'Someone who holds a position, or leads a resource or a team.', {
  position: [optional(position), { en: 'Incident assigned position', id: 'Posisi yang ditugaskan' }],
  unit: [optional(line), { en: 'Unit or resource', id: 'Unit atau sumber daya' }],
  name,
  agency,
  contact: [optional(line), METHOD],
});
export type ListedContact = ValueOf<typeof listedContact>;

const otherContact = row('OtherContact', 'Someone outside the incident’s organization whom it may need to reach.', {
  role: [optional(line), { en: 'Role', id: 'Peran' }],
  name,
  agency,
  contact: [line, METHOD],
});

// prettier-ignore
export const ics205a = form(
  {
    ics: '205A',
    title: { en: 'Communications List', id: 'Daftar Komunikasi' },
    marking: { en: 'Sensitive information: not for public release', id: 'Informasi sensitif: tidak untuk dipublikasikan' },
    preparedBy: 'COMMUNICATIONS_UNIT_LEADER',
    per: 'period',
    audience: 'COMMAND',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    contacts: compiled(3, list(listedContact), { en: 'Basic local communications information', id: 'Informasi dasar komunikasi lokal' }, { note: 'From positions and check-ins, by name.' }),
    otherContacts: authored(3, list(otherContact), { en: 'Other contacts', id: 'Kontak lainnya' }),
    preparation: preparedBy(4),
  },
);
