import type { ReactNode } from 'react';
import { RegionName } from '../../fields/region-input';
import { CATEGORY, KIND, QUANTITY } from '../../fields/resource-fields';
import { HAZARDS } from '../../language/hazards';
import { useLanguage, type Localization } from '../../language/language';
import { CATEGORIES, kindAndType } from '../../language/resources';
import { WORDS } from '../../language/words';
import { Detail } from '../../parts/detail';
import { Listing, type Column } from '../../parts/listing';
import { Fact } from '../../parts/tag';
import { CHANNEL_LABELS, MODES } from '../channel-fields';
import type { AlertRow, ChannelRow, Readable, ReportRow, ResourceRow } from './sending';

export const ROW: Column<{ readonly row: number | null }> = {
  label: { en: 'Row', id: 'Baris' },
  cell: ({ row }) => row,
};

const REGION: Column<{ readonly region?: string | null }> = {
  label: { en: 'Region', id: 'Wilayah' },
  cell: ({ region }) => region && <RegionName code={region} />,
};

function reportColumns({ say, time, number, money }: Localization, source?: ReportRow['source']): Column<ReportRow>[] {
  const figure = (en: string, id: string, of: (row: ReportRow) => ReactNode): Column<ReportRow> => ({
    label: { en, id },
    numeric: true,
    cell: (row) => <Fact value={of(row)} />,
  });
  const people = [
    figure('Dead', 'Meninggal', ({ dead }) => dead),
    figure('Missing', 'Hilang', ({ missing }) => missing),
    figure('Injured', 'Luka', ({ injured }) => injured),
  ];
  const effort = [
    figure('Size', 'Luas', ({ size }) => size && `${number(size.value)} ${size.unit}`),
    figure('Contained (%)', 'Terkendali (%)', ({ percentContained }) => percentContained),
    figure('Personnel', 'Personel', ({ totalPersonnel }) => totalPersonnel),
    figure('Cost', 'Biaya', ({ costToDate: amount, currency }) => amount && money({ amount, currency })),
  ];
  return [
    ROW,
    {
      label: { en: 'Incident', id: 'Insiden' },
      cell: (row) => (
        <>
          {row.incidentName}
          <Detail parts={[row.incidentNumber, say(HAZARDS[row.hazard])]} />
        </>
      ),
    },
    REGION,
    { label: { en: 'As of', id: 'Keadaan per' }, cell: ({ asOf, timeZone }) => time(asOf, timeZone ?? 'UTC') },
    ...(source === 'BNPB' ? people : effort),
  ];
}

const resourceColumns = ({ say, number }: Localization): Column<ResourceRow>[] => [
  ROW,
  {
    label: WORDS.name,
    cell: ({ name, reference }) => (
      <>
        {name}
        <Detail parts={[reference]} />
      </>
    ),
  },
  { label: KIND.label, cell: kindAndType },
  { label: CATEGORY.label, cell: ({ category }) => say(CATEGORIES[category]) },
  REGION,
  {
    label: { en: 'Offered', id: 'Ditawarkan' },
    cell: ({ shared }) => shared != null && say(shared ? WORDS.yes : WORDS.no),
  },
  { label: QUANTITY.label, numeric: true, cell: ({ quantity }) => quantity != null && number(quantity) },
];

const channelColumns = ({ say }: Localization): Column<ChannelRow>[] => [
  ROW,
  ...(['name', 'section', 'rxFrequency', 'rxTone', 'txFrequency', 'txTone'] as const).map((name) => ({
    label: CHANNEL_LABELS[name],
    cell: (row: ChannelRow) => row[name],
  })),
  { label: CHANNEL_LABELS.mode, cell: ({ mode }) => mode && say(MODES[mode]) },
];

const alertColumns = ({ say, time }: Localization): Column<AlertRow>[] => [
  {
    label: { en: 'Warning', id: 'Peringatan' },
    cell: ({ headline, areaDescription }) => (
      <>
        {headline}
        <Detail parts={[areaDescription]} />
      </>
    ),
  },
  { label: { en: 'Hazard', id: 'Jenis bencana' }, cell: ({ hazard }) => say(HAZARDS[hazard]) },
  { label: { en: 'From', id: 'Dari' }, cell: ({ sender }) => sender },
  { label: { en: 'Sent', id: 'Dikirim' }, cell: ({ sentAt }) => time(sentAt) },
];

function listed<R>(rows: readonly R[], columns: Column<R>[]): ReactNode {
  return <Listing rows={rows} keyOf={(row) => rows.indexOf(row)} columns={columns} />;
}

/** A file's first records, as the hub has understood them. */
export function Sample({ preview: { kind, sample } }: { preview: Readable }): ReactNode {
  const speech = useLanguage();
  if (kind === 'REPORTS') return listed(sample, reportColumns(speech, sample[0]?.source));
  if (kind === 'RESOURCES') return listed(sample, resourceColumns(speech));
  if (kind === 'CHANNELS') return listed(sample, channelColumns(speech));
  return listed(sample, alertColumns(speech));
}
