/** The last look at a sheet, typed or pasted: who counted and when, which places are meant, and what will change. */
import { Alert, Button, Group, Radio, Stack, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Field } from '../fields/field';
import { FieldsInput } from '../fields/fields-input';
import { useChange } from '../hub/changing';
import { hubNow } from '../hub/clock';
import { graphql } from '../hub/graphql';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { Loading } from '../parts/loaded';
import { Problem } from '../parts/problem';
import { AS_OF, SOURCE, useCountedAt } from '../situation/counting';
import { Changes } from './changes';
import { uncheckedPreview, usePreview, type Preview } from './preview';
import { Questions } from './questions';
import { placeInFull, type Area, type Figure, type Row } from './table';
import { aboutCounts, type Provenance, type SheetCell } from './typing';

const SEND = graphql(`
  mutation SendCounts($incidentId: ID!, $input: FigureSheetInput!) {
    reportFigureSheet(incidentId: $incidentId, input: $input) {
      accepted
    }
  }
`);

/** Counts that were written longer ago than this are not dated by their sending. */
const LEFT_LYING = 15 * 60_000;

// prettier-ignore
const SAID = {
  early: { en: 'The time of counting is before the incident began.', id: 'Waktu penghitungan mendahului awal insiden.' },
  title: { en: 'Figures', id: 'Angka' },
  send: { en: 'Send the figures', id: 'Kirim angka' },
  anyway: { en: 'They are right: send them', id: 'Sudah benar: kirim' },
  counted: { en: 'The figures are in. The next draft will have them.', id: 'Angka sudah masuk, dan akan dipakai draf berikutnya.' },
  waiting: { en: 'The figures are sent, and wait for the Situation Unit to accept them.', id: 'Angka terkirim, dan menunggu diterima Unit Situasi.' },
  unchecked: { en: 'The hub cannot be reached, so nothing here has been checked. It will be sent when the link returns.', id: 'Hub tidak terjangkau, jadi isian ini belum diperiksa. Angka dikirim saat sambungan pulih.' },
  unsure: { en: 'Not sure: place it later', id: 'Belum pasti: tempatkan nanti' },
  asTyped: { en: 'No: keep it as typed', id: 'Bukan: biarkan seperti diketik' },
};

/** Which region a name was said to mean: its code, or the name itself to leave it as it is. */
type Answers = ReadonlyMap<string, { readonly area: Area; readonly means: string }>;

interface AskingProps {
  readonly doubtful: Answers;
  readonly onChange: (answers: Answers) => void;
}

function WhichPlaces({ doubtful, onChange }: AskingProps): ReactNode {
  const { say } = useLanguage();
  return [...doubtful].map(([typed, { area, means }]) => (
    <Radio.Group
      key={typed}
      required
      label={say(
        area.standing === 'AMBIGUOUS'
          ? { en: `Which “${typed}”?`, id: `“${typed}” yang mana?` }
          : {
              en: `No region is called “${typed}”. Is it this?`,
              id: `Tidak ada wilayah “${typed}”. Inikah maksudnya?`,
            },
      )}
      value={means}
      onChange={(chosen) => onChange(new Map([...doubtful, [typed, { area, means: chosen }]]))}
    >
      <Group gap="sm" mt={4}>
        {area.candidates.map((each) => (
          <Radio key={each.region} required value={each.region} label={say(placeInFull(each))} />
        ))}
        <Radio required value={typed} label={say(area.standing === 'AMBIGUOUS' ? SAID.unsure : SAID.asTyped)} />
      </Group>
    </Radio.Group>
  ));
}

interface Props {
  readonly cells: readonly SheetCell[];
  /** Holds it back while something that it is made from cannot be read. */
  readonly held?: boolean;
  /** When it was typed or pasted. */
  readonly writtenAt: string | undefined;
  readonly provenance: Provenance | undefined;
  readonly onProvenance: (provenance: Provenance) => void;
  /** What else to ask about it. */
  readonly doubtsAbout?: (preview: Preview) => readonly Label[];
  /** The table, with the whole incident's row. */
  readonly rows: readonly Row[];
  readonly figures: readonly Figure[];
  readonly onSent: () => void;
  readonly onCancel: () => void;
}

export function Sending(props: Props): ReactNode {
  const {
    cells: given,
    held = false,
    writtenAt,
    provenance,
    onProvenance,
    doubtsAbout,
    rows,
    figures,
    onSent,
    onCancel,
  } = props;
  const { say } = useLanguage();
  const { id: incidentId, startedAt } = useIncident();
  const agency = useSession().viewer?.agency.name ?? '';
  const dated = useCountedAt();
  const change = useChange(SEND, { keepAs: SAID.title, about: aboutCounts(incidentId) });
  const [wasLeft] = useState(() => hubNow().getTime() - Date.parse(writtenAt ?? '') > LEFT_LYING);
  const [answers, setAnswers] = useState<Answers>(new Map());

  const { source = agency, asOf = wasLeft ? writtenAt : null } = provenance ?? {};
  const cells = given.map((cell) => ({ ...cell, area: answers.get(cell.area ?? '')?.means || cell.area }));
  const {
    preview: checked,
    error,
    behind,
  } = usePreview({ source: source.trim() || agency, asOf: asOf ?? null, cells });
  const preview = error?.passing ? uncheckedPreview(cells, rows, figures) : checked;
  const asked = (checked?.rows ?? []).filter(({ area }) => area.candidates.length > 0);
  const known = new Map([...asked.map(({ typed, area }) => [typed, { area, means: '' }] as const), ...answers]);
  const order = given.map(({ area }) => area);
  const doubtful = new Map(
    [...known]
      .filter(([typed]) => order.includes(typed))
      .sort(([one], [other]) => order.indexOf(one) - order.indexOf(other)),
  );
  const sources = new Set(rows.flatMap((row) => row.cells.flatMap(({ count }) => count?.source ?? [])));
  const fields: Field[] = [{ ...SOURCE, options: [...sources].map((value) => ({ value, label: value })) }, AS_OF];
  const doubts = [
    ...(checked && doubtsAbout ? doubtsAbout(checked) : []),
    ...(asOf && Date.parse(asOf) < Date.parse(startedAt) ? [SAID.early] : []),
  ];
  const questions = [
    ...doubts.map((wording) => ({ code: '', figure: null, areaKey: null, wording })),
    ...(preview?.questions ?? []).filter(
      ({ figure, areaKey }) => figure !== null || !asked.some(({ area }) => area.key === areaKey),
    ),
  ];
  const ready = preview !== null && !held && !behind;

  // Whoever came by keyboard can send with Enter, once there is something to look at and nothing to question.
  const button = useRef<HTMLButtonElement>(null);
  const offered = useRef(false);
  const questioned = questions.length + asked.length > 0;
  useEffect(() => {
    if (!ready || offered.current) return;
    offered.current = true;
    if (!questioned && !document.activeElement?.matches('input, select, textarea')) button.current?.focus();
  }, [ready, questioned]);

  async function send(): Promise<void> {
    const outcome = await change.send({ incidentId, input: { source, asOf: dated(asOf), cells } });
    if (outcome?.sent) {
      const accepted = outcome.data.reportFigureSheet.every((each) => each.accepted);
      notifications.show({ color: 'green', message: say(accepted ? SAID.counted : SAID.waiting) });
    }
    if (outcome) onSent();
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (ready) void send();
      }}
    >
      <Stack gap="sm">
        <FieldsInput
          fields={fields}
          values={{ source, asOf }}
          onChange={(typed) => onProvenance({ source: String(typed.source), asOf: typed.asOf as string | null })}
        />
        {doubtful.size > 0 && <WhichPlaces doubtful={doubtful} onChange={setAnswers} />}
        {error?.passing && (
          <Alert color="yellow" p="xs">
            <Text size="sm">{say(SAID.unchecked)}</Text>
          </Alert>
        )}
        <Questions questions={questions} />
        {preview ? <Changes preview={preview} /> : behind && <Loading />}
        <Problem error={change.error ?? (error?.passing ? null : error)} fields={fields} />
        <Group justify="flex-end" gap="xs" className="count-buttons">
          <Button variant="default" onClick={onCancel}>
            {say(WORDS.cancel)}
          </Button>
          <Button ref={button} type="submit" disabled={!ready} loading={change.sending}>
            {say(questioned ? SAID.anyway : SAID.send)}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
