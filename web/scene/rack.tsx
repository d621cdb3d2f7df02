import { Group, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { CATEGORIES } from '../language/resources';
import { WORDS } from '../language/words';
import { Download } from '../parts/download';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { dotted } from '../parts/particulars';
import { Switcher } from '../parts/switcher';
import { CheckInUnannounced, Commit } from './arriving';
import type { Card } from './card';
import { columnsOf, type Sorting } from './columns';
import './rack.css';
import { Column } from './rack-column';
import { ownerOf, TRACKERS, useRoster } from './roster';
import type { OwnMove } from './t-card';

const TITLE = { en: 'T-card rack', id: 'Rak kartu T' };
const SORTINGS = {
  status: { en: 'By status', id: 'Menurut status' },
  assignment: { en: 'By assignment', id: 'Menurut penugasan' },
};
const EMPTY = {
  en: 'Nothing is committed to this incident. Commit one of your agency’s resources, or check in what has arrived.',
  id: 'Belum ada sumber daya pada insiden ini. Kerahkan sumber daya instansi Anda, atau catat yang sudah tiba.',
};
const FORMS = {
  210: { en: '210 Status changes', id: '210 Perubahan status' },
  211: { en: '211 Check-in list', id: '211 Daftar lapor masuk' },
  218: { en: '218 Vehicles and equipment', id: '218 Kendaraan dan peralatan' },
  219: { en: '219 T-cards', id: '219 Kartu T' },
};

export function Rack(): ReactNode {
  const { id, may, mayContribute, inCommand } = useIncident();
  const { say } = useLanguage();
  const roster = useRoster();
  const [sorting, setSorting] = useState<Sorting>('status');
  const [sought, setSought] = useState('');
  const [moved, setMoved] = useState<OwnMove | null>(null);

  function matches(card: Card): boolean {
    const { name, kind, type, category } = card.resource;
    const words = dotted(name, kind, type, say(CATEGORIES[category]), ownerOf(card), card.assignment, card.team?.name);
    return words.toLowerCase().includes(sought.trim().toLowerCase());
  }

  const actions = (
    <>
      {mayContribute && <Commit />}
      {may(TRACKERS) && <CheckInUnannounced />}
    </>
  );
  return (
    <Panel title={say(TITLE)} actions={actions}>
      <Paged pages={roster} empty={EMPTY}>
        {(all) => (
          <>
            <Group gap="xs">
              <Switcher choices={SORTINGS} value={sorting} onChange={setSorting} />
              <TextInput
                size="xs"
                type="search"
                aria-label={say(WORDS.search)}
                placeholder={say(WORDS.search)}
                leftSection={<IconSearch size={14} aria-hidden />}
                value={sought}
                onChange={({ target }) => setSought(target.value)}
              />
            </Group>
            <div className="rack" data-by={sorting}>
              {columnsOf(all.filter(matches), sorting).map(({ key, ...column }) => (
                <Column key={key} {...column} moved={moved} onMoved={setMoved} />
              ))}
            </div>
          </>
        )}
      </Paged>
      {inCommand && (
        <Group gap={4}>
          {Object.entries(FORMS).map(([ics, words]) => (
            <Download key={ics} path={`incidents/${id}/forms/${ics}.pdf`} words={words} />
          ))}
        </Group>
      )}
    </Panel>
  );
}
