import type { Named } from '../hub/graphql';
import type { Label } from '../language/language';

export const SCENE = {
  assignment: { en: 'Assignment', id: 'Penugasan' },
  backAt: { en: 'Back in service', id: 'Beroperasi kembali' },
  contact: { en: 'Contact', id: 'Kontak' },
  leader: { en: 'Leader', id: 'Ketua' },
  leavesAt: { en: 'To leave', id: 'Rencana pulang' },
  owner: { en: 'Owner', id: 'Pemilik' },
  people: { en: 'People', id: 'Personel' },
  remarks: { en: 'Remarks', id: 'Catatan' },
  resource: { en: 'Resource', id: 'Sumber daya' },
  since: { en: 'Since', id: 'Sejak' },
  surplus: { en: 'Surplus', id: 'Surplus' },
  team: { en: 'Team', id: 'Tim' },
} as const;

export const CARD_COLOURS: Record<Named<'TCardColour'>, Label> = {
  GREY: { en: 'Grey', id: 'Abu-abu' },
  GREEN: { en: 'Green', id: 'Hijau' },
  ROSE: { en: 'Rose', id: 'Merah muda' },
  BLUE: { en: 'Blue', id: 'Biru' },
  WHITE: { en: 'White', id: 'Putih' },
  ORANGE: { en: 'Orange', id: 'Oranye' },
  YELLOW: { en: 'Yellow', id: 'Kuning' },
  TAN: { en: 'Tan', id: 'Cokelat muda' },
  LIGHT_PURPLE: { en: 'Light purple', id: 'Ungu muda' },
};

export const OUT_OF_SERVICE_REASONS: Record<Named<'OutOfServiceReason'>, Label> = {
  MECHANICAL: { en: 'Mechanical', id: 'Mekanis' },
  REST: { en: 'Rest', id: 'Istirahat' },
  PERSONNEL: { en: 'Short of people', id: 'Kekurangan personel' },
};

export const CHECK_IN_LOCATIONS: Record<Named<'CheckInLocation'>, Label> = {
  COMMAND_POST: { en: 'Command post', id: 'Posko' },
  STAGING_AREA: { en: 'Staging area', id: 'Pos aju' },
  BASE: { en: 'Base', id: 'Pangkalan' },
  HELIBASE: { en: 'Helibase', id: 'Pangkalan helikopter' },
  OTHER: { en: 'Other', id: 'Lainnya' },
};

// prettier-ignore
export const CHECK_OUT_UNITS: Record<Named<'CheckOutUnit'>, { label: Label; signer: Named<'Position'> }> = {
  SUPPLY:         { signer: 'SUPPLY_UNIT_LEADER',         label: { en: 'Supply Unit', id: 'Unit Perbekalan' } },
  COMMUNICATIONS: { signer: 'COMMUNICATIONS_UNIT_LEADER', label: { en: 'Communications Unit', id: 'Unit Komunikasi' } },
  FACILITIES:     { signer: 'FACILITIES_UNIT_LEADER',     label: { en: 'Facilities Unit', id: 'Unit Fasilitas' } },
  GROUND_SUPPORT: { signer: 'GROUND_SUPPORT_UNIT_LEADER', label: { en: 'Ground Support Unit', id: 'Unit Transportasi' } },
  SECURITY:       { signer: 'FACILITIES_UNIT_LEADER',     label: { en: 'Security Manager', id: 'Manajer Keamanan' } },
  TIME:           { signer: 'TIME_UNIT_LEADER',           label: { en: 'Time Unit', id: 'Unit Pencatatan Waktu' } },
  PROCUREMENT:    { signer: 'PROCUREMENT_UNIT_LEADER',    label: { en: 'Procurement Unit', id: 'Unit Pengadaan' } },
  MEDICAL:        { signer: 'MEDICAL_UNIT_LEADER',        label: { en: 'Medical Unit', id: 'Unit Kesehatan' } },
  SAFETY:         { signer: 'SAFETY_OFFICER',             label: { en: 'Safety Officer', id: 'Petugas Keselamatan' } },
  OPERATIONS:     { signer: 'OPERATIONS_SECTION_CHIEF',   label: { en: 'Operations Section', id: 'Bidang Operasi' } },
  DOCUMENTATION:  { signer: 'DOCUMENTATION_UNIT_LEADER',  label: { en: 'Documentation Unit', id: 'Unit Dokumentasi' } },
  DEMOBILIZATION: { signer: 'DEMOBILIZATION_UNIT_LEADER', label: { en: 'Demobilization Unit', id: 'Unit Demobilisasi' } },
};
