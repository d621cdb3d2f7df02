/** An agency's own list of its resources, with English or Indonesian headings. */
import { groupBy } from '../../core/collections';
import { folded } from '../../core/text';
import { REGION_CODE } from '../../domain/regions/codes';
import { findProvince, searchRegions } from '../../domain/regions/indonesia';
import { usualCategoryOf } from '../../domain/vocabulary/kinds';
import type { ResourceCategory } from '../../domain/vocabulary/resources';
import { among, count, known, measure, name, required } from '../tables/columns';
import { BadFile, type Problem } from '../tables/problems';
import { readRows, type RowOf } from '../tables/rows';
import { placesOf, type Layout, type Table } from '../tables/table';
import { identityOf, type ResourceRecord } from './record';

// prettier-ignore
const category = among<ResourceCategory>({
  overhead: 'OVERHEAD', personnel: 'OVERHEAD', personel: 'OVERHEAD', personil: 'OVERHEAD', sdm: 'OVERHEAD',
  crew: 'CREW', team: 'CREW', regu: 'CREW', tim: 'CREW',
  engine: 'ENGINE', 'fire engine': 'ENGINE', 'mobil pemadam': 'ENGINE', damkar: 'ENGINE',
  vehicle: 'VEHICLE', kendaraan: 'VEHICLE',
  vessel: 'VESSEL', boat: 'VESSEL', kapal: 'VESSEL', perahu: 'VESSEL',
  helicopter: 'HELICOPTER', helikopter: 'HELICOPTER',
  'fixed wing': 'FIXED_WING', pesawat: 'FIXED_WING', 'pesawat terbang': 'FIXED_WING',
  equipment: 'EQUIPMENT', peralatan: 'EQUIPMENT', alat: 'EQUIPMENT', 'alat berat': 'EQUIPMENT',
  supply: 'SUPPLY', supplies: 'SUPPLY', logistik: 'SUPPLY', perbekalan: 'SUPPLY',
});

const yesOrNo = among({
  yes: true,
  y: true,
  true: true,
  1: true,
  ya: true,
  benar: true,
  no: false,
  n: false,
  false: false,
  0: false,
  tidak: false,
  salah: false,
});

/** A code, a province, or a regency or city. "Bogor" alone could be either, so it is not guessed. */
function regionNamed(text: string): string | undefined {
  if (text.includes('.') && REGION_CODE.test(text.toUpperCase())) return text.toUpperCase();
  const wanted = folded(text).replace(/^kab\.? /, 'kabupaten ');
  const [regency, another] = searchRegions({ text: wanted, level: 'REGENCY' }).filter((each) =>
    [wanted, `kabupaten ${wanted}`, `kota ${wanted}`].includes(folded(each.name)),
  );
  return findProvince(text)?.code ?? (another ? undefined : regency?.code);
}

const COLUMNS = {
  name: required(name(['Name', 'Nama', 'Resource', 'Resource Name', 'Nama Sumber Daya', 'Nama Barang'])),
  kind: required(name(['Kind', 'Jenis'])),
  reference: name(['Reference', 'Code', 'Kode', 'Asset Number', 'Nomor Inventaris', 'No. Inventaris', 'Kode Barang']),
  category: known(['Category', 'Kategori'], 'a category, such as vehicle (kendaraan) or supply (logistik)', category),
  type: name(['Type', 'Tipe']),
  quantity: count(['Quantity', 'Qty', 'Jumlah', 'Kuantitas'], /(units?|buah|set)$/i),
  personnel: count(['Personnel', 'Personel', 'Personil', 'Jumlah Personel', 'Awak'], /(people|orang)$/i),
  shared: known(['Shared', 'Offered', 'Dibagikan', 'Ditawarkan'], 'yes (ya) or no (tidak)', yesOrNo),
  region: known(
    ['Region', 'Wilayah', 'Kabupaten / Kota'],
    'a region code such as ID.34.04, or the full name of one province, regency or city',
    regionNamed,
  ),
  latitude: measure(['Latitude', 'Lat', 'Lintang'], { min: -90, max: 90 }),
  longitude: measure(['Longitude', 'Lon', 'Long', 'Bujur'], { min: -180, max: 180 }),
  contactName: name(['Contact', 'Contact Name', 'Kontak', 'Narahubung', 'Penanggung Jawab']),
  phone: name(['Phone', 'Telephone', 'Telepon', 'No. Telepon', 'No. HP', 'HP']),
};

type Row = RowOf<typeof COLUMNS>;

function problemsOf(row: Row, twin: Row | undefined): Problem[] {
  const causes = [
    !(row.category ?? usualCategoryOf(row.kind)) &&
      `The hub does not know what "${row.kind}" is. Give it a category (kategori).`,
    (row.latitude === null) !== (row.longitude === null) && 'It has only one of latitude and longitude.',
    twin &&
      `It is the same resource as row ${twin.row}. Give each its own name or code, or make them one row with a quantity.`,
  ];
  return causes.flatMap((cause) => (cause ? [{ row: row.row, column: null, cause }] : []));
}

function recordOf(row: Row, has: (column: keyof typeof COLUMNS) => boolean): ResourceRecord {
  const { latitude, longitude, contactName, phone } = row;
  return {
    row: row.row,
    name: row.name,
    kind: row.kind,
    category: row.category ?? usualCategoryOf(row.kind) ?? 'EQUIPMENT',
    ...(row.reference !== null && { reference: row.reference }),
    ...(row.quantity !== null && { quantity: row.quantity }),
    ...(row.personnel !== null && { personnel: row.personnel }),
    ...(row.shared !== null && { shared: row.shared }),
    ...(has('type') && { type: row.type }),
    ...(has('region') && { region: row.region }),
    ...(has('latitude') && { point: latitude === null || longitude === null ? null : { latitude, longitude } }),
    ...((has('contactName') || has('phone')) && {
      contact: (contactName ?? phone) ? { name: contactName, phone } : null,
    }),
  };
}

export const RESOURCE_LIST: Layout & { read(table: Table): ResourceRecord[] } = {
  name: 'a resource list',
  columns: COLUMNS,
  dateOrder: 'DAY_FIRST',
  read(table) {
    const rows = readRows(table, COLUMNS);
    const alike = groupBy(rows, identityOf);
    const problems = rows.flatMap((row) =>
      problemsOf(
        row,
        alike.get(identityOf(row))?.find((each) => each.row < row.row),
      ),
    );
    if (problems.length > 0) throw new BadFile(problems);
    return rows.map((row) => recordOf(row, (column) => placesOf(COLUMNS[column].headings, table.header).length > 0));
  },
};
