import { Anchor, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { Tag, type Tone } from '../parts/tag';
import type { Revision } from './documents';
import { signedPath } from './paths';

export const STATES: Record<Named<'DocumentState'>, { tone: Tone; words: Label }> = {
  DRAFT: { tone: 'plain', words: { en: 'Draft', id: 'Draf' } },
  SIGNED: { tone: 'waiting', words: { en: 'Awaiting approval', id: 'Menunggu persetujuan' } },
  APPROVED: { tone: 'good', words: { en: 'Approved', id: 'Disetujui' } },
  SUPERSEDED: { tone: 'caution', words: { en: 'Superseded', id: 'Telah digantikan' } },
};

export const UNSIGNED_CHANGES = { en: 'Changed since it was signed', id: 'Berubah sejak ditandatangani' };

export const revisionName = (number: number): Label => ({ en: `Revision ${number}`, id: `Revisi ${number}` });

/** Leads to a signed version, and says where it stands. */
export function RevisionLink({
  id,
  revision,
  state,
  part,
}: Pick<Revision, 'id' | 'revision' | 'state'> & Partial<Revision>): ReactNode {
  const { say } = useLanguage();
  return (
    <Group gap={6}>
      <Anchor component={Link} href={signedPath(useIncident().id, id)} size="sm">
        {[part?.name, say(revisionName(revision))].filter(Boolean).join(' · ')}
      </Anchor>
      <Tag {...STATES[state]} />
    </Group>
  );
}
