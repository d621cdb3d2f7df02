import { Divider, Group, Stack, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { RegionInput } from '../fields/region-input';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useViewer } from '../hub/session';
import { useLanguage, type Label } from '../language/language';
import { FORMATIONS, kindAndType } from '../language/resources';
import { Detail } from '../parts/detail';
import { IncidentLink } from '../parts/incident-link';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { Allocate } from './allocate';

const NEEDS = graphql(`
  query RegionNeeds($region: String, $after: String) {
    regionNeeds(filter: { region: $region }, first: 15, after: $after) {
      nodes {
        kind
        type
        formation
        quantity
        needs {
          horizon
          quantity
          requested
          asOf
          incident {
            id
            name
            rank
            audience
            timeZone
          }
        }
        supply {
          available
          holdings {
            available
            agency {
              name
            }
          }
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

type Need = ResultOf<typeof NEEDS>['regionNeeds']['nodes'][number];

const within = (hours: number): Label => ({ en: `within ${hours} hours`, id: `dalam ${hours} jam` });
const HORIZONS: Record<Named<'Horizon'>, Label> = {
  WITHIN_12_HOURS: within(12),
  WITHIN_24_HOURS: within(24),
  WITHIN_48_HOURS: within(48),
  WITHIN_72_HOURS: within(72),
  LATER: { en: 'after 72 hours', id: 'setelah 72 jam' },
};

// prettier-ignore
const SAYS = {
  title: { en: 'Needs and what is free', id: 'Kebutuhan dan ketersediaan' },
  note: { en: 'From each open incident’s latest approved report, the most urgent first. A need stays until the next report, even once it is met.', id: 'Dari laporan terakhir yang disetujui tiap insiden terbuka, yang paling mendesak dahulu. Kebutuhan tetap tampil sampai laporan berikutnya, meski sudah dipenuhi.' },
  none: { en: 'No approved report here lists a critical need.', id: 'Tidak ada laporan yang disetujui di sini yang memuat kebutuhan mendesak.' },
  region: { en: 'Region', id: 'Wilayah' },
  needed: { en: 'needed', id: 'dibutuhkan' },
  free: { en: 'free', id: 'tersedia' },
  short: { en: 'short', id: 'kurang' },
  rank: { en: 'Priority', id: 'Prioritas' },
  requested: { en: 'already requested', id: 'sudah diminta' },
  asOf: { en: 'as of', id: 'per' },
};

function NeedOfKind({ need }: { need: Need }): ReactNode {
  const { say, number, time } = useLanguage();
  const { readOnly } = useViewer();
  const { kind, formation, quantity, needs, supply } = need;
  const free = supply?.available ?? 0;
  return (
    <Stack component="section" aria-label={kindAndType(need)} gap={4}>
      <Divider />
      <Group gap={6}>
        <Title order={3}>{kindAndType(need)}</Title>
        {formation !== 'SINGLE' && <Tag words={FORMATIONS[formation]} />}
        <Tag words={`${number(quantity)} ${say(SAYS.needed)}`} />
        <Tag tone={free >= quantity ? 'good' : 'plain'} words={`${number(free)} ${say(SAYS.free)}`} />
        {free < quantity && <Tag tone="bad" words={`${number(quantity - free)} ${say(SAYS.short)}`} />}
      </Group>
      <Detail
        parts={supply?.holdings?.map(({ agency, available }) => `${agency?.name ?? ''}: ${number(available)}`) ?? []}
      />
      {needs.map(
        ({ incident, ...each }, index) =>
          incident && (
            <Group key={index} gap="xs" wrap="nowrap">
              <div className="grow">
                <Text size="sm" component="div">
                  <IncidentLink id={incident.id} name={incident.name} />: <b>{number(each.quantity)}</b>{' '}
                  {say(HORIZONS[each.horizon])}
                </Text>
                <Detail
                  parts={[
                    incident.rank !== null && `${say(SAYS.rank)} ${incident.rank}`,
                    each.requested && say(SAYS.requested),
                    `${say(SAYS.asOf)} ${time(each.asOf, incident.timeZone)}`,
                  ]}
                />
              </div>
              {!readOnly && free > 0 && incident.audience !== 'PUBLIC' && (
                <Allocate incidentId={incident.id} kind={kind} quantity={Math.min(each.quantity, free)} />
              )}
            </Group>
          ),
      )}
    </Stack>
  );
}

export function Needs(): ReactNode {
  const { say } = useLanguage();
  const { jurisdiction } = useViewer().agency;
  const [region, setRegion] = useState<unknown>(jurisdiction.length === 1 ? jurisdiction[0] : null);
  const pages = usePages(NEEDS, { region: region as string | null }, (result) => result.regionNeeds);
  return (
    <Panel title={say(SAYS.title)} note={say(SAYS.note)}>
      <RegionInput field={{ name: 'region', kind: 'line', label: SAYS.region }} value={region} onChange={setRegion} />
      <Paged pages={pages} empty={SAYS.none}>
        {(needs) => needs.map((need) => <NeedOfKind key={[need.kind, need.type, need.formation].join()} need={need} />)}
      </Paged>
    </Panel>
  );
}
