import { Button, Checkbox, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useSession } from '../hub/session';
import { CAUSES } from '../language/hazards';
import { useLanguage, type Label } from '../language/language';
import { depthOf, isNarrowed, isReversed, regionAt, WHOLE, type Narrow, type View } from './view';

const REGIONS = graphql(`
  query BoardRegions($filter: RegionFilter) {
    regions(filter: $filter, first: 100) {
      nodes {
        code
        name
      }
    }
  }
`);

const FILTERS = { en: 'Filters', id: 'Saringan' };
const SEARCH = { en: 'Name or number', id: 'Nama atau nomor' };
const UNACKNOWLEDGED = { en: 'Unacknowledged', id: 'Belum dikonfirmasi' };
const CLEAR = { en: 'Clear filters', id: 'Hapus saringan' };
const REVERSED = {
  en: 'The dates are the wrong way round. This shows the days between them.',
  id: 'Urutan tanggal terbalik. Yang ditampilkan adalah hari-hari di antaranya.',
};
const DATES = [
  ['from', { en: 'Began from', id: 'Terjadi sejak' }],
  ['to', { en: 'Began until', id: 'Terjadi hingga' }],
] as const;

// prettier-ignore
const LEVELS = [
  { level: 'PROVINCE', label: { en: 'Province', id: 'Provinsi' }, all: { en: 'All regions', id: 'Semua wilayah' } },
  { level: 'REGENCY', label: { en: 'Regency or city', id: 'Kabupaten/kota' }, all: { en: 'The whole province', id: 'Seluruh provinsi' } },
  { level: 'DISTRICT', label: { en: 'District', id: 'Kecamatan' }, all: { en: 'All districts', id: 'Semua kecamatan' } },
] as const;

// prettier-ignore
const CHOICES: readonly { name: keyof View; label: Label; options: Record<string, Label> }[] = [
  { name: 'hazard', label: { en: 'Hazard', id: 'Jenis bencana' }, options: { '': { en: 'All hazards', id: 'Semua bencana' }, ...CAUSES } },
  {
    name: 'state', label: { en: 'Open or closed', id: 'Aktif atau ditutup' },
    options: { '': { en: 'Open', id: 'Aktif' }, closed: { en: 'Closed', id: 'Ditutup' }, all: { en: 'Open and closed', id: 'Aktif dan ditutup' } },
  },
  {
    name: 'kind', label: { en: 'Real or exercise', id: 'Nyata atau latihan' },
    options: { '': { en: 'With exercises', id: 'Dengan latihan' }, real: { en: 'No exercises', id: 'Tanpa latihan' }, exercise: { en: 'Only exercises', id: 'Hanya latihan' } },
  },
];

interface RegionProps {
  readonly of: (typeof LEVELS)[number];
  readonly within: string;
  readonly value: string;
  readonly onChange: (code: string) => void;
}

function RegionSelect({ of: { level, label, all }, within, value, onChange }: RegionProps): ReactNode {
  const { say } = useLanguage();
  const filter = { within: within || null, level };
  const regions = useGraph(REGIONS, { filter }, { fixed: true }).data?.regions.nodes ?? [];
  const options = [
    { value: within, label: say(all) },
    ...regions.map(({ code, name }) => ({ value: code, label: name })).sort((a, b) => a.label.localeCompare(b.label)),
  ];
  // The address may name any region, such as US.CA.
  if (!options.some((option) => option.value === value)) options.push({ value, label: value });
  return (
    <NativeSelect
      size="xs"
      aria-label={say(label)}
      data={options}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

export function Filters({ view, narrow }: { view: View; narrow: Narrow }): ReactNode {
  const { say } = useLanguage();
  const { viewer } = useSession();
  const { region } = view;
  const levels = LEVELS.slice(0, region.startsWith('ID.') ? depthOf(region) + 1 : 1);
  return (
    <div className="board-filters" role="search" aria-label={say(FILTERS)}>
      <TextInput
        size="xs"
        type="search"
        aria-label={say(SEARCH)}
        placeholder={say(SEARCH)}
        leftSection={<IconSearch size={14} aria-hidden />}
        value={view.search}
        onChange={({ target }) => narrow({ search: target.value })}
      />
      {levels.map((level, depth) => (
        <RegionSelect
          key={level.level}
          of={level}
          within={depth === 0 ? '' : regionAt(region, depth)}
          value={depth === levels.length - 1 ? region : regionAt(region, depth + 1)}
          onChange={(code) => narrow({ region: code })}
        />
      ))}
      {CHOICES.map(({ name, label, options }) => (
        <NativeSelect
          key={name}
          size="xs"
          aria-label={say(label)}
          data={Object.entries(options).map(([value, words]) => ({ value, label: say(words) }))}
          value={view[name]}
          onChange={({ target }) => narrow({ [name]: target.value })}
        />
      ))}
      <div className="board-dates">
        {DATES.map(([name, label]) => (
          <TextInput
            key={name}
            className="board-date"
            size="xs"
            type="date"
            label={say(label)}
            value={view[name]}
            // Most of what began in a range has closed since. The choice beside it shows the change, and can undo it.
            onChange={({ target }) =>
              narrow({ [name]: target.value, ...(!view.from && !view.to && !view.state && { state: 'all' }) })
            }
          />
        ))}
      </div>
      {isReversed(view) && (
        <Text size="xs" fw={600} role="alert" className="board-dates">
          {say(REVERSED)}
        </Text>
      )}
      {viewer && !viewer.hubAdministrator && (
        <Checkbox
          size="xs"
          label={say(UNACKNOWLEDGED)}
          checked={view.unacknowledged !== ''}
          onChange={({ target }) => narrow({ unacknowledged: target.checked ? 'yes' : '' })}
        />
      )}
      {isNarrowed(view) && (
        <Button variant="default" onClick={() => narrow(WHOLE)}>
          {say(CLEAR)}
        </Button>
      )}
    </div>
  );
}
