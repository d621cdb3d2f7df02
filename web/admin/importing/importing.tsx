import { Button, FileButton, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef, type ReactNode } from 'react';
import { useDraft } from '../../hub/changing';
import { HubError } from '../../hub/request';
import { useLanguage } from '../../language/language';
import { Loading } from '../../parts/loaded';
import { Panel } from '../../parts/panel';
import { Problem } from '../../parts/problem';
import { Decision } from './decision';
import { Problems } from './problems';
import { Progress } from './progress';
import { previewFile, type Chosen, type Preview } from './sending';

// prettier-ignore
const SAYS = {
  title: { en: 'Import a file', id: 'Impor berkas' },
  note: { en: 'You see it as the hub understands it before anything is written.', id: 'Anda melihat hasil bacaan hub sebelum apa pun disimpan.' },
  tables: { en: 'CSV or XLSX: BNPB’s events, WFIGS’s ICS 209s, a resource list (columns Name and Kind), or a channel list (Channel Name and RX Freq).', id: 'CSV atau XLSX: data kejadian BNPB, ICS 209 dari WFIGS, daftar sumber daya (kolom Nama dan Jenis), atau daftar saluran (Nama Saluran dan Frekuensi RX).' },
  warnings: { en: 'XML or JSON: warnings in CAP, or from BMKG.', id: 'XML atau JSON: peringatan dini berformat CAP, atau dari BMKG.' },
  choose: { en: 'Choose a file', id: 'Pilih berkas' },
  previewNote: { en: 'A preview. Nothing has been written.', id: 'Pratinjau. Belum ada yang disimpan.' },
  bad: { en: 'It cannot be imported as it is. Mend these, and choose it again.', id: 'Berkas belum dapat diimpor. Perbaiki hal berikut, lalu pilih lagi.' },
};

interface Previewed {
  readonly chosen: Chosen;
  readonly preview: Preview;
}

async function look(file: File): Promise<Previewed> {
  const bytes = await file.arrayBuffer().catch((cause: unknown) => {
    throw new HubError('BAD_USER_INPUT', `${file.name} could not be opened: ${String(cause)}`);
  });
  const chosen = { name: file.name, bytes };
  return { chosen, preview: await previewFile(chosen) };
}

export function Importing(): ReactNode {
  const { say } = useLanguage();
  const [importId, follow] = useDraft<string>('import');
  const clearChoice = useRef<() => void>(null);
  const looking = useMutation<Previewed, HubError, File>({ networkMode: 'always', gcTime: 0, mutationFn: look });

  function choose(file: File | null): void {
    if (!file) return;
    follow(undefined);
    // Or else the same file, once mended, could not be chosen again.
    looking.mutate(file, { onSettled: () => clearChoice.current?.() });
  }

  function end(id?: string): void {
    follow(id);
    looking.reset();
  }

  const { chosen, preview } = looking.data ?? {};
  const button = (
    <FileButton resetRef={clearChoice} onChange={choose}>
      {(props) => <Button {...props}>{say(SAYS.choose)}</Button>}
    </FileButton>
  );
  return (
    <>
      <Panel title={say(SAYS.title)} note={say(SAYS.note)} actions={button}>
        <Text size="sm">
          {say(SAYS.tables)}
          <br />
          {say(SAYS.warnings)}
        </Text>
        <Problem error={looking.error} />
        {looking.isPending && <Loading />}
      </Panel>
      {chosen && preview && (
        <Panel title={chosen.name} note={<span role="status">{say(SAYS.previewNote)}</span>}>
          {preview.kind ? (
            <Decision chosen={chosen} preview={preview} onEnd={end} />
          ) : (
            <Problems headline={SAYS.bad} problems={preview.problems} />
          )}
        </Panel>
      )}
      {importId && <Progress id={importId} />}
    </>
  );
}
