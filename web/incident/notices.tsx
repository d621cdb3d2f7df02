/** What is said above every tab of an incident. */
import { Alert, Group, Text } from '@mantine/core';
import { IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { useDraft } from '../hub/changing';
import { useLanguage } from '../language/language';
import { IncidentLink } from '../parts/incident-link';
import { useIncident } from './context';
import { Reopen, useAnswersForIt } from './lifecycle';

// prettier-ignore
const SAID = {
  closed: { en: 'Closed on', id: 'Ditutup pada' },
  duplicate: { en: 'It was opened twice, so this one is left out of totals.', id: 'Insiden ini dibuka dua kali, sehingga yang ini tidak masuk rekapitulasi.' },
  carriesOn: { en: 'The response goes on in', id: 'Penanganan berlanjut di' },
  hasDuplicate: { en: 'This incident was also opened as', id: 'Insiden ini juga pernah dibuka sebagai' },
  notMerged: { en: 'Casualties and other figures reported there are in no total, unless they are entered here too.', id: 'Korban dan angka lain yang dilaporkan di sana tidak masuk rekapitulasi, kecuali dimasukkan juga di sini.' },
  noRegion: { en: 'It has no region, so no center follows it unless it is shared with one.', id: 'Insiden ini tidak punya wilayah, sehingga tidak ada pusdalops yang memantaunya kecuali dibagikan.' },
  you: { en: 'You can reopen it.', id: 'Anda dapat membukanya kembali.' },
  others: { en: 'Its commander, or an administrator of its lead agency, can reopen it.', id: 'Komandannya, atau administrator instansi pemimpin, dapat membukanya kembali.' },
  elsewhere: { en: 'It can be reopened on the hub that runs it.', id: 'Insiden dapat dibuka kembali di hub yang mengelolanya.' },
  region: { en: 'Check the incident’s region', id: 'Periksa wilayah insiden' },
  dismiss: { en: 'Hide this notice', id: 'Sembunyikan pemberitahuan ini' },
  mend: { en: 'Its commander can change it, under Organization.', id: 'Komandan dapat mengubahnya di tab Organisasi.' },
};

export function ClosedNotice(): ReactNode {
  const { say, time } = useLanguage();
  const { closedAt, timeZone, duplicate, duplicateOf, origin } = useIncident();
  const answers = useAnswersForIt();
  if (!closedAt) return null;
  return (
    <Alert color="gray" role="note" p="xs" icon={<IconInfoCircle aria-hidden />}>
      <Group justify="space-between" gap="xs">
        <div>
          {duplicate && (
            <Text size="sm" fw={600}>
              {say(SAID.duplicate)}{' '}
              {duplicateOf && (
                <>
                  {say(SAID.carriesOn)}{' '}
                  <IncidentLink id={duplicateOf.id} name={`${duplicateOf.name} (${duplicateOf.number})`} />.
                </>
              )}
            </Text>
          )}
          <Text size="sm">
            {say(SAID.closed)} {time(closedAt, timeZone)}.{' '}
            {say(origin ? SAID.elsewhere : answers ? SAID.you : SAID.others)}
          </Text>
        </div>
        {answers && <Reopen />}
      </Group>
    </Alert>
  );
}

/** A duplicate's figures are not merged, so its dead would otherwise drop out of sight. */
export function DuplicatesNotice(): ReactNode {
  const { say } = useLanguage();
  const duplicates = useIncident().duplicates.nodes;
  if (duplicates.length === 0) return null;
  return (
    <Alert color="gray" role="note" p="xs" icon={<IconInfoCircle aria-hidden />}>
      {say(SAID.hasDuplicate)}
      {duplicates.map(({ id, name, number }, at) => (
        <Fragment key={id}>
          {at > 0 ? ', ' : ' '}
          <IncidentLink id={id} name={`${name} (${number})`} />
        </Fragment>
      ))}
      . {say(SAID.notMerged)}
    </Alert>
  );
}

/** For command alone. A new village may be right, so the notice can be put away until it has something else to say. */
export function RegionNotice(): ReactNode {
  const { say } = useLanguage();
  const { id, region, affectedRegions, regionWarnings, inCommand, closedAt } = useIncident();
  const warnings =
    region || affectedRegions.length > 0 ? regionWarnings : [{ message: SAID.noRegion.en, wording: SAID.noRegion }];
  const [dismissed, dismiss] = useDraft<string>(`regionNotice.${id}`);
  const doubts = warnings.map(({ message }) => message).join();
  if (!inCommand || closedAt || !doubts || doubts === dismissed) return null;
  return (
    <Alert
      color="yellow"
      role="note"
      p="xs"
      icon={<IconAlertTriangle aria-hidden />}
      title={say(SAID.region)}
      withCloseButton
      closeButtonLabel={say(SAID.dismiss)}
      onClose={() => dismiss(doubts)}
    >
      {warnings.map(({ message, wording }) => (wording ? say(wording) : message)).join(' ')} {say(SAID.mend)}
    </Alert>
  );
}
