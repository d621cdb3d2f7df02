import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Values } from '../fields/field';
import { graphql, type ResultOf } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { Action } from '../parts/action';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { Sheet } from './block-view';
import { blocksOf } from './blocks';
import { approveMutation, signedQuery, type DocumentForm, type Revision } from './documents';
import { FormPdfs, PlanPdfs } from './downloads';
import { titleOf, Whereabouts } from './heading';
import { workingPath } from './paths';
import { useTitles } from './positions';
import { revisionName, STATES } from './revision';

const DOCUMENT = graphql('query WhichDocument($id: ID!) { document(id: $id) { id form incidentId periodId } }');

const NOT_THERE = {
  en: 'There is no such document, or you may not see it until it is approved.',
  id: 'Dokumen ini tidak ada, atau Anda baru dapat melihatnya setelah disetujui.',
};
const WORKING_COPY = { en: 'Open the working copy', id: 'Buka salinan kerja' };
const AWAITING = { en: 'Waits for', id: 'Menunggu' };
const FOR_GOOD = {
  en: 'Your approval of this revision is kept for good.',
  id: 'Persetujuan Anda atas revisi ini disimpan untuk seterusnya.',
};

const approveAs = (title: string): Label => ({ en: `Approve as ${title}`, id: `Setujui sebagai ${title}` });

function Approvals({ form, signed }: { form: DocumentForm; signed: Revision & Values }): ReactNode {
  const { say } = useLanguage();
  const { viewer } = useSession();
  const { may } = useIncident();
  const titles = useTitles();
  const { id, state, awaiting } = signed;
  // In a unified command, each commander may add a signature to the first.
  const lacksMine = (field: string): boolean =>
    state !== 'SUPERSEDED' && !(signed[field] as { name: string }[] | null)?.some(({ name }) => name === viewer?.name);
  const mine = form.approvals.filter(
    ({ duty, several, field }) => may([duty], true) && (awaiting.includes(duty) || (several && lacksMine(field))),
  );
  if (awaiting.length === 0 && mine.length === 0) return null;
  return (
    <Group justify="flex-end" gap="xs" className="form-bar">
      {awaiting.length > 0 && (
        <Text size="sm">
          {say(AWAITING)}: {titles(awaiting)}
        </Text>
      )}
      {mine.map(({ duty }) => (
        <Action
          key={duty}
          words={approveAs(titles([duty]))}
          confirm={FOR_GOOD}
          operation={approveMutation(form)}
          variables={() => ({ id, as: duty })}
          button={{ variant: 'filled' }}
        />
      ))}
    </Group>
  );
}

type Entry = NonNullable<ResultOf<typeof DOCUMENT>['document']>;

function Signed({ form, entry: { id, incidentId, periodId } }: { form: DocumentForm; entry: Entry }): ReactNode {
  const { say } = useLanguage();
  const { inCommand } = useIncident();
  return (
    <Loaded reading={useGraph<{ signed: (Revision & Values) | null }, object>(signedQuery(form), { id })}>
      {({ signed }) => {
        if (!signed) return <Empty words={NOT_THERE} />;
        const address = { ics: form.ics, ownerId: periodId ?? incidentId, partId: signed.part?.id };
        const note = (
          <Whereabouts form={form} periodId={periodId}>
            <Tag words={revisionName(signed.revision)} />
            <Tag {...STATES[signed.state]} />
          </Whereabouts>
        );
        const actions = (
          <>
            {form.ics === 'IAP' ? (
              <PlanPdfs of={`documents/${id}`} />
            ) : (
              <FormPdfs form={form} route={`documents/${id}.pdf`} />
            )}
            {inCommand && (
              <Button variant="default" component={Link} href={workingPath(incidentId, address)}>
                {say(WORKING_COPY)}
              </Button>
            )}
          </>
        );
        return (
          <Panel title={say(titleOf(form, signed.part))} note={note} actions={actions}>
            <Sheet blocks={blocksOf(form)} values={signed} />
            <Approvals form={form} signed={signed} />
          </Panel>
        );
      }}
    </Loaded>
  );
}

/** A signed revision of any form, to read and to approve. */
export function SignedDocument({ forms, id }: { forms: readonly DocumentForm[]; id: string }): ReactNode {
  const incident = useIncident();
  return (
    <Loaded reading={useGraph(DOCUMENT, { id })}>
      {({ document: entry }) => {
        const form = forms.find(({ ics }) => ics === entry?.form);
        return form && entry?.incidentId === incident.id ? (
          <Signed form={form} entry={entry} />
        ) : (
          <Empty words={NOT_THERE} />
        );
      }}
    </Loaded>
  );
}
