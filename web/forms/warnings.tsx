import { Alert } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import type { Warning } from './documents';
import './forms.css';

const TITLE = { en: 'To look at', id: 'Perlu diperiksa' };

/** What a preparer should look at. The hub's own sentences are in English. */
export function Warnings({ warnings }: { warnings: readonly Warning[] }): ReactNode {
  const { say, language } = useLanguage();
  if (warnings.length === 0) return null;
  return (
    <Alert role="note" color="yellow" p="xs" icon={<IconAlertTriangle aria-hidden />} title={say(TITLE)}>
      <ul className="form-items">
        {warnings.map(({ code, block, message }, index) =>
          code === 'REQUIRED_BLOCK_EMPTY' && language === 'id' ? (
            <li key={index}>Blok {block} masih kosong. Blok ini wajib diisi bila berlaku.</li>
          ) : (
            <li key={index} lang="en">
              {message}
            </li>
          ),
        )}
      </ul>
    </Alert>
  );
}
