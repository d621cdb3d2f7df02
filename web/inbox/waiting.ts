import { titleOf } from '../forms/heading';
import { formsPath, signedPath } from '../forms/paths';
import type { Named } from '../hub/graphql';
import type { Label } from '../language/language';
import { periodName } from '../plan/periods';
import type { MyIncident } from './my-incidents';

/** Something that waits for a signature. */
export interface PendingApproval {
  readonly id: string;
  readonly title: Label;
  readonly detail?: Label;
  readonly duties: readonly Named<'Position'>[];
  /** Where it is signed. */
  readonly path: string;
}

const asIs = (text = ''): Label => ({ en: text, id: text });

const DRAFT_209 = { en: 'ICS 209 Incident Status Summary', id: 'ICS 209 Ringkasan Status Insiden' };

/** Those that the viewer may sign, with the duties that they may sign for. */
export function approvalsIn(incident: MyIncident): PendingApproval[] {
  const { id, operationalPeriods, draftIcs209, figureReports, documents, attachments, messages } = incident;
  const planning = ['PLANNING_SECTION_CHIEF'] as const;
  const all: PendingApproval[] = [
    ...(draftIcs209 ? [draftIcs209] : []).map((draft) => ({
      id: draft.id,
      title: DRAFT_209,
      detail: asIs(draft.preparation?.name),
      duties: planning,
      path: `~/incidents/${id}/reports`,
    })),
    ...(figureReports?.totalCount ? [figureReports] : []).map(({ totalCount, nodes }) => ({
      id: `${id} figures`,
      title: { en: `Counts awaiting acceptance: ${totalCount}`, id: `Hitungan yang menunggu diterima: ${totalCount}` },
      detail: asIs(
        [...new Set(nodes.map(({ source }) => source)), ...(totalCount > nodes.length ? ['…'] : [])].join(', '),
      ),
      duties: ['SITUATION_UNIT_LEADER'] as const,
      path: `~/incidents/${id}/situation`,
    })),
    ...documents.map((document) => {
      const period = operationalPeriods?.find((each) => each.id === document.periodId);
      return {
        id: document.id,
        title: titleOf({ ics: document.form, title: document.title }, document.part),
        detail: period && periodName(period),
        duties: document.awaiting,
        path: signedPath(id, document.id),
      };
    }),
    ...messages
      .filter(({ state }) => state === 'AWAITING_APPROVAL')
      .map((message) => ({
        id: message.id,
        title: asIs(`ICS 213 ${message.number}: ${message.subject}`),
        duties: message.approver ? [message.approver] : [],
        path: `~/incidents/${id}/messages`,
      })),
    ...attachments.map((file) => ({
      id: file.id,
      title: { en: `Attachment: ${file.title}`, id: `Lampiran: ${file.title}` },
      detail: asIs(file.attachedBy),
      duties: planning,
      path: formsPath(id),
    })),
  ];
  return all
    .map((approval) => ({ ...approval, duties: approval.duties.filter((duty) => incident.duties.includes(duty)) }))
    .filter(({ duties }) => duties.length > 0);
}
