import { Anchor, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { Tag } from '../parts/tag';
import { periodName, usePeriods } from '../plan/periods';
import { nameOf, type Form } from './declaration';
import type { Part } from './documents';
import { formsPath, planPath } from './paths';

const ALL_FORMS = { en: 'All forms', id: 'Semua formulir' };
const CHECKLIST = { en: 'Checklist', id: 'Daftar periksa' };

/** "ICS 204 Assignment List: Division A". Initials that are no number would only repeat the title. */
export function titleOf({ ics, title }: Pick<Form, 'ics' | 'title'>, part?: Part | null): Label {
  const words = (own: string): string =>
    `${/^\d/.test(ics) ? `${nameOf(ics)} ` : ''}${own}${part ? `: ${part.name}` : ''}`;
  return { en: words(title.en), id: words(title.id) };
}

interface Props {
  readonly form: Form;
  readonly periodId: string | null;
  readonly children?: ReactNode;
}

/** Under a document's title: how it stands, and the ways back. */
export function Whereabouts({ form, periodId, children }: Props): ReactNode {
  const { say } = useLanguage();
  const { id, inCommand } = useIncident();
  const period = usePeriods().data?.find((each) => each.id === periodId);
  return (
    <Group gap="xs" mt={2}>
      {children}
      {form.marking && <Tag tone="locked" words={form.marking} />}
      {period && say(periodName(period))}
      {period && inCommand && (
        <Anchor component={Link} href={planPath(id, period.id)} inherit underline="always">
          {say(CHECKLIST)}
        </Anchor>
      )}
      <Anchor component={Link} href={formsPath(id) + (periodId ? `/${periodId}` : '')} inherit underline="always">
        {say(ALL_FORMS)}
      </Anchor>
    </Group>
  );
}
