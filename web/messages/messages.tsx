import type { ReactNode } from 'react';
import type { Place } from '../frame/places';
import type { OpenIncident } from '../incident/context';
import { TabPages } from '../incident/pages';
import { ActionItems } from './action-items';
import { ActivityLog } from './activity-log';
import { MessageList } from './message-list';
import { Mishaps } from './mishaps';

const NAME = { en: 'Pages of messages and logs', id: 'Halaman pesan dan catatan' };

const PAGES: readonly Place<OpenIncident>[] = [
  { path: '/', title: { en: 'Messages (213)', id: 'Pesan (213)' }, Screen: MessageList },
  { path: '/log', title: { en: 'Log (214)', id: 'Catatan kegiatan (214)' }, Screen: ActivityLog },
  {
    path: '/actions',
    title: { en: 'Open actions (233)', id: 'Tindak lanjut (233)' },
    Screen: ActionItems,
    offered: ({ inCommand }) => inCommand,
  },
  { path: '/mishaps', title: { en: 'Mishaps (237)', id: 'Kecelakaan (237)' }, Screen: Mishaps },
];

export default function Messages(): ReactNode {
  return <TabPages name={NAME} places={PAGES} />;
}
