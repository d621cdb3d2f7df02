import type { ReactNode } from 'react';
import type { Place } from '../frame/places';
import { CurrentPlace, Tabs } from '../frame/tabs';
import { useLanguage, type Label } from '../language/language';
import { useIncident, type OpenIncident } from './context';

/** The pages within one of an incident's tabs. */
export function TabPages({ name, places }: { name: Label; places: readonly Place<OpenIncident>[] }): ReactNode {
  const { say } = useLanguage();
  const incident = useIncident();
  return (
    <>
      <div className="tab-pages">
        <Tabs name={say(name)} places={places} context={incident} />
      </div>
      <CurrentPlace places={places} context={incident} />
    </>
  );
}
