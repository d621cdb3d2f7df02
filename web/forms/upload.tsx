import { Button, Group, Input, Modal, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { optionsOf, type Field, type Values } from '../fields/field';
import { FieldsInput } from '../fields/fields-input';
import type { Named } from '../hub/graphql';
import { newKey } from '../hub/outbox';
import { call, type HubError } from '../hub/request';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { Problem } from '../parts/problem';

export const PURPOSES: Record<Named<'AttachmentPurpose'>, Label> = {
  MAP: { en: 'Map', id: 'Peta' },
  SITE_SAFETY_PLAN: { en: 'Site safety plan', id: 'Rencana keselamatan lokasi' },
  TRAFFIC_PLAN: { en: 'Traffic plan', id: 'Rencana lalu lintas' },
  WEATHER: { en: 'Weather, tides and currents', id: 'Cuaca, pasang surut, dan arus' },
  DECREE: { en: 'Decree', id: 'Surat keputusan' },
  PHOTO: { en: 'Photograph', id: 'Foto' },
  OTHER: { en: 'Other', id: 'Lainnya' },
};
export const PURPOSE = { en: 'Purpose', id: 'Keperluan' };
export const COMMAND_ONLY = { en: 'For command only', id: 'Hanya untuk komando' };

const ATTACH = { en: 'Attach a file', id: 'Lampirkan berkas' };
const FILE = { en: 'File', id: 'Berkas' };
const KINDS = { en: 'PNG, JPEG, PDF or GeoJSON', id: 'PNG, JPEG, PDF, atau GeoJSON' };

const FIELDS: readonly Field[] = [
  { name: 'title', label: { en: 'Title', id: 'Judul' }, kind: 'line' },
  { name: 'purpose', label: PURPOSE, kind: 'choice', options: optionsOf(PURPOSES) },
  { name: 'commandOnly', label: COMMAND_ONLY, kind: 'yesNo', required: true },
];

/** A photograph over a bad link takes far longer than any query. */
const TIMEOUT = 10 * 60_000;

interface Details extends Values {
  readonly title?: string;
  readonly purpose?: string;
  readonly commandOnly?: boolean;
}

/** Attaches a file to the incident. A file is too large for the outbox, so it is sent now or not at all. */
export function Upload({ onDone }: { onDone?: (attachmentId: string) => void }): ReactNode {
  const { say } = useLanguage();
  const { refresher } = useSession();
  const incident = useIncident();
  // Trying again with nothing changed keeps the key, so that the file is attached once.
  const [entry, setEntry] = useState<{ key: string; details: Details; file?: File } | null>(null);
  const [sending, setSending] = useState(false);
  const [error, setError] = useState<HubError | null>(null);
  const amend = (changes: { details?: Details; file?: File }): void =>
    setEntry({ details: {}, ...entry, ...changes, key: newKey() });
  const close = (): void => {
    setEntry(null);
    setError(null);
  };

  async function send(): Promise<void> {
    if (!entry?.file) return;
    const { title, purpose, commandOnly } = entry.details;
    const query = new URLSearchParams({ name: entry.file.name, audience: commandOnly ? 'COMMAND' : 'PARTNER' });
    if (title?.trim()) query.set('title', title);
    if (purpose) query.set('purpose', purpose);
    setSending(true);
    try {
      const { id } = await call<{ id: string }>(`incidents/${incident.id}/attachments?${query.toString()}`, {
        method: 'POST',
        headers: { 'content-type': 'application/octet-stream', 'Idempotency-Key': entry.key },
        body: entry.file,
        signal: AbortSignal.timeout(TIMEOUT),
      });
      await refresher.afterOwnChange();
      onDone?.(id);
      close();
    } catch (thrown) {
      setError(thrown as HubError);
    } finally {
      setSending(false);
    }
  }

  return (
    <>
      <Button variant="default" onClick={() => amend({})}>
        {say(ATTACH)}
      </Button>
      <Modal
        opened={entry !== null}
        onClose={close}
        title={say(ATTACH)}
        closeButtonProps={{ 'aria-label': say(WORDS.close) }}
      >
        <form
          onSubmit={(event) => {
            event.preventDefault();
            event.stopPropagation();
            void send();
          }}
        >
          <Stack gap="sm">
            <Input.Wrapper id="file-to-attach" label={say(FILE)} description={say(KINDS)} required>
              <input
                id="file-to-attach"
                type="file"
                required
                accept=".png,.jpg,.jpeg,.pdf,.geojson,.json"
                style={{ maxWidth: '100%', marginTop: 4 }}
                onChange={({ target }) => amend({ file: target.files?.[0] })}
              />
            </Input.Wrapper>
            <FieldsInput
              fields={FIELDS.filter(({ name }) => incident.inCommand || name !== 'commandOnly')}
              values={entry?.details ?? {}}
              onChange={(details) => amend({ details })}
            />
            <Problem error={error} />
            <Group justify="flex-end">
              <Button type="submit" loading={sending}>
                {say(WORDS.send)}
              </Button>
            </Group>
          </Stack>
        </form>
      </Modal>
    </>
  );
}
