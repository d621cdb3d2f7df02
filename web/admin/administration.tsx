import { useContext, type ComponentType, type ReactNode } from 'react';
import { Redirect } from 'wouter';
import { ListPicker } from '../fields/list-picker';
import type { Place } from '../frame/places';
import { CurrentPlace, Tabs } from '../frame/tabs';
import { useDraft } from '../hub/changing';
import { useViewer, type Viewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { Empty, Loaded } from '../parts/loaded';
import { Screen } from '../parts/panel';
import { ProviderPanel } from '../sign-in/provider-panel';
import { Agencies, useAgencies } from './agencies';
import { Channels } from './channels';
import { AdministeredContext, useAdministered, type AdministeredAgency } from './context';
import { ContingencyPlans } from './contingency-plans';
import { Destinations } from './destinations/destinations';
import { Importing } from './importing/importing';
import { Members } from './members';
import { ReportingRule } from './reporting-rule';
import { Tokens } from './tokens';

const TITLE = { en: 'Administration', id: 'Administrasi' };
const AGENCY = { en: 'Agency to administer', id: 'Instansi yang dikelola' };
const CHOOSE = {
  en: 'Choose the agency to administer, above. If there is none yet, add one under Agencies.',
  id: 'Pilih instansi yang dikelola di atas. Jika belum ada, tambahkan di bagian Instansi.',
};

function ofAgency(Part: ComponentType): ComponentType {
  return function OfAgency() {
    return useContext(AdministeredContext) ? <Part /> : <Empty words={CHOOSE} />;
  };
}

const First = (): ReactNode => <Redirect replace to={useViewer().hubAdministrator ? '/agencies' : '/members'} />;
const Provider = (): ReactNode => <ProviderPanel agency={useAdministered()} />;

/** Channels and plans are kept by an agency's own members, which the hub administrator is not. */
const isMember = (viewer: Viewer): boolean => !viewer.hubAdministrator;

// prettier-ignore
const PARTS: readonly Place<Viewer>[] = [
  { path: '/', Screen: First },
  { path: '/agencies', title: { en: 'Agencies', id: 'Instansi' }, Screen: Agencies, offered: (viewer) => viewer.hubAdministrator },
  { path: '/members', title: { en: 'Members', id: 'Anggota' }, Screen: ofAgency(Members) },
  { path: '/provider', title: { en: 'Single sign-on', id: 'Masuk terpadu' }, Screen: ofAgency(Provider) },
  { path: '/tokens', title: { en: 'Tokens', id: 'Token' }, Screen: Tokens },
  { path: '/destinations', title: { en: 'Destinations', id: 'Tujuan kirim' }, Screen: ofAgency(Destinations) },
  { path: '/reporting', title: { en: 'Reporting rule', id: 'Aturan pelaporan' }, Screen: ofAgency(ReportingRule) },
  { path: '/plans', title: { en: 'Contingency plans', id: 'Rencana kontingensi' }, Screen: ContingencyPlans, offered: isMember },
  { path: '/channels', title: { en: 'Radio channels', id: 'Saluran radio' }, Screen: Channels, offered: isMember },
  { path: '/import', title: { en: 'Import', id: 'Impor' }, Screen: Importing, offered: (viewer) => !viewer.readOnly },
];

function Parts({ agency, picker }: { agency: AdministeredAgency | null; picker?: ReactNode }): ReactNode {
  const { say } = useLanguage();
  const viewer = useViewer();
  return (
    <Screen title={say(TITLE)} note={agency?.name} actions={picker}>
      <Tabs name={say(TITLE)} places={PARTS} context={viewer} />
      <AdministeredContext.Provider key={agency?.id} value={agency}>
        <CurrentPlace places={PARTS} context={viewer} />
      </AdministeredContext.Provider>
    </Screen>
  );
}

function WholeHub(): ReactNode {
  const { say } = useLanguage();
  const [chosen, choose] = useDraft<string>('administered');
  return (
    <Loaded reading={useAgencies()}>
      {(agencies) => (
        <Parts
          agency={agencies.find(({ id }) => id === chosen) ?? null}
          picker={
            <ListPicker
              w={300}
              aria-label={say(AGENCY)}
              placeholder={say(AGENCY)}
              choices={agencies.map(({ id, code, name }) => ({
                value: id,
                label: `${name} (${code})`,
                names: [name, code],
              }))}
              value={chosen}
              onChange={(id) => choose(id ?? undefined)}
            />
          }
        />
      )}
    </Loaded>
  );
}

export default function Administration(): ReactNode {
  const { hubAdministrator, agency } = useViewer();
  return hubAdministrator ? <WholeHub /> : <Parts agency={agency} />;
}
