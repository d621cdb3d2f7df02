import type { ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useLanguage, type Label } from '../language/language';
import type { InputProps } from './field';
import { useCaption } from './leaf-inputs';
import { Picker } from './picker';
import { isSameName, useSearch, type Choice } from './search';

const REGION = graphql('query RegionName($code: String!) { region(code: $code) { name } }');

const SEARCH = graphql(`
  query RegionSearch($name: String, $within: String, $inside: Boolean!, $outside: Boolean!) {
    inside: regions(filter: { name: $name, within: $within }, first: 20) @include(if: $inside) {
      nodes {
        code
        name
        level
        parentName
      }
      pageInfo {
        hasNextPage
      }
    }
    outside: regions(filter: { name: $name }, first: 20) @include(if: $outside) {
      nodes {
        code
        name
        level
        parentName
      }
      pageInfo {
        hasNextPage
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
  en: 'No region has that name. For a district or a village, choose its regency first, then search again. Outside Indonesia, type a code such as US.CA.',
  id: 'Tidak ada wilayah dengan nama itu. Untuk kecamatan atau desa, pilih dulu kabupaten/kotanya, lalu cari lagi. Di luar Indonesia, ketik kode seperti US.CA.',
};
const UNSEARCHED = {
  en: 'The search failed. Press Enter to try again, or type a code such as ID.34.04.',
  id: 'Pencarian gagal. Tekan Enter untuk mengulang, atau ketik kode seperti ID.34.04.',
};

/** Only a regency's name holds its title. The others are left off the search, and narrow what it finds. */
const TITLES: readonly (readonly [RegExp, Named<'RegionLevel'>])[] = [
  [/^(provinsi|propinsi|prov)\b\.?\s*(?=\S)/i, 'PROVINCE'],
  [/^(kecamatan|kec)\b\.?\s*(?=\S)/i, 'DISTRICT'],
  [/^(kelurahan|kel|desa)\b\.?\s*(?=\S)/i, 'VILLAGE'],
];

function searchFor(text: string): { name: string; level?: Named<'RegionLevel'> } {
  const [title, level] = TITLES.find(([each]) => each.test(text)) ?? [];
  return { name: title ? text.replace(title, '') : text.replace(/^kab\b\.?/i, 'Kabupaten '), level };
}

/** Two small letters are the start of a name, and not a country. Indonesia's own lists write 34.02, with no country. */
function codeIn(text: string): string | null {
  if (/^\d{2}(\.\d{2}){1,2}$|^(\d{2}\.){3}\d{4}$/.test(text)) return `ID.${text}`;
  return /^[A-Z]{2}$/.test(text) || /^[a-z]{2}(\.\d+)+$|^[A-Z]{2}(\.[A-Z\d]+)+$/.test(text) ? text.toUpperCase() : null;
}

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
  /** About the chosen region. It goes under the box, until something else is typed. */
  readonly note?: ReactNode;
}

/** Finds a region by its name, and gives its code. */
export function RegionInput({ field, value, onChange, near, anyPlace = false, note }: Props): ReactNode {
  const { say } = useLanguage();
  const chosen = typeof value === 'string' && value ? value : null;
  const chosenName = useRegionName(chosen ?? '');
  const search = useSearch();
  const { name, level } = searchFor(search.text ?? '');
  const within = regencyOf(near) ?? regencyOf(chosen);
  const reading = useGraph(
    SEARCH,
    { name: name || null, within, inside: within !== null, outside: name !== '' || within === null },
    { fixed: true },
  );

  const found = [...(reading.data?.inside?.nodes ?? []), ...(reading.data?.outside?.nodes ?? [])]
    .filter((region) => region.level === (level ?? region.level))
    .map((region): Choice => {
      const title = LEVELS[region.level];
      const label = title ? `${region.name} (${say(title)}, ${region.parentName ?? region.code})` : region.name;
      // A bare "Sleman" names the regency as exactly as it does the district.
      const exact = [region.name, region.name.replace(/^(Kabupaten|Kota) /, '')].some((each) => isSameName(each, name));
      return { value: region.code, label, names: exact ? [search.text ?? ''] : [] };
    });
  const typed = search.typed?.trim() ?? '';
  const asTyped = codeIn(typed) ?? (anyPlace ? typed : '');

  return (
    <>
      <Picker
        {...useCaption(field)}
        {...{ search, reading, found }}
        more={[reading.data?.inside, reading.data?.outside].some((page) => page?.pageInfo.hasNextPage)}
        placeholder={say(BY_NAME)}
        nothing={NONE}
        failed={UNSEARCHED}
        asTyped={asTyped ? { value: asTyped, label: asTyped } : null}
        chosen={chosen === null ? null : { value: chosen, label: chosenName }}
        onChoose={(choice) => onChange(choice?.value ?? null)}
      />
      {search.typed === null && note}
    </>
  );
}
