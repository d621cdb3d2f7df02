import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import type { InputProps } from './field';
import { useCaption } from './leaf-inputs';

const REGION = graphql('query RegionName($code: String!) { region(code: $code) { name } }');

const SEARCH = graphql(`
  query RegionSearch($name: String, $within: String, $inside: Boolean!, $outside: Boolean!) {
    inside: regions(filter: { name: $name, within: $within }, first: 20) @include(if: $inside) {
      nodes {
        code
        name
        level
      }
    }
    outside: regions(filter: { name: $name }, first: 20) @include(if: $outside) {
      nodes {
        code
        name
        level
      }
    }
  }
`);

/** A province's or a regency's name says what it is. A district and a village often share theirs. */
const LEVELS: Partial<Record<Named<'RegionLevel'>, Label>> = {
  DISTRICT: { en: 'district', id: 'kecamatan' },
  VILLAGE: { en: 'village', id: 'desa/kelurahan' },
};
const BY_NAME = { en: 'Type its name', id: 'Ketik namanya' };
const NONE = {
  en: 'No region has that name. Outside Indonesia, type a code such as US.CA.',
  id: 'Tidak ada wilayah dengan nama itu. Di luar Indonesia, ketik kode seperti US.CA.',
};
const UNSEARCHED = {
  en: 'The search failed. You can type a code such as ID.34.04.',
  id: 'Pencarian gagal. Anda dapat mengetik kode seperti ID.34.04.',
};

const isCode = (text: string): boolean => /^[A-Z]{2}(\.[A-Z0-9]+)*$/.test(text);
const regencyOf = (code: string | null | undefined): string | null => /^ID\.\d+\.\d+/.exec(code ?? '')?.[0] ?? null;

/** The name of an Indonesian region. Any other code, and any place that is no code, stays as it is. */
export function useRegionName(code: string): string {
  return useGraph(REGION, { code }, { enabled: /^ID(\.\d+)*$/.test(code), fixed: true }).data?.region?.name ?? code;
}

export function RegionName({ code }: { code: string }): ReactNode {
  return useRegionName(code);
}

interface Props extends InputProps {
  /** A region whose regency's districts and villages are offered first. Without it, those of the one chosen. */
  readonly near?: string | null;
  /** Whether any place may be typed, and is then given as typed. */
  readonly anyPlace?: boolean;
}

/** Finds a region by its name, and gives its code. */
export function RegionInput({ field, value, onChange, near, anyPlace = false }: Props): ReactNode {
  const { say } = useLanguage();
  const chosen = typeof value === 'string' && value ? value : null;
  const chosenName = useRegionName(chosen ?? '');
  const [search, setSearch] = useState('');
  const typed = search === chosenName ? '' : search.trim();
  const [name] = useDebouncedValue(typed, 200);
  const within = regencyOf(near) ?? regencyOf(chosen);
  const { data, error } = useGraph(
    SEARCH,
    { name: name || null, within, inside: within !== null, outside: name !== '' || within === null },
    { fixed: true },
  );

  const options = new Map<string, string>();
  for (const region of name === typed ? [...(data?.inside?.nodes ?? []), ...(data?.outside?.nodes ?? [])] : []) {
    const level = LEVELS[region.level];
    options.set(region.code, level ? `${region.name} (${say(level)}, ${region.code})` : region.name);
  }
  if (typed && (anyPlace || isCode(typed))) options.set(typed, typed);
  if (chosen) options.set(chosen, chosenName);

  return (
    <Select
      {...useCaption(field)}
      searchable
      clearable
      allowDeselect={false}
      placeholder={say(BY_NAME)}
      nothingFoundMessage={say(error ? UNSEARCHED : data && name === typed ? NONE : WORDS.loading)}
      data={[...options].map(([code, label]) => ({ value: code, label }))}
      filter={({ options: all }) => all}
      value={chosen}
      onChange={onChange}
      searchValue={search}
      onSearchChange={setSearch}
      onBlur={() => anyPlace && typed && onChange(typed)}
    />
  );
}
