import type { ReactNode } from 'react';
import { Tag } from '../parts/tag';
import { correctedBy, correctionOf } from './correction';
import { useFinalSent, type Report } from './report';

const STATES = {
  APPROVED: { tone: 'good', words: { en: 'Approved', id: 'Disetujui' } },
  DRAFT: { tone: 'caution', words: { en: 'Draft, not approved', id: 'Draf, belum disetujui' } },
  LIVE: { tone: 'caution', words: { en: 'Live, not approved', id: 'Langsung, belum disetujui' } },
} as const;

export const FINAL = { en: 'Final report', id: 'Laporan akhir' };

const REOPENED = { en: 'Was final, since reopened', id: 'Semula akhir, lalu dibuka kembali' };

function ApprovedFinal(): ReactNode {
  return <Tag words={useFinalSent() === false ? REOPENED : FINAL} />;
}

export function StateTag({
  report,
}: {
  report: Pick<Report, 'state' | 'final' | 'corrects' | 'correctedBy'>;
}): ReactNode {
  return (
    <>
      <Tag {...STATES[report.state]} />
      {report.final && (report.state === 'APPROVED' ? <ApprovedFinal /> : <Tag words={FINAL} />)}
      {report.corrects && <Tag tone="caution" words={correctionOf(report.corrects.number)} />}
      {report.correctedBy && <Tag tone="bad" words={correctedBy(report.correctedBy.number)} />}
    </>
  );
}
