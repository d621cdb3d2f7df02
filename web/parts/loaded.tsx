import { Button, Skeleton, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Pages, Reading } from '../hub/reading';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { Problem } from './problem';

export function Loading(): ReactNode {
  const { say } = useLanguage();
  return (
    <Stack gap="xs" role="status" aria-label={say(WORDS.loading)} data-loading-screen>
      <Skeleton height={20} width="40%" />
      <Skeleton height={20} />
      <Skeleton height={20} width="75%" />
    </Stack>
  );
}

/** Says that there is nothing, and what would put something there. */
export function Empty({ words, children }: { words: Label; children?: ReactNode }): ReactNode {
  const { say } = useLanguage();
  return (
    <Stack align="center" gap="xs" py="lg">
      <Text c="dimmed" ta="center" maw={480}>
        {say(words)}
      </Text>
      {children}
    </Stack>
  );
}

/** A reading, or why there is none. The last one stays up over a dropped link, which the header tells of. */
export function Loaded<T>({ reading, children }: { reading: Reading<T>; children: (data: T) => ReactNode }): ReactNode {
  const { data, error, refetch } = reading;
  if (data === undefined) return error ? <Problem error={error} retry={refetch} /> : <Loading />;
  return (
    <>
      {error?.code !== 'UNREACHABLE' && <Problem error={error} retry={refetch} />}
      {children(data)}
    </>
  );
}

interface PagedProps<N> {
  readonly pages: Reading<N[]> & Partial<Pages<N>>;
  readonly empty: Label;
  readonly children: (nodes: N[]) => ReactNode;
}

export function Paged<N>({ pages, empty, children }: PagedProps<N>): ReactNode {
  const { say } = useLanguage();
  return (
    <Loaded reading={pages}>
      {(nodes) => (
        <>
          {nodes.length > 0 ? children(nodes) : <Empty words={empty} />}
          {pages.more && (
            <Button variant="default" mt="xs" loading={pages.loadingMore} onClick={pages.more}>
              {say(WORDS.more)}
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}
