/** The rows of block 32 that are headline news whenever they are above zero. */
export const RESPONDER_CASUALTIES = [
  ['DEAD', { en: 'Responders dead', id: 'Petugas meninggal' }],
  ['MISSING', { en: 'Responders missing', id: 'Petugas hilang' }],
  ['TRAPPED', { en: 'Responders trapped', id: 'Petugas terjebak' }],
  ['INJURED', { en: 'Responders injured', id: 'Petugas cedera/sakit' }],
] as const;
