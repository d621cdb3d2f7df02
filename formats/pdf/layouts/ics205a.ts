import { ics205a } from '../../../forms/logistics/ics205a';
import { headingOf } from '../blocks';
import { layoutOf } from '../layout';
import { table } from '../table';
import { titleOfPosition } from '../values';

const HEADINGS = [
  { en: 'Incident assigned position', id: 'Posisi yang ditugaskan' },
  { en: 'Name (alphabetized)', id: 'Nama (sesuai abjad)' },
  { en: 'Agency', id: 'Instansi' },
  { en: 'Methods of contact (phone, radio)', id: 'Metode kontak (telepon, radio)' },
];

/** One directory, so that a name is looked for once. */
export const ics205aLayout = layoutOf(ics205a, {
  blocks: {
    3(drawing) {
      const listed = (drawing.values.contacts ?? []).map(({ position, unit, ...person }) => ({
        ...person,
        role: [position && titleOfPosition(drawing, position), unit].filter(Boolean).join(', '),
      }));
      const rows = [...listed, ...(drawing.values.otherContacts ?? [])]
        .sort((one, other) => one.name.localeCompare(other.name, drawing.language))
        .map(({ role, name, agency, contact }) => [role ?? '', name, agency ?? '', contact ?? '']);
      const columns = HEADINGS.map((each) => ({ heading: drawing.say(each) }));
      return [table(drawing, { heading: headingOf(drawing, 'contacts'), columns, rows })];
    },
  },
});
