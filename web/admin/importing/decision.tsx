import { Button, Group, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useContext, type ReactNode } from 'react';
import type { Named } from '../../hub/graphql';
import type { HubError } from '../../hub/request';
import { useLanguage, type Label } from '../../language/language';
import { WORDS } from '../../language/words';
import { Problem } from '../../parts/problem';
import { Tag } from '../../parts/tag';
import { AdministeredContext } from '../context';
import { Sample } from './sample';
import { importFile, type Chosen, type Readable } from './sending';

const KINDS: Record<Named<'ImportKind'>, Label> = {
  REPORTS: { en: 'Incident reports', id: 'Laporan insiden' },
  RESOURCES: { en: 'A resource list', id: 'Daftar sumber daya' },
  CHANNELS: { en: 'A radio channel list', id: 'Daftar saluran radio' },
  ALERTS: { en: 'Warnings', id: 'Peringatan dini' },
};

// prettier-ignore
const SAYS = {
  records: { en: 'Records', id: 'Jumlah data' },
  incidents: { en: 'Incidents', id: 'Jumlah insiden' },
  first: { en: 'Shown below', id: 'Ditampilkan di bawah' },
  import: { en: 'Import', id: 'Impor' },
  into: { en: 'For', id: 'Untuk' },
  published: { en: 'Each row becomes an approved report, which centers see. That cannot be undone.', id: 'Setiap baris menjadi laporan yang disetujui dan terlihat oleh pusdalops. Ini tidak dapat dibatalkan.' },
  needsAgency: { en: 'This list belongs to an agency. Choose it above, then choose the file again.', id: 'Daftar ini milik suatu instansi. Pilih instansinya di atas, lalu pilih berkasnya lagi.' },
};

// prettier-ignore
const WITHOUT_AGENCY: Partial<Record<Named<'ImportKind'>, Label>> = {
  REPORTS: { en: 'With no agency chosen, the file’s source leads these incidents.', id: 'Karena tidak ada instansi yang dipilih, insiden ini dipimpin oleh sumber berkasnya.' },
  ALERTS: { en: 'With no agency chosen, these are for the whole hub.', id: 'Karena tidak ada instansi yang dipilih, ini berlaku untuk seluruh hub.' },
};

interface Props {
  readonly chosen: Chosen;
  readonly preview: Readable;
  /** With the import's id, or without where it was called off. */
  readonly onEnd: (id?: string) => void;
}

/** What a sound file holds, and the choice of importing it. */
export function Decision({ chosen, preview, onEnd }: Props): ReactNode {
  const { say, number } = useLanguage();
  const agency = useContext(AdministeredContext);
  const { kind, records, incidents, sample } = preview;
  const sending = useMutation<{ id: string }, HubError>({
    networkMode: 'always',
    gcTime: 0,
    mutationFn: () => importFile(chosen, agency?.code),
    onSuccess: ({ id }) => onEnd(id),
  });
  return (
    <>
      <Group gap={6}>
        <Tag tone="good" words={KINDS[kind]} />
        <Tag words={`${say(SAYS.records)}: ${number(records)}`} />
        {incidents !== null && <Tag words={`${say(SAYS.incidents)}: ${number(incidents)}`} />}
        {sample.length < records && <Tag words={`${say(SAYS.first)}: ${sample.length}`} />}
      </Group>
      <Sample preview={preview} />
      <Text size="sm">
        {agency ? `${say(SAYS.into)} ${agency.name}.` : say(WITHOUT_AGENCY[kind] ?? SAYS.needsAgency)}{' '}
        {kind === 'REPORTS' && say(SAYS.published)}
      </Text>
      <Problem error={sending.error} />
      <Group gap="xs" justify="flex-end">
        <Button variant="default" disabled={sending.isPending} onClick={() => onEnd()}>
          {say(WORDS.cancel)}
        </Button>
        {(agency ?? WITHOUT_AGENCY[kind]) && (
          <Button loading={sending.isPending} onClick={() => sending.mutate()}>
            {say(SAYS.import)}
          </Button>
        )}
      </Group>
    </>
  );
}
