import { Group, Progress, SimpleGrid } from '@mantine/core';
import { lazy, type ReactNode } from 'react';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { LazyBoundary } from '../parts/lazy-boundary';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Aside, Particulars } from '../parts/particulars';
import { Fact, Tag } from '../parts/tag';
import { MONEY, useFunds, type Fund } from './fund';
import { AddFund, KeepFund } from './fund-actions';

const Burn = lazy(() => import('./burn'));

const TITLE = { en: 'Funds', id: 'Sumber dana' };
const EMPTY = {
  en: 'There is no fund. Once the Finance Section Chief adds one, orders and costs count against its ceiling.',
  id: 'Belum ada sumber dana. Setelah ditambahkan oleh bidang keuangan, pesanan dan biaya diperhitungkan terhadap pagunya.',
};
const TO_DATE = { en: 'Cost to date', id: 'Biaya hingga kini' };
const BURN_RATE = { en: 'Burn rate, a day', id: 'Laju biaya per hari' };
const UNRATED = { en: 'Left out for want of a rate', id: 'Belum dihitung karena tanpa tarif' };
const DEFAULT = { en: 'Default', id: 'Utama' };
const NEAR = { en: 'Near its ceiling', id: 'Mendekati pagu' };
const OVER = { en: 'Over its ceiling', id: 'Melampaui pagu' };

function Position({ fund }: { fund: Fund }): ReactNode {
  const { may } = useIncident();
  const { say, money, number } = useLanguage();
  const { name, ceiling, spent, obligated, remaining, nearCeiling } = fund;
  const over = remaining.amount.startsWith('-');
  const color = over ? 'red' : nearCeiling ? 'yellow' : 'blue';
  // Only the bar's lengths are reckoned in floating point.
  const share = ({ amount }: Fund['spent']): number => (100 * Number(amount)) / Number(ceiling.amount);
  const used = share(spent) + share(obligated);
  const note = (
    <Group gap={6}>
      {nearCeiling && <Tag tone={over ? 'bad' : 'caution'} words={over ? OVER : NEAR} />}
      {fund.isDefault && <Tag words={DEFAULT} />}
      {fund.purposes.join(', ')}
    </Group>
  );
  return (
    <Panel title={name} note={note} actions={may(['FINANCE_SECTION_CHIEF']) && <KeepFund fund={fund} />}>
      <Particulars
        rows={[
          [MONEY.spent, money(spent)],
          [MONEY.obligated, money(obligated)],
          [MONEY.remaining, <strong key="remaining">{money(remaining)}</strong>],
          [MONEY.ceiling, money(ceiling)],
        ]}
      />
      {Number.isFinite(used) && (
        <div>
          <Progress.Root size="lg" aria-hidden>
            <Progress.Section value={share(spent)} color={color} withAria={false} />
            <Progress.Section value={share(obligated)} color={color} withAria={false} striped />
          </Progress.Root>
          <Aside>
            {say({
              en: `${number(Math.floor(used))}% of the ceiling is spent or obligated.`,
              id: `${number(Math.floor(used))}% pagu sudah terpakai atau terikat pesanan.`,
            })}
          </Aside>
        </div>
      )}
      <LazyBoundary>
        <Burn fund={fund} />
      </LazyBoundary>
    </Panel>
  );
}

export function Funds(): ReactNode {
  const { may } = useIncident();
  const { say, money, number } = useLanguage();
  return (
    <Panel title={say(TITLE)} actions={may(['FINANCE_SECTION_CHIEF']) && <AddFund />}>
      <Loaded reading={useFunds()}>
        {({ incident }) => {
          const { costToDate, burnRate, funds } = incident ?? {};
          const unrated = number(burnRate?.unratedDeployments ?? 0);
          return (
            <>
              <Particulars
                rows={[
                  [TO_DATE, <Fact key="cost" value={costToDate && money(costToDate)} />],
                  [BURN_RATE, <Fact key="burn" value={burnRate && money(burnRate.total)} />],
                  [
                    UNRATED,
                    unrated !== '0' && (
                      <Tag tone="caution" words={{ en: `Resources: ${unrated}`, id: `${unrated} sumber daya` }} />
                    ),
                  ],
                ]}
              />
              {funds?.length ? (
                <SimpleGrid cols={{ base: 1, md: Math.min(funds.length, 2) }} spacing="xs">
                  {funds.map((fund) => (
                    <Position key={fund.id} fund={fund} />
                  ))}
                </SimpleGrid>
              ) : (
                <Empty words={EMPTY} />
              )}
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}
