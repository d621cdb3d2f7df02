import type { ReactNode } from 'react';
import type { Place } from '../frame/places';
import { useIncident, type OpenIncident } from '../incident/context';
import { TabPages } from '../incident/pages';
import { Funds } from './funds';
import { Ledger } from './ledger';
import { Obligations } from './obligations';
import { Rates } from './rates';

const NAME = { en: 'Pages of funds', id: 'Halaman dana' };

/** A partner has only its own agency's part of the ledger. */
function Spending(): ReactNode {
  return (
    <>
      {useIncident().inCommand && <Funds />}
      <Ledger />
    </>
  );
}

const PAGES: readonly Place<OpenIncident>[] = [
  { path: '/', title: { en: 'Spending', id: 'Pengeluaran' }, Screen: Spending },
  {
    path: '/obligations',
    title: { en: 'Obligations', id: 'Komitmen' },
    Screen: Obligations,
    offered: ({ inCommand }) => inCommand,
  },
  { path: '/rates', title: { en: 'Rates', id: 'Tarif' }, Screen: Rates },
];

export default function Finance(): ReactNode {
  return <TabPages name={NAME} places={PAGES} />;
}
