import { Anchor, Button, Group as Line, Text } from '@mantine/core';
import { IconArrowUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useLanguage } from '../../language/language';
import { isWithheld, measuresOf, type Group } from '../sums';
import { depthOf, regionAt, type PaneProps } from '../view';
import { Grouped } from './grouped';
import { GroupTable } from './table';

// prettier-ignore
const LEVELS = {
  REGENCY: { heading: { en: 'Regency or city', id: 'Kabupaten/kota' }, rest: { en: 'regency not given', id: 'kabupaten tidak disebut' } },
  DISTRICT: { heading: { en: 'District', id: 'Kecamatan' }, rest: { en: 'district not given', id: 'kecamatan tidak disebut' } },
  VILLAGE: { heading: { en: 'Village', id: 'Desa/kelurahan' }, rest: { en: 'village not given', id: 'desa tidak disebut' } },
} as const;

const UP = { en: 'Up a level', id: 'Naik satu tingkat' };
const NOWHERE = { en: 'No region', id: 'Tanpa wilayah' };
const NO_AREA = { en: 'Area not given', id: 'Wilayah tidak disebut' };
const ACROSS_PROVINCES = { en: 'in more than one province', id: 'di lebih dari satu provinsi' };
const UNDIVIDED = {
  en: 'A count that is lower than its areas add up to is not split among them, and stays under “not given”. Its report has the areas.',
  id: 'Angka yang lebih kecil daripada jumlah wilayahnya tidak dibagi, dan tetap di baris “tidak disebut”. Rincian wilayah ada di laporannya.',
};

/** An incident's personnel and costs are never told by area. They would leave an empty row under every table. */
function withoutEmptyRests(groups: readonly Group[]): readonly Group[] {
  const measures = measuresOf(groups);
  const saysAnything = ({ totals }: Group): boolean =>
    measures.map(({ read }) => read(totals)).some((sum) => sum.total !== null || isWithheld(sum));
  const isExplained = ({ within }: Group): boolean => groups.some(({ region }) => region?.startsWith(`${within}.`));
  return groups.filter((group) => group.region ?? (saysAnything(group) || !isExplained(group)));
}

/** Regencies; the districts of one; or the villages of one of those. Choosing a row narrows the whole board to it. */
export default function Regions({ selection, narrow }: PaneProps): ReactNode {
  const { say } = useLanguage();
  const code = selection.filter.region ?? '';
  const depth = depthOf(code);
  const level = depth < 2 ? 'REGENCY' : depth === 2 ? 'DISTRICT' : 'VILLAGE';

  function nameOf({ region, within, name }: Group): ReactNode {
    if (!region && within === 'ID') {
      return (
        <>
          {say(NO_AREA)}
          <small>{say(ACROSS_PROVINCES)}</small>
        </>
      );
    }
    if (!region) {
      return (
        <>
          {name ?? within ?? say(NOWHERE)}
          {name && <small>{say(LEVELS[level].rest)}</small>}
        </>
      );
    }
    return level === 'VILLAGE' ? (
      (name ?? region)
    ) : (
      <Anchor component="button" inherit ta="start" onClick={() => narrow({ region })}>
        {name ?? region}
      </Anchor>
    );
  }

  return (
    <>
      {level !== 'REGENCY' && (
        <Line>
          <Button
            variant="default"
            size="compact-sm"
            leftSection={<IconArrowUp size={14} aria-hidden />}
            onClick={() => narrow({ region: regionAt(code, depth - 1) })}
          >
            {say(UP)}
          </Button>
        </Line>
      )}
      <Grouped by={level} selection={selection}>
        {(all) => {
          const groups = withoutEmptyRests(all);
          return (
            <>
              <GroupTable heading={LEVELS[level].heading} groups={groups} nameOf={nameOf} />
              {groups.some(({ region }) => !region) && (
                <Text size="xs" c="dimmed">
                  {say(UNDIVIDED)}
                </Text>
              )}
            </>
          );
        }}
      </Grouped>
    </>
  );
}
