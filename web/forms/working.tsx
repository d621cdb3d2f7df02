import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { both, useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { Sheet } from './block-view';
import { blocksOf } from './blocks';
import {
  workingQuery,
  type Address,
  type DocumentForm,
  type Revision,
  type WorkingCopiesResult,
  type WorkingCopy,
} from './documents';
import { FormPdfs } from './downloads';
import { Editor } from './editor';
import { titleOf, Whereabouts } from './heading';
import { workingPath } from './paths';
import { useTitles } from './positions';
import { RevisionLink, UNSIGNED_CHANGES } from './revision';
import { useRevisions } from './revisions';
import { Warnings } from './warnings';

const WORKING_COPY = { en: 'Working copy', id: 'Salinan kerja' };
const PREPARED_BY = { en: 'It is prepared by', id: 'Formulir ini disiapkan oleh' };
const NO_COPY = {
  en: 'There is no such working copy, or you may not see it. Working copies are for command.',
  id: 'Salinan kerja ini tidak ada, atau Anda tidak berhak melihatnya. Salinan kerja hanya untuk komando.',
};
const NO_PARTS = {
  en: 'There is one for each division with work. Plan some work on the worksheet first.',
  id: 'Formulir ini dibuat untuk tiap divisi yang bertugas. Rencanakan dulu tugasnya di lembar kerja.',
};

interface Props {
  readonly form: DocumentForm;
  readonly ownerId: string;
}

const routeOf = ({ form, ownerId }: Props): string =>
  `${form.per === 'PERIOD' ? 'periods' : 'incidents'}/${ownerId}/forms/${form.ics}.pdf`;

function Copy({ copy, signed, ...props }: Props & { copy: WorkingCopy; signed: readonly Revision[] }): ReactNode {
  const { form, ownerId } = props;
  const { say } = useLanguage();
  const titles = useTitles();
  const mayPrepare = useIncident().may(copy.preparers, true);
  const note = (
    <Whereabouts form={form} periodId={form.per === 'PERIOD' ? ownerId : null}>
      <Tag words={WORKING_COPY} />
      {signed.length > 0 && copy.unsignedChanges && <Tag tone="caution" words={UNSIGNED_CHANGES} />}
    </Whereabouts>
  );
  return (
    <Panel
      title={say(titleOf(form, copy.part))}
      note={note}
      actions={<FormPdfs form={form} route={routeOf(props)} partId={copy.part?.id} />}
    >
      {signed.length > 0 && (
        <Group gap="xs">
          {signed.map((revision) => (
            <RevisionLink key={revision.id} {...revision} part={null} />
          ))}
        </Group>
      )}
      <Warnings warnings={copy.warnings} />
      {mayPrepare ? (
        <Editor form={form} ownerId={ownerId} copy={copy} />
      ) : (
        <>
          <Sheet blocks={blocksOf(form)} values={copy} />
          <Text size="sm" c="dimmed">
            {say(PREPARED_BY)}: {titles(copy.preparers)}.
          </Text>
        </>
      )}
    </Panel>
  );
}

function Parts({
  copies,
  signed,
  ...props
}: Props & { copies: WorkingCopy[]; signed: readonly Revision[] }): ReactNode {
  const { form, ownerId } = props;
  const { say } = useLanguage();
  const { id } = useIncident();
  return (
    <Panel
      title={say(titleOf(form))}
      note={<Whereabouts form={form} periodId={ownerId} />}
      actions={copies.length > 0 && <FormPdfs form={form} route={routeOf(props)} />}
    >
      {copies.length === 0 && <Empty words={NO_PARTS} />}
      <Stack gap={6}>
        {copies.map(({ part }) => {
          const last = signed.find((revision) => revision.part?.id === part?.id);
          return (
            <Group key={part?.id} justify="space-between" gap="xs">
              <Anchor component={Link} href={workingPath(id, { ics: form.ics, ownerId, partId: part?.id })}>
                {part?.name}
              </Anchor>
              {last && <RevisionLink {...last} part={null} />}
            </Group>
          );
        })}
      </Stack>
    </Panel>
  );
}

/** A form as it stands now; or, where a period has several and none is named, which there are. */
export function WorkingDocument({ partId, ...props }: Props & Pick<Address, 'partId'>): ReactNode {
  const { form, ownerId } = props;
  const copies = useGraph<WorkingCopiesResult, object>(workingQuery(form), { id: ownerId });
  const revisions = useRevisions(form, ownerId);
  return (
    <Loaded reading={both(copies, revisions)}>
      {([{ owner }, signed]) => {
        if (Array.isArray(owner?.copies) && !partId) return <Parts {...props} copies={owner.copies} signed={signed} />;
        const its = ({ part }: Revision | WorkingCopy): boolean => part?.id === partId;
        const copy = [owner?.copies ?? []].flat().find(its);
        if (!copy) return <Empty words={NO_COPY} />;
        return <Copy key={[form.ics, ownerId, partId].join()} {...props} copy={copy} signed={signed.filter(its)} />;
      }}
    </Loaded>
  );
}
