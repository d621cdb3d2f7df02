/** The short words in which a report is told as text. The Indonesian is model-translated. */
import type { Audience } from '../../core/auth/audience';
import type { Label } from '../../core/language';

// prettier-ignore
export const WORDS = {
  unknown: { en: 'UNKNOWN', id: 'TIDAK DIKETAHUI' },
  withheld: { en: 'WITHHELD', id: 'DIBATASI' },
  none: { en: 'none recorded', id: 'tidak ada yang tercatat' },
  about: { en: 'about', id: 'sekitar' },
  requested: { en: 'requested', id: 'sudah diminta' },
  people: { en: 'people', id: 'orang' },
  contained: { en: 'contained', id: 'teratasi' },
  completed: { en: 'completed', id: 'selesai' },
  asOf: { en: 'AS OF', id: 'PER' },
  source: { en: 'SOURCE', id: 'SUMBER' },
  initial: { en: 'INITIAL', id: 'AWAL' },
  update: { en: 'UPDATE', id: 'LANJUTAN' },
  final: { en: 'FINAL', id: 'AKHIR' },
  corrects: { en: 'CORRECTION OF NO', id: 'KOREKSI ATAS NO' },
  correctedBy: { en: 'CORRECTED BY REPORT NO', id: 'DIKOREKSI OLEH LAPORAN NO' },
  exercise: { en: 'EXERCISE - NOT A REAL INCIDENT', id: 'LATIHAN - BUKAN KEJADIAN NYATA' },
  DRAFT: { en: 'DRAFT - NOT APPROVED', id: 'DRAF - BELUM DISETUJUI' },
  LIVE: { en: 'LIVE SNAPSHOT - NOT APPROVED', id: 'STATUS SEMENTARA - BELUM DISETUJUI' },
  withheldBlocks: { en: 'WITHHELD: BLOCKS', id: 'DIBATASI: BLOK' },
  cut: { en: '[CUT]', id: '[DIPOTONG]' },
  cutBlocks: { en: 'CUT FOR LENGTH: BLOCKS', id: 'DIPOTONG AGAR SINGKAT: BLOK' },
  end: { en: 'END', id: 'SELESAI' },
} as const satisfies Record<string, Label>;

// prettier-ignore
export const CONDITIONS = {
  DEAD: { en: 'dead', id: 'meninggal' },
  INJURED: { en: 'injured or ill', id: 'luka/sakit' },
  TRAPPED: { en: 'trapped', id: 'terjebak' },
  MISSING: { en: 'missing', id: 'hilang' },
  EVACUATED: { en: 'evacuated', id: 'dievakuasi' },
  SHELTERING_IN_PLACE: { en: 'sheltering in place', id: 'berlindung di tempat' },
  IN_TEMPORARY_SHELTER: { en: 'in shelters', id: 'di penampungan' },
  IMMUNIZED: { en: 'immunized', id: 'diimunisasi' },
  NEEDING_IMMUNIZATION: { en: 'needing immunization', id: 'perlu imunisasi' },
  QUARANTINED: { en: 'quarantined', id: 'dikarantina' },
} as const;

export const POPULATION = {
  affected: { en: 'people affected', id: 'jiwa terdampak' },
  affectedHouseholds: { en: 'households affected', id: 'KK terdampak' },
  displacedHouseholds: { en: 'households evacuated', id: 'KK mengungsi' },
} as const;

export const GROUPED = { ...CONDITIONS, AFFECTED: { en: 'affected', id: 'terdampak' } } as const;

export const GROUPS = {
  MALE: { en: 'male', id: 'laki-laki' },
  FEMALE: { en: 'female', id: 'perempuan' },
  CHILD: { en: 'children', id: 'anak' },
  ADULT: { en: 'adults', id: 'dewasa' },
  ELDERLY: { en: 'elderly', id: 'lansia' },
} as const;

/** Marks a copy with whom it is for. */
export const COPIES: Readonly<Record<Audience, Label>> = {
  COMMAND: { en: 'COPY FOR COMMAND ONLY', id: 'SALINAN KHUSUS KOMANDO' },
  PARTNER: { en: 'COPY FOR PARTNERS', id: 'SALINAN UNTUK MITRA' },
  COORDINATION: { en: 'COPY FOR COORDINATION CENTERS', id: 'SALINAN UNTUK PUSDALOPS' },
  PUBLIC: { en: 'COPY FOR THE PUBLIC', id: 'SALINAN UNTUK PUBLIK' },
};

export const STRUCTURES = {
  RESIDENCE: { en: 'homes', id: 'rumah' },
  COMMERCIAL: { en: 'businesses', id: 'tempat usaha' },
  PUBLIC_FACILITY: { en: 'public facilities', id: 'fasilitas umum' },
  MINOR: { en: 'minor structures', id: 'bangunan kecil' },
  OTHER: { en: 'other structures', id: 'bangunan lain' },
} as const;

export const DAMAGE = {
  THREATENED: { en: 'threatened', id: 'terancam' },
  FLOODED: { en: 'flooded', id: 'terendam' },
  DAMAGED: { en: 'damaged', id: 'rusak' },
  LIGHTLY_DAMAGED: { en: 'lightly damaged', id: 'rusak ringan' },
  MODERATELY_DAMAGED: { en: 'moderately damaged', id: 'rusak sedang' },
  HEAVILY_DAMAGED: { en: 'heavily damaged', id: 'rusak berat' },
  DESTROYED: { en: 'destroyed', id: 'hancur' },
} as const;

export const HORIZONS = {
  WITHIN_12_HOURS: { en: 'within 12 h', id: 'dalam 12 jam' },
  WITHIN_24_HOURS: { en: 'within 24 h', id: 'dalam 24 jam' },
  WITHIN_48_HOURS: { en: 'within 48 h', id: 'dalam 48 jam' },
  WITHIN_72_HOURS: { en: 'within 72 h', id: 'dalam 72 jam' },
  LATER: { en: 'after 72 h', id: 'setelah 72 jam' },
} as const;

export const FORMATIONS = {
  STRIKE_TEAM: { en: 'strike team', id: 'tim serbu' },
  TASK_FORCE: { en: 'task force', id: 'satuan tugas' },
} as const;

export const URGENT: Label = { en: 'URGENT', id: 'MENDESAK' };

export const MEASURES = {
  NO_LIKELY_THREAT: { en: 'no likely threat', id: 'kemungkinan tidak ada ancaman' },
  POTENTIAL_FUTURE_THREAT: { en: 'threat possible later', id: 'ada potensi ancaman' },
  MASS_NOTIFICATION_IN_PROGRESS: { en: 'mass notification under way', id: 'pemberitahuan massal berlangsung' },
  MASS_NOTIFICATION_COMPLETED: { en: 'mass notification complete', id: 'pemberitahuan massal selesai' },
  NO_EVACUATION_IMMINENT: { en: 'no evacuation imminent', id: 'belum akan ada evakuasi' },
  PLANNING_EVACUATION: { en: 'planning evacuation', id: 'evakuasi direncanakan' },
  PLANNING_SHELTER_IN_PLACE: { en: 'planning to shelter in place', id: 'berlindung di tempat direncanakan' },
  EVACUATION_IN_PROGRESS: { en: 'evacuation under way', id: 'evakuasi berlangsung' },
  SHELTER_IN_PLACE_IN_PROGRESS: { en: 'sheltering in place', id: 'warga berlindung di tempat' },
  REPOPULATION_IN_PROGRESS: { en: 'people returning', id: 'warga mulai kembali' },
  MASS_IMMUNIZATION_IN_PROGRESS: { en: 'mass immunization under way', id: 'imunisasi massal berlangsung' },
  MASS_IMMUNIZATION_COMPLETED: { en: 'mass immunization complete', id: 'imunisasi massal selesai' },
  QUARANTINE_IN_PROGRESS: { en: 'quarantine in force', id: 'karantina berlaku' },
  AREA_RESTRICTION_IN_EFFECT: { en: 'area restricted', id: 'akses wilayah dibatasi' },
} as const;
