import { Alert, Group, SegmentedControl, Text } from '@mantine/core';
import { IconRefresh } from '@tabler/icons-react';
import { useId, type ReactNode } from 'react';
import { blocksOf } from '../forms/blocks';
import type { Form } from '../forms/declaration';
import { useLanguage } from '../language/language';
import { Loaded } from '../parts/loaded';
import { Areas } from './areas';
import { AUDIENCES, type Audience } from './audience';
import { MoveBlock, useDisclosure } from './audiences';
import { changedFields } from './changes';
import { CorrectionNotices } from './correction';
import { conditionsOf, figureText } from './figures';
import { Headline } from './headline';
import { useCurrentReport, useReport, type Report } from './report';
import { ReportSheet } from './report-sheet';
import { Warnings } from './warnings';
import { Changes } from './what-changed';

// prettier-ignore
const SAID = {
  seenBy: { en: 'Read it as', id: 'Baca sebagai' },
  notPublic: {
    en: 'The incident is not public, so for now the public gets nothing. This is what they would get.',
    id: 'Insiden ini belum dibuka untuk publik, jadi publik belum menerima apa pun. Inilah yang akan mereka terima.',
  },
  behind: { en: 'The facts have changed since this draft', id: 'Data telah berubah sejak draf ini disusun' },
  again: { en: 'Prepare it again to take in:', id: 'Susun ulang untuk memasukkan:' },
};

interface Props {
  readonly form: Form;
  readonly draft: Report;
}

/** A draft is frozen, so someone who has just corrected a figure must be told that it is not in there. */
export function Behind({ form, draft }: Props): ReactNode {
  const speaker = useLanguage();
  const { say } = speaker;
  const live = useCurrentReport(form, 'liveIcs209').data;
  if (!live || Date.parse(live.asOf) <= Date.parse(draft.asOf)) return null;
  const blocks = blocksOf(form).filter((block) => changedFields(block, draft, live).length > 0);
  if (blocks.length === 0) return null;
  const drafted = conditionsOf(form, draft);
  const moved = conditionsOf(form, live).flatMap((now) => {
    const then = drafted.find(({ key }) => key === now.key);
    if (then?.value === now.value) return [];
    const [was, is] = [then ? figureText(then, speaker) : '–', figureText(now, speaker)];
    return say({
      en: `${now.label.en}: this draft says ${was}, and the table now says ${is}.`,
      id: `${now.label.id}: draf ini menyebut ${was}, sedangkan tabel kini ${is}.`,
    });
  });
  return (
    <Alert color={moved.length > 0 ? 'red' : undefined} icon={<IconRefresh aria-hidden />} title={say(SAID.behind)}>
      {moved.map((line) => (
        <Text key={line} size="sm" fw={600}>
          {line}
        </Text>
      ))}
      {say(SAID.again)} {blocks.map(({ caption, label }) => `${caption}. ${say(label)}`).join(' · ')}
    </Alert>
  );
}

interface ReviewProps extends Props {
  readonly seenBy: Audience;
  readonly onSeenBy: (audience: Audience) => void;
}

/** A draft with its warnings, as any one audience will get it. The hub does the withholding. */
export function Review({ form, draft, seenBy, onSeenBy }: ReviewProps): ReactNode {
  const { say } = useLanguage();
  const labelId = useId();
  const { isPublic, audienceOf } = useDisclosure();
  const preview = useReport(form, draft.id, seenBy);
  const previous = useReport(form, draft.previous?.id, seenBy).data;
  return (
    <>
      <Behind form={form} draft={draft} />
      <Warnings form={form} warnings={draft.warnings} />
      <Group gap="xs">
        <Text id={labelId} size="sm" fw={600}>
          {say(SAID.seenBy)}
        </Text>
        <SegmentedControl
          aria-labelledby={labelId}
          size="xs"
          color="blue"
          data={Object.entries(AUDIENCES).map(([value, label]) => ({ value, label: say(label) }))}
          value={seenBy}
          onChange={(chosen) => onSeenBy(chosen as Audience)}
        />
        {seenBy === 'PUBLIC' && isPublic === false && (
          <Text size="sm" c="dimmed">
            {say(SAID.notPublic)}
          </Text>
        )}
      </Group>
      <Loaded reading={preview}>
        {(report) =>
          report && (
            <>
              <CorrectionNotices report={report} />
              <Headline form={form} report={report} previous={previous} />
              <Changes form={form} report={report} previous={previous} />
              <Areas report={report} previous={previous} />
              <ReportSheet
                form={form}
                report={report}
                previous={previous}
                aside={(block) => {
                  const audience = audienceOf(block);
                  return audience && <MoveBlock form={form} at={{ block, audience }} />;
                }}
              />
            </>
          )
        }
      </Loaded>
    </>
  );
}
