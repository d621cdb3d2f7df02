import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Tag } from '../parts/tag';

const FILE = graphql('query AttachedFile($id: ID!) { attachment(id: $id) { title struck } }');

const ATTACHMENT = { en: 'Attachment', id: 'Lampiran' };
export const STRUCK = { en: 'Struck out', id: 'Dicoret' };

/** An attachment that a form names, to download. */
export function FileLink({ id }: { id: string }): ReactNode {
  const { say } = useLanguage();
  const file = useGraph(FILE, { id }).data?.attachment;
  if (file === null) return <Tag tone="locked" words={WORDS.withheld} />;
  return (
    <>
      <Anchor href={`attachments/${id}`} download underline="always" inherit>
        {file?.title ?? say(ATTACHMENT)}
      </Anchor>{' '}
      {file?.struck && <Tag tone="bad" words={STRUCK} />}
    </>
  );
}
