import { Anchor, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useForms } from '../forms/declaration';
import { isDocument, ownerQuery, type WorkingCopy } from '../forms/documents';
import { PlanPdfs } from '../forms/downloads';
import { titleOf } from '../forms/heading';
import { formsPath, planPath, signedPath, workingPath } from '../forms/paths';
import { useTitles } from '../forms/positions';
import { STATES, UNSIGNED_CHANGES } from '../forms/revision';
import type { Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { Listing } from '../parts/listing';
import { Panel } from '../parts/panel';
import { Problem } from '../parts/problem';
import { Tag, type Tone } from '../parts/tag';
import type { PlanningCycle } from './cycle-query';
import type { Period } from './periods';

type Item = PlanningCycle['checklist'][number];

const READINESS: Record<Named<'Readiness'>, { tone: Tone; words: Label }> = {
  NOT_STARTED: { tone: 'plain', words: { en: 'Not started', id: 'Belum dimulai' } },
  UNSIGNED: { tone: 'caution', words: { en: 'Not signed', id: 'Belum ditandatangani' } },
  OUT_OF_DATE: { tone: 'bad', words: { en: 'Out of date', id: 'Perlu diperbarui' } },
  AWAITING_APPROVAL: STATES.SIGNED,
  READY: { tone: 'good', words: { en: 'Ready', id: 'Siap' } },
};

const TITLE = { en: 'Checklist', id: 'Daftar periksa' };
const THE_PLAN = { en: 'Incident Action Plan', id: 'Rencana Aksi Insiden' };
const YOURS = { en: 'You may', id: 'Anda berwenang' };
const NEEDS_WORK = { en: 'Plan some work first.', id: 'Rencanakan dulu tugasnya.' };
const NEEDS_MAP = {
  en: 'Attach one to the plan, or give the incident a position.',
  id: 'Lampirkan peta pada rencana, atau isi koordinat insiden.',
};
const progress = (ready: number, all: number): Label => ({
  en: `${ready} of ${all} parts are ready. Any other form joins the plan once someone starts it.`,
  id: `${ready} dari ${all} bagian sudah siap. Formulir lain menjadi bagian rencana begitu mulai diisi.`,
});

/** The plan itself is the last thing on the list, and nobody's move until all the rest is ready. */
function planItem({ plan, checklist }: PlanningCycle): Item {
  const item = {
    title: THE_PLAN,
    form: 'IAP',
    part: null,
    documentId: plan?.id ?? null,
    attachmentId: null,
    reason: null,
    editedSinceSigning: false,
  };
  if (plan)
    return { ...item, state: plan.state === 'APPROVED' ? 'READY' : 'AWAITING_APPROVAL', waitsOn: plan.awaiting };
  return {
    ...item,
    state: 'UNSIGNED',
    waitsOn: checklist.every(({ state }) => state === 'READY') ? ['PLANNING_SECTION_CHIEF'] : [],
  };
}

type Copy = Pick<WorkingCopy, 'unsignedChanges' | 'part'>;

/** The checklist knows of edits. Only a working copy knows that a register behind it has moved on. */
function useMovedOn(period: Period, items: readonly Item[]): { movedOn: (item: Item) => boolean; problem: ReactNode } {
  const signed = (useForms().data ?? [])
    .filter(isDocument)
    .filter(({ ics }) => items.some(({ form, documentId }) => form === ics && documentId));
  const selection = signed.map(
    ({ ics, operations }) => `of${ics.replace('-', '_')}: ${operations.working} { unsignedChanges part { id } }`,
  );
  const { data, error } = useGraph<{ owner: Partial<Record<string, Copy | Copy[] | null>> | null }, object>(
    ownerQuery('PERIOD', selection.join(' ')),
    { id: period.id },
    { enabled: signed.length > 0 },
  );
  return {
    movedOn: ({ form, part, documentId, editedSinceSigning }) =>
      editedSinceSigning ||
      (documentId !== null &&
        [data?.owner?.[`of${form?.replace('-', '_')}`] ?? []]
          .flat()
          .some((copy) => copy.part?.id === part?.id && copy.unsignedChanges)),
    problem: error?.code !== 'UNREACHABLE' && <Problem error={error} />,
  };
}

const lacksWork = ({ form, part }: Item): boolean => form === '204' && !part;

/** Where the next move on it is made. */
function pathTo(item: Item, incidentId: string, ownerId: string, movedOn: boolean): string {
  const { form, part, documentId, attachmentId, state } = item;
  if (attachmentId && state !== 'OUT_OF_DATE') return `${formsPath(incidentId)}/${ownerId}`;
  if (lacksWork(item)) return `${planPath(incidentId, ownerId)}/worksheet`;
  if (documentId && (state === 'AWAITING_APPROVAL' || (state === 'READY' && !movedOn)))
    return signedPath(incidentId, documentId);
  return workingPath(incidentId, { ics: form ?? 'IAP', ownerId, partId: part?.id });
}

export function Checklist({ period, cycle }: { period: Period; cycle: PlanningCycle }): ReactNode {
  const { say } = useLanguage();
  const { id, may } = useIncident();
  const titles = useTitles();
  const items = [...cycle.checklist, planItem(cycle)];
  const { movedOn, problem } = useMovedOn(period, items);
  const ready = cycle.checklist.filter(({ state }) => state === 'READY').length;
  const hintFor = (item: Item): Label | false =>
    lacksWork(item) ? NEEDS_WORK : !item.form && item.state === 'NOT_STARTED' && NEEDS_MAP;
  return (
    <Panel
      title={say(TITLE)}
      note={say(progress(ready, cycle.checklist.length))}
      actions={<PlanPdfs of={`periods/${period.id}`} />}
    >
      {problem}
      <Listing
        rows={items}
        keyOf={(item) => items.indexOf(item)}
        columns={[
          {
            label: { en: 'Part', id: 'Bagian' },
            cell(item) {
              const hint = hintFor(item);
              return (
                <>
                  <Anchor
                    component={Link}
                    href={pathTo(item, id, period.id, movedOn(item))}
                    inherit
                    fw={item.form === 'IAP' ? 700 : undefined}
                  >
                    {say(titleOf({ ics: item.form ?? '', title: item.title }, item.part))}
                  </Anchor>
                  {hint && <div className="form-label">{say(hint)}</div>}
                  {item.reason && (
                    <div className="form-label" lang="en">
                      {item.reason}
                    </div>
                  )}
                </>
              );
            },
          },
          {
            label: WORDS.status,
            cell: (item) => (
              <Group gap={4}>
                <Tag {...(item.form === 'IAP' && item.state === 'READY' ? STATES.APPROVED : READINESS[item.state])} />
                {movedOn(item) && <Tag tone="caution" words={UNSIGNED_CHANGES} />}
              </Group>
            ),
          },
          {
            label: { en: 'Whose move', id: 'Menunggu' },
            cell: ({ waitsOn }) =>
              waitsOn.length > 0 && (
                <Group gap={4}>
                  {titles(waitsOn)}
                  {may(waitsOn, true) && <Tag tone="waiting" words={YOURS} />}
                </Group>
              ),
          },
        ]}
      />
    </Panel>
  );
}
