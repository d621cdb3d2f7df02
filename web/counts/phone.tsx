/** The table on a phone: a list of areas, and then one area at a time, with its last values in view. */
import { Button, Checkbox, Group, Stack, Text, Title } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { ListVillages } from './adding';
import { ROUGHLY } from './amount';
import { LastHeard, PlacingTag } from './area-name';
import { CountCell, type Desk } from './cell';
import type { ViewProps } from './grid';
import { cellIn, nameOf, placeInFull, WHOLE, type Row } from './table';

// prettier-ignore
const SAID = {
  choose: { en: 'Choose an area to see or enter its figures.', id: 'Pilih wilayah untuk melihat atau mengisi angkanya.' },
  how: { en: 'Type running totals: 0 for nobody. A box left alone keeps its last figure.', id: 'Ketik jumlah kumulatif: 0 jika nihil. Kotak yang dibiarkan tetap memakai angka terakhir.' },
  all: { en: 'All areas', id: 'Semua wilayah' },
  entries: { en: 'Its entries', id: 'Riwayatnya' },
  estimate: { en: 'An estimate', id: 'Perkiraan' },
  typed: { en: 'not sent', id: 'belum dikirim' },
};

function toNextBox(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== 'Enter') return;
  const next = event.currentTarget.closest('.count-line')?.nextElementSibling?.querySelector('input');
  if (next) next.focus();
  else event.currentTarget.blur();
}

function OneArea({ row, desk }: { row: Row; desk: Desk }): ReactNode {
  const { say } = useLanguage();
  const { area } = row;
  const { typing } = desk;
  return (
    <div>
      {desk.columns.map((figure) => {
        const text = typing?.textIn(area, figure.key) ?? '';
        const exact = text.replace(ROUGHLY, '');
        const question = desk.questions.get(nameOf({ areaKey: area.key, figure: figure.key }));
        return (
          <div key={figure.key} className="count-line">
            <span>{say(figure.label)}</span>
            <CountCell {...{ row, figure, desk }} input={{ enterKeyHint: 'next', onKeyDown: toNextBox }} />
            {text && figure.mayBeEstimated && (
              <Checkbox
                label={say(SAID.estimate)}
                checked={text !== exact}
                onChange={({ target }) => typing?.type(area, figure.key, target.checked ? `~${exact}` : exact)}
              />
            )}
            {question && <Text size="sm">{question}</Text>}
          </div>
        );
      })}
    </div>
  );
}

function AreaButton({ row, desk, onClick }: { row: Row; desk: Desk; onClick: () => void }): ReactNode {
  const { say, number } = useLanguage();
  const { area, depth } = row;
  const figures = desk.columns.flatMap(({ key, label }) => {
    const { total = null, estimated } = cellIn(row, key) ?? {};
    return total === null ? [] : [`${say(label)} ${estimated ? '~' : ''}${number(total)}`];
  });
  const typed = desk.columns.some(({ key }) => desk.typing?.textIn(area, key));
  return (
    <button type="button" className="count-area" style={{ paddingLeft: `${depth}rem` }} onClick={onClick}>
      <span>
        <b>{area.name}</b> <PlacingTag area={area} /> {area.key !== WHOLE && <LastHeard row={row} now={desk.now} />}{' '}
        {typed && <mark>{say(SAID.typed)}</mark>}
        <small>{figures.join(' · ')}</small>
      </span>
      <IconChevronRight size={16} aria-hidden />
    </button>
  );
}

export function Phone({ rows, whole, desk, wanted, onAdd }: ViewProps): ReactNode {
  const { say } = useLanguage();
  const [chosen, choose] = useState<string | null>(null);
  useDidUpdate(() => choose(wanted?.key ?? null), [wanted]);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.parentElement?.scrollIntoView();
  }, [chosen]);

  const all = [whole, ...rows];
  const row = all.find(({ area }) => area.key === chosen);
  if (!row) {
    return (
      <div>
        <Text size="sm" c="dimmed">
          {say(SAID.choose)}
        </Text>
        {all.map((each) => (
          <AreaButton key={each.area.key} row={each} desk={desk} onClick={() => choose(each.area.key)} />
        ))}
      </div>
    );
  }

  const { area } = row;
  const next = all[all.indexOf(row) + 1]?.area;
  return (
    <Stack gap="xs">
      <Title ref={heading} order={3} tabIndex={-1} className="count-heading">
        {say(placeInFull(area))} <PlacingTag area={area} />
      </Title>
      {desk.typing && (
        <Text size="xs" c="dimmed">
          {say(SAID.how)}
        </Text>
      )}
      <OneArea row={row} desk={desk} />
      <Group gap="xs">
        <Button variant="default" leftSection={<IconChevronLeft size={14} aria-hidden />} onClick={() => choose(null)}>
          {say(SAID.all)}
        </Button>
        <Button variant="default" onClick={() => desk.open({ areaKey: area.key, figure: null })}>
          {say(SAID.entries)}
        </Button>
        {next && (
          <Button
            variant="default"
            rightSection={<IconChevronRight size={14} aria-hidden />}
            onClick={() => choose(next.key)}
          >
            {next.name}
          </Button>
        )}
        {desk.typing && area.level === 'DISTRICT' && (
          <ListVillages
            district={area}
            onAdd={(villages) => {
              onAdd(villages);
              choose(null);
            }}
          />
        )}
      </Group>
    </Stack>
  );
}
