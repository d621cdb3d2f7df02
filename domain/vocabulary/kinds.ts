import { folded } from '../../core/text';
import type { ResourceCategory } from './resources';

/**
 * Kinds of resource that agencies name in two languages: English first, then Indonesian and other usual names. The
 * pairing is model-translated. A kind that is not here is matched by its spelling alone.
 */
// prettier-ignore
const KINDS: Readonly<Record<ResourceCategory, readonly (readonly [string, ...string[]])[]>> = {
  OVERHEAD: [
    ['doctor', 'dokter'], ['nurse', 'perawat'], ['paramedic', 'paramedis', 'paramedik'], ['midwife', 'bidan'],
    ['firefighter', 'petugas pemadam', 'petugas damkar', 'fireman'], ['diver', 'penyelam'], ['pilot', 'penerbang'],
    ['driver', 'sopir', 'supir', 'pengemudi'], ['volunteer', 'relawan'], ['radio operator', 'operator radio'],
  ],
  CREW: [
    ['fire crew', 'regu pemadam', 'regu damkar'], ['rescue team', 'tim sar', 'regu penyelamat', 'search and rescue team'],
    ['medical team', 'tim medis', 'tim kesehatan'], ['rapid response team', 'tim reaksi cepat', 'trc'],
    ['hazmat team', 'tim b3'], ['field kitchen', 'dapur umum'],
  ],
  ENGINE: [
    ['fire engine', 'mobil pemadam', 'mobil pemadam kebakaran', 'mobil damkar', 'fire truck'],
    ['foam tender', 'mobil busa', 'mobil pemadam busa'], ['ladder truck', 'mobil tangga'],
  ],
  VEHICLE: [
    ['ambulance', 'ambulans', 'mobil ambulans'], ['water tanker', 'truk tangki air', 'mobil tangki air', 'water tender'],
    ['truck', 'truk'], ['dump truck', 'truk jungkit'], ['pickup', 'pikap', 'mobil bak terbuka'], ['bus', 'bis'],
    ['motorcycle', 'sepeda motor'], ['command vehicle', 'mobil komando'], ['hearse', 'mobil jenazah'],
  ],
  VESSEL: [['rubber boat', 'perahu karet', 'inflatable boat'], ['speedboat', 'perahu cepat'], ['boat', 'perahu'], ['tugboat', 'kapal tunda'], ['ship', 'kapal']],
  HELICOPTER: [['helicopter', 'helikopter'], ['air ambulance', 'ambulans udara']],
  FIXED_WING: [['cargo plane', 'pesawat angkut', 'pesawat kargo'], ['air tanker', 'pesawat pengebom air']],
  EQUIPMENT: [
    ['excavator', 'ekskavator'], ['bulldozer', 'buldoser', 'dozer'], ['crane', 'derek'], ['generator', 'genset'],
    ['water pump', 'pompa air'], ['fire pump', 'pompa pemadam'], ['foam cannon', 'meriam busa'], ['chainsaw', 'gergaji mesin', 'senso'],
    ['water purifier', 'penjernih air'], ['satellite phone', 'telepon satelit'], ['handheld radio', 'radio genggam', 'ht'],
    ['light tower', 'lampu menara'], ['drone', 'pesawat nirawak'], ['oil boom', 'pembatas minyak'], ['stretcher', 'tandu'],
  ],
  SUPPLY: [
    ['tent', 'tenda'], ['tarpaulin', 'terpal'], ['blanket', 'selimut'], ['sleeping mat', 'matras'], ['cot', 'velbed'],
    ['sandbag', 'karung pasir'], ['life jacket', 'jaket pelampung', 'pelampung'], ['drinking water', 'air minum'], ['rice', 'beras'],
    ['ready meal', 'makanan siap saji'], ['hygiene kit', 'paket kebersihan'], ['mask', 'masker'], ['medicine', 'obat', 'obat-obatan'],
    ['body bag', 'kantong jenazah'], ['fuel', 'bahan bakar', 'bbm'], ['foam concentrate', 'konsentrat busa'],
  ],
};

const BY_NAME = new Map(
  Object.entries(KINDS).flatMap(([category, kinds]) =>
    kinds.flatMap((names) => names.map((name) => [name, { names, category: category as ResourceCategory }] as const)),
  ),
);

/** Every name of this kind, folded, the English one first. */
export function namesOfKind(kind: string): readonly [string, ...string[]] {
  return BY_NAME.get(folded(kind))?.names ?? [folded(kind)];
}

/** Every name of the kinds that have these words in any of their names. */
export function kindsMentioning(words: string): string[] {
  const part = folded(words);
  return [...BY_NAME].flatMap(([name, { names }]) => (names.some((each) => each.includes(part)) ? [name] : []));
}

export function usualCategoryOf(kind: string): ResourceCategory | undefined {
  return BY_NAME.get(folded(kind))?.category;
}
