import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { InputProps } from '../fields/field';
import { LeafInput } from '../fields/leaf-inputs';
import { graphql } from '../hub/graphql';
import { useWholeList } from '../hub/reading';
import { useIncident } from '../incident/context';
import { FileLink } from './file-link';
import { Upload } from './upload';

const FILES = graphql(`
  query FilesToPick($id: ID!, $after: String) {
    incident(id: $id) {
      attachments(filter: { struck: false }, after: $after) {
        nodes {
          id
          title
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const EARLIER = { en: 'The file that was picked before', id: 'Berkas yang dipilih sebelumnya' };

/** One of the incident's files, or a new one. */
export function AttachmentInput({ field, value, onChange }: InputProps): ReactNode {
  const { id, mayContribute } = useIncident();
  const files = useWholeList(FILES, { id }, ({ incident }) => incident?.attachments).data ?? [];
  const picked = typeof value === 'string' && value !== '' ? value : null;
  const options = [
    ...files.map((file) => ({ value: file.id, label: file.title })),
    ...(picked && !files.some((file) => file.id === picked) ? [{ value: picked, label: EARLIER }] : []),
  ];
  return (
    <>
      <LeafInput field={{ ...field, kind: 'choice', options }} value={value} onChange={onChange} />
      <Group gap="xs" mt={4}>
        {mayContribute && <Upload onDone={onChange} />}
        {picked && <FileLink id={picked} />}
      </Group>
    </>
  );
}
