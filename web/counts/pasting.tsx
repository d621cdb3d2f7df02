/** A block of cells from a spreadsheet. The hub reads it, and the user has the last word on each column. */
import { Alert, Group, NativeSelect, Radio, Stack, Text, Textarea } from '@mantine/core';
import { useDebouncedValue, useWindowEvent } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { hubNow } from '../hub/clock';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { request, type HubError } from '../hub/request';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { Loading } from '../parts/loaded';
import { Problem } from '../parts/problem';
import { doubtsAboutTolls, standingAt } from './leftovers';
import { Sending } from './sending';
import { cellIn, type Figure, type Row } from './table';
import type { Provenance } from './typing';

const READ = graphql(`
  query ReadPaste($id: ID!, $input: FigurePasteInput!) {
    incident(id: $id) {
      figurePaste(input: $input) {
        columns {
          heading
          figure
        }
        cells {
          area
          figure
          total
          estimated
        }
        dashes {
          areaKey
          figure
        }
        totals {
          figure
          total
        }
        doubts {
          en
          id
        }
        problems {
          en
          id
        }
        notes {
          en
          id
        }
      }
    }
  }
`);

const [BY_HEADING, LEFT_OUT] = ['?', '-'];

// prettier-ignore
const SAID = {
  cells: { en: 'The copied cells', id: 'Sel yang disalin' },
  how: { en: 'Copy the areas’ names and the headings along with the figures, and paste them here.', id: 'Salin nama wilayah dan judul kolom bersama angkanya, lalu tempel di sini.' },
  column: { en: 'Column', id: 'Kolom' },
  leftOut: { en: '(left out)', id: '(tidak dipakai)' },
  unheaded: { en: 'These cells have no headings, so they are taken in the table’s order. Check each column.', id: 'Sel ini tanpa judul kolom, jadi dibaca menurut urutan tabel. Periksa setiap kolom.' },
  dashes: { en: 'What does a dash mean in this sheet?', id: 'Apa arti tanda strip di lembar ini?' },
  over: { en: 'One stands over', id: 'Ada yang menimpa' },
  zero: { en: 'Nobody: 0', id: 'Nihil: 0' },
  noNews: { en: 'No news: keep the last figure', id: 'Belum ada kabar: angka terakhir tetap' },
  kept: { en: 'These cells are kept on this device. They can be read and sent once the link returns.', id: 'Sel ini disimpan di perangkat ini, dan dapat dibaca serta dikirim setelah sambungan pulih.' },
  unread: { en: 'Mend these above, or in the spreadsheet', id: 'Perbaiki di atas, atau di lembar kerjanya' },
  nothing: { en: 'No figure has been read. Say what each column holds.', id: 'Belum ada angka yang terbaca. Tentukan isi setiap kolom.' },
};

/** Hears a block being pasted anywhere on the page, other than into a box that takes text. */
export function usePastedBlock(onPaste: (text: string) => void): void {
  useWindowEvent('paste', (event: Event) => {
    const { target, clipboardData } = event as ClipboardEvent;
    const text = clipboardData?.getData('text/plain') ?? '';
    const taken = target instanceof Element && target.closest('[role=dialog], textarea, input:not([data-count])');
    if (taken || !/[\t\r\n]/.test(text.trim())) return;
    event.preventDefault();
    onPaste(text);
  });
}

function Sentences({ lines }: { lines: readonly Label[] }): ReactNode {
  const { say } = useLanguage();
  return (
    <ul className="count-questions" tabIndex={0}>
      {lines.map((line, index) => (
        <li key={index}>{say(line)}</li>
      ))}
    </ul>
  );
}

/** A pasted block until it is sent or cancelled. It survives a reload. */
export interface Pasted {
  readonly text: string;
  readonly at: string;
  readonly provenance?: Provenance;
}

export const pastedNow = (text: string): Pasted => ({ text, at: hubNow().toISOString() });

interface Props {
  readonly pasted: Pasted | undefined;
  readonly onChange: (pasted: Pasted) => void;
  readonly rows: readonly Row[];
  readonly figures: readonly Figure[];
  /** The table's, in order. */
  readonly columns: readonly Figure[];
  readonly onClose: () => void;
}

export function Pasting({ pasted, onChange, rows, figures, columns: shown, onClose }: Props): ReactNode {
  const speaker = useLanguage();
  const { say, number } = speaker;
  const { id } = useIncident();
  const text = pasted?.text ?? '';
  const [settled] = useDebouncedValue(text, 300);
  const [chosen, setChosen] = useState<string[]>([]);
  const [dashIsZero, setDashIsZero] = useState<boolean | null>(null);
  const input: Named<'FigurePasteInput'> = {
    text: settled,
    columns: chosen,
    unheaded: shown.map(({ key }) => key),
    dashIsZero,
  };
  const reading = useQuery<ResultOf<typeof READ>, HubError>({
    queryKey: ['paste', id, input],
    queryFn: () => request(READ, { id, input }),
    placeholderData: keepPreviousData,
    enabled: settled.trim() !== '',
    gcTime: 0,
  });
  const {
    columns = [],
    cells = [],
    dashes = [],
    totals = [],
    doubts = [],
    problems = [],
    notes = [],
  } = (text.trim() && reading.data?.incident?.figurePaste) || {};

  const choices = [
    { value: LEFT_OUT, label: say(SAID.leftOut) },
    ...figures.map(({ key, label }) => ({ value: key, label: say(label) })),
  ];
  const unused = columns.flatMap(({ heading, figure }) => (heading && !figure ? `“${heading}”` : [])).join(', ');
  const covered = standingAt(dashes, rows).map(({ row, figure }) => {
    const label = figures.find(({ key }) => key === figure)?.label;
    return `${row.area.name}, ${label ? say(label) : ''} ${number(cellIn(row, figure)?.total ?? 0)}`;
  });
  const cautions = [
    ...(columns.length > 0 && columns.every(({ heading }) => !heading) ? [SAID.unheaded] : []),
    ...(unused ? [{ en: `Left out: ${unused}.`, id: `Tidak dipakai: ${unused}.` }] : []),
    ...notes,
  ];
  return (
    <Stack gap="sm">
      <Textarea
        label={say(SAID.cells)}
        description={text ? undefined : say(SAID.how)}
        data-autofocus={text ? undefined : true}
        rows={text && problems.length === 0 ? 2 : 6}
        resize="vertical"
        wrap="off"
        value={text}
        onChange={({ target }) => onChange(pasted?.text ? { ...pasted, text: target.value } : pastedNow(target.value))}
        onPaste={({ clipboardData }) => clipboardData.getData('text/plain').includes('\t') && setChosen([])}
      />
      <Problem error={reading.error} retry={reading.refetch} />
      {reading.error?.passing && <Text size="sm">{say(SAID.kept)}</Text>}
      {reading.isLoading && <Loading />}
      <div className="count-mapping">
        {columns.map(({ heading, figure }, at) => (
          <NativeSelect
            key={at}
            size="xs"
            label={heading ?? `${say(SAID.column)} ${at + 1}`}
            data={choices}
            value={(chosen[at] === BY_HEADING ? null : chosen[at]) ?? figure ?? LEFT_OUT}
            onChange={({ target }) =>
              setChosen(columns.map((_, each) => (each === at ? target.value : (chosen[each] ?? BY_HEADING))))
            }
          />
        ))}
      </div>
      {dashes.length > 0 && (
        <Radio.Group
          required={covered.length > 0}
          label={say(SAID.dashes)}
          description={covered.length > 0 && `${say(SAID.over)}: ${covered.slice(0, 4).join('; ')}`}
          value={dashIsZero === null && covered.length > 0 ? null : String(dashIsZero ?? false)}
          onChange={(value) => setDashIsZero(value === 'true')}
        >
          <Group gap="sm" mt={4}>
            <Radio value="true" label={say(SAID.zero)} />
            <Radio value="false" label={say(SAID.noNews)} />
          </Group>
        </Radio.Group>
      )}
      {cautions.length > 0 && (
        <Alert p="xs" role="note">
          <Sentences lines={cautions} />
        </Alert>
      )}
      {problems.length > 0 && (
        <Alert color="red" p="xs" icon={<IconAlertTriangle aria-hidden />} title={say(SAID.unread)}>
          <Sentences lines={problems} />
        </Alert>
      )}
      {columns.length > 0 && cells.length + problems.length === 0 && <Text size="sm">{say(SAID.nothing)}</Text>}
      {pasted && columns.length > 0 && (
        <Sending
          {...{ rows, figures }}
          cells={problems.length > 0 ? [] : cells}
          held={text !== settled || reading.isPlaceholderData || (covered.length > 0 && dashIsZero === null)}
          writtenAt={pasted.at}
          provenance={pasted.provenance}
          onProvenance={(provenance) => onChange({ ...pasted, provenance })}
          doubtsAbout={(preview) => [...doubts, ...doubtsAboutTolls(preview, totals, rows, speaker)]}
          onSent={onClose}
          onCancel={onClose}
        />
      )}
    </Stack>
  );
}
