import { oneOf } from '../../core/values/labels';
import { money } from '../../core/values/measures';
import { countFrom, instant, line, text } from '../../core/values/primitives';
import { position } from '../../domain/vocabulary/chain-of-command';
import { compiled, form, identifying } from '../../records/form';
import { incidentName } from '../blocks';

export const mishapKind = oneOf('MishapKind', 'What came of a mishap.', {
  INJURY: { en: 'Injury', id: 'Cedera' },
  ILLNESS: { en: 'Illness', id: 'Sakit' },
  DEATH: { en: 'Death', id: 'Meninggal dunia' },
  PROPERTY_DAMAGE: { en: 'Property damage', id: 'Kerusakan properti' },
  NEAR_MISS: { en: 'Near miss with high potential', id: 'Nyaris celaka berpotensi tinggi' },
});

export const sex = oneOf('Sex', 'Of someone who was hurt.', {
  MALE: { en: 'Male', id: 'Laki-laki' },
  FEMALE: { en: 'Female', id: 'Perempuan' },
});

export const age = countFrom(0, 130);

// prettier-ignore
export const ics237 = form(
  {
    ics: '237',
    title: { en: 'Incident Mishap Reporting Record', id: 'Catatan Pelaporan Kecelakaan Insiden' },
    marking: { en: 'For official use only', id: 'Hanya untuk keperluan dinas' },
    preparedBy: null,
    // Narrower still: only the safety chain and its reporter can find the record that it shows.
    audience: 'COMMAND',
  },
  {
    incidentName,
    occurredAt: compiled(2, instant, { en: 'Date/time of mishap', id: 'Tanggal/jam kejadian' }),
    unit: compiled(3, line, { en: 'Agency or unit', id: 'Instansi atau unit' }),
    unitCode: compiled(4, line, { en: 'Unit code', id: 'Kode unit' }),
    injuredName: compiled(5, line, { en: 'Name of injured', id: 'Nama korban' }),
    injuredAge: compiled(6, age, { en: 'Age', id: 'Usia' }),
    injuredSex: compiled(7, sex, { en: 'Sex', id: 'Jenis kelamin' }),
    injuredRank: compiled(8, line, { en: 'Rank or grade', id: 'Pangkat atau golongan' }),
    narrative: compiled(9, text, { en: 'Narrative of mishap', id: 'Uraian kejadian' }),
    kind: compiled(9, mishapKind, { en: 'Kind of mishap', id: 'Jenis kejadian' }),
    injury: compiled(10, text, { en: 'Body part injured, nature of injury', id: 'Bagian tubuh yang cedera, jenis cedera' }),
    damage: compiled(11, text, { en: 'Damaged property', id: 'Properti yang rusak' }),
    estimatedCost: compiled(11, money, { en: 'Estimated cost', id: 'Perkiraan biaya' }),
    reportedAt: compiled(12, instant, { en: 'Signed by the reporter at', id: 'Ditandatangani pelapor pada' }),
    reporterName: compiled(13, line, { en: 'Name of reporter', id: 'Nama pelapor' }),
    reporterRank: compiled(14, line, { en: 'Reporter’s rank or grade', id: 'Pangkat atau golongan pelapor' }),
    reporterPosition: compiled(15, position, { en: 'ICS position', id: 'Posisi ICS' }),
    reporterEmail: compiled(16, line, { en: 'E-mail', id: 'Surel' }),
    number: identifying(17, line, { en: 'Report number', id: 'Nomor laporan' }),
  },
);
