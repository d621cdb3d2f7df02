import { Alert, Button, List, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Form } from '../forms/declaration';
import { useLanguage, type Label } from '../language/language';
import type { Warning } from './report';

const TITLE = { en: 'Check before approving', id: 'Periksa sebelum menyetujui' };
const EMPTY = { en: 'These starred blocks are empty:', id: 'Blok wajib berikut masih kosong:' };

/** Hundreds of areas may each raise a question, and must not bury the rest. The hub puts deaths first. */
const MOST_COUNTS = 8;
const COUNTED: readonly (number | null)[] = [29, 30, 31, 32];

/** Where the hub words a warning only in English, these lead in Indonesian. */
// prettier-ignore
const IN_INDONESIAN: Partial<Record<string, string>> = {
  NO_CENTER: 'Tidak ada pusdalops yang akan menerima laporan ini.',
  UNACCEPTED_FIGURES: 'Ada angka lebih baru yang belum diterima, dan berbeda dari yang dipakai.',
  FIGURES_DIFFER: 'Angka per wilayah tidak cocok dengan angka keseluruhan.',
  AREAS_MAY_OVERLAP: 'Wilayah yang dihitung mungkin tumpang tindih.',
  FIGURES_WITHDRAWN: 'Semua angka di balik satu baris laporan sebelumnya telah dicoret.',
  SIZE_FELL: 'Ukuran lebih kecil daripada laporan sebelumnya.',
  CONTAINMENT_FELL: 'Persen teratasi lebih rendah daripada laporan sebelumnya.',
  COST_FELL: 'Biaya lebih rendah daripada laporan sebelumnya.',
  STATED_FIGURE_PASSED: 'Catatan hub sudah melampaui angka yang dinyatakan.',
  FUND_NEAR_CEILING: 'Ada dana yang mendekati pagunya.',
  RESOURCES_WITHOUT_RATE: 'Proyeksi biaya tidak mencakup sumber daya yang belum bertarif.',
  COMPLETION_DATE_PASSED: 'Tanggal perkiraan selesai sudah lewat.',
  SUBGRAPH_UNAVAILABLE: 'Sebagian hub tidak menjawab, sehingga bloknya belum diketahui.',
  STILL_CHANGING: 'Data insiden terus berubah selagi draf disusun.',
  PREPARED_ON_SCHEDULE: 'Draf ini disusun otomatis sesuai jadwal.',
};

export function Warnings({ form, warnings }: { form: Form; warnings: readonly Warning[] }): ReactNode {
  const { say, language } = useLanguage();
  const [showsAll, setShowsAll] = useState(false);
  if (warnings.length === 0) return null;
  const nameOf = (block: number | null): string => {
    const label: Label | undefined = form.blocks.find(({ number }) => number === block)?.label;
    return label ? `${block ?? ''}. ${say(label)}` : '';
  };
  const empty = warnings.filter(({ code }) => code === 'REQUIRED_BLOCK_EMPTY');
  // One sentence may go by two codes.
  const others = new Map(warnings.filter((each) => !empty.includes(each)).map((each) => [each.message, each]));
  const counts = [...others.values()].filter(({ block, wording }) => wording && COUNTED.includes(block));
  const folded = new Set(showsAll ? [] : counts.slice(MOST_COUNTS));
  return (
    <Alert color="yellow" icon={<IconAlertTriangle aria-hidden />} title={say(TITLE)}>
      <List size="sm" spacing={2} listStyleType="disc">
        {[...others.values()].map((warning, index) => {
          const { block, code, message, wording } = warning;
          if (folded.has(warning)) return null;
          if (wording) return <List.Item key={index}>{say(wording)}</List.Item>;
          const lead = language === 'id' && IN_INDONESIAN[code];
          return (
            <List.Item key={index}>
              {block !== null && <b>{nameOf(block)}: </b>}
              {lead}{' '}
              <Text span inherit lang="en" fs={lead ? 'italic' : undefined}>
                {message}
              </Text>
            </List.Item>
          );
        })}
        {empty.length > 0 && (
          <List.Item>
            <b>{say(EMPTY)}</b> {empty.map(({ block }) => nameOf(block)).join(' · ')}
          </List.Item>
        )}
      </List>
      {folded.size > 0 && (
        <Button variant="default" mt="xs" onClick={() => setShowsAll(true)}>
          {say({
            en: `Show ${folded.size} more about the counts`,
            id: `Tampilkan ${folded.size} lagi tentang hitungan`,
          })}
        </Button>
      )}
    </Alert>
  );
}
