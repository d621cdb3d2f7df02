import { Button, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { AUDIENCES, type Audience } from './audience';
import type { Report } from './report';

const LEDGER = graphql('query LedgerSize($id: ID!) { incident(id: $id) { costs(first: 0) { totalCount } } }');

// prettier-ignore
const SAID = {
  download: { en: 'Download', id: 'Unduh' },
  report: { en: 'This report', id: 'Laporan ini' },
  copy: { en: 'This report, as read by:', id: 'Laporan ini, sebagaimana dibaca oleh:' },
  incident: { en: 'The incident', id: 'Insiden' },
};

// prettier-ignore
const FILES = {
  pdf: { en: 'ICS 209 (PDF)', id: 'ICS 209 (PDF)' },
  txt: { en: 'Text for radio', id: 'Teks untuk radio' },
  'cap.xml': { en: 'CAP message', id: 'Pesan CAP' },
  'edxl.xml': { en: 'EDXL envelope', id: 'Amplop EDXL' },
  json: { en: 'Data (JSON)', id: 'Data (JSON)' },
  'map.pdf': { en: 'Map (PDF)', id: 'Peta (PDF)' },
  'ledger.xlsx': { en: 'Ledger (Excel)', id: 'Buku kas (Excel)' },
  'ledger.csv': { en: 'Ledger (CSV)', id: 'Buku kas (CSV)' },
  'archive.zip': { en: 'Whole archive (zip)', id: 'Arsip lengkap (zip)' },
} satisfies Record<string, Label>;
type Ending = keyof typeof FILES;

const OF_REPORT: readonly Ending[] = ['pdf', 'txt', 'cap.xml', 'edxl.xml', 'json'];

/** The files that this reader can get, in the language of the screen. With `seenBy`, only that audience's copy. */
export function Downloads({ report, seenBy }: { report: Report; seenBy?: Audience }): ReactNode {
  const { say, language } = useLanguage();
  const { id, number, takesPart, may } = useIncident();
  const entries = useGraph(LEDGER, { id }, { enabled: takesPart }).data?.incident?.costs?.totalCount ?? 0;
  const own: Ending[] = [
    ...(report.point || report.perimeter ? (['map.pdf'] as const) : []),
    ...(entries > 0 ? (['ledger.xlsx', 'ledger.csv'] as const) : []),
    ...(may(['DOCUMENTATION_UNIT_LEADER'], true) ? (['archive.zip'] as const) : []),
  ];
  // These are always the reader's own copies, and must not pass for those of a wider audience.
  const ofIncident = seenBy && seenBy !== report.audience ? [] : own;
  const fileName = ['ics209', number, report.number ?? report.state.toLowerCase(), seenBy?.toLowerCase()]
    .filter(Boolean)
    .join('-');
  const item = (start: string, ending: Ending, copy?: Audience): ReactNode => (
    <Menu.Item
      key={ending}
      component="a"
      href={`${start}${ending}?lang=${language}${copy ? `&seenBy=${copy}` : ''}`}
      download={OF_REPORT.includes(ending) ? `${fileName}.${ending}` : true}
    >
      {say(FILES[ending])}
    </Menu.Item>
  );
  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button variant="default" leftSection={<IconDownload size={14} aria-hidden />}>
          {say(SAID.download)}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{seenBy ? `${say(SAID.copy)} ${say(AUDIENCES[seenBy])}` : say(SAID.report)}</Menu.Label>
        {OF_REPORT.map((ending) => item(`reports/${report.id}.`, ending, seenBy))}
        {ofIncident.length > 0 && <Menu.Label>{say(SAID.incident)}</Menu.Label>}
        {ofIncident.map((ending) => item(`incidents/${id}/`, ending))}
      </Menu.Dropdown>
    </Menu>
  );
}
