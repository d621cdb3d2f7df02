import { Anchor, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Listing } from '../parts/listing';
import { Empty, Loaded } from '../parts/loaded';
import { ownerQuery, REVISION, type DocumentForm, type Revision } from './documents';
import { titleOf } from './heading';
import { workingPath } from './paths';
import { useTitles } from './positions';
import { RevisionLink } from './revision';
import { useRevisions } from './revisions';

const NOT_SIGNED = { en: 'None yet', id: 'Belum ada' };
const NONE_APPROVED = {
  en: 'None has been approved yet. Partners get each form once it is.',
  id: 'Belum ada yang disetujui. Mitra dapat membaca tiap formulir setelah disetujui.',
};

interface Signed {
  readonly owner: Partial<Record<string, { readonly nodes: Revision[] } | null>> | null;
}

function LastOfEachPart({ form, ownerId }: { form: DocumentForm; ownerId: string }): ReactNode {
  return (
    <Loaded reading={useRevisions(form, ownerId)}>
      {(revisions) => (
        <Stack gap={2}>
          {revisions
            .filter((revision) => revision === revisions.find(({ part }) => part?.id === revision.part?.id))
            .map((revision) => (
              <RevisionLink key={revision.id} {...revision} />
            ))}
        </Stack>
      )}
    </Loaded>
  );
}

/** The forms of an incident or of one period, each with its last signed revision. */
export function Shelf({ forms, ownerId }: { forms: readonly DocumentForm[]; ownerId: string }): ReactNode {
  const { say } = useLanguage();
  const { id, inCommand } = useIncident();
  const titles = useTitles();
  const selection = forms.map(({ operations }) => `${operations.signed}(first: 1) { nodes { ${REVISION} } }`);
  const reading = useGraph<Signed, object>(ownerQuery(forms[0]?.per ?? null, selection.join(' ')), { id: ownerId });
  return (
    <Loaded reading={reading}>
      {({ owner }) => {
        const lastOf = ({ operations }: DocumentForm): Revision | undefined => owner?.[operations.signed]?.nodes[0];
        const rows = forms.filter((form) => inCommand || lastOf(form));
        if (rows.length === 0) return <Empty words={NONE_APPROVED} />;
        return (
          <Listing
            rows={rows}
            keyOf={({ ics }) => ics}
            columns={[
              {
                label: { en: 'Form', id: 'Formulir' },
                cell: (form) =>
                  inCommand ? (
                    <Anchor component={Link} href={workingPath(id, { ics: form.ics, ownerId })} inherit>
                      {say(titleOf(form))}
                    </Anchor>
                  ) : (
                    say(titleOf(form))
                  ),
              },
              {
                label: { en: 'Prepared by', id: 'Disiapkan oleh' },
                cell: ({ preparedBy }) => preparedBy && titles([preparedBy]),
              },
              {
                label: { en: 'Last signed', id: 'Terakhir ditandatangani' },
                cell: (form) => {
                  const last = lastOf(form);
                  if (!last) return <span className="unknown">{say(NOT_SIGNED)}</span>;
                  return form.each ? <LastOfEachPart form={form} ownerId={ownerId} /> : <RevisionLink {...last} />;
                },
              },
            ]}
          />
        );
      }}
    </Loaded>
  );
}
