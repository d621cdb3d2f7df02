import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Route, Switch, useLocation } from 'wouter';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { PeriodPicker, usePeriods } from '../plan/periods';
import { Attachments } from './attachments';
import { useForms } from './declaration';
import { isDocument, type DocumentForm } from './documents';
import { Shelf } from './shelf';
import { SignedDocument } from './signed';
import { WorkingDocument } from './working';

const OF_PERIOD = { en: 'Forms of the period', id: 'Formulir periode operasi' };
const OF_INCIDENT = { en: 'Forms of the incident', id: 'Formulir insiden' };
const NO_PERIOD = {
  en: 'There is no operational period yet. The Planning Section Chief adds one under Plan.',
  id: 'Belum ada periode operasi. Bidang perencanaan menambahkannya di bagian Rencana.',
};
const NO_FORM = { en: 'The hub keeps no such form.', id: 'Hub tidak memiliki formulir ini.' };

function Shelves({ forms, periodId }: { forms: readonly DocumentForm[]; periodId?: string }): ReactNode {
  const { say } = useLanguage();
  const [, navigate] = useLocation();
  const incident = useIncident();
  const periods = usePeriods();
  const period = periods.data?.find(({ id }) => id === periodId) ?? periods.data?.at(-1);
  return (
    <Stack gap="sm">
      <Panel
        title={say(OF_PERIOD)}
        actions={period && <PeriodPicker period={period} onChange={(id) => navigate(`/${id}`)} />}
      >
        <Loaded reading={periods}>
          {() =>
            period ? (
              <Shelf forms={forms.filter(({ per }) => per === 'PERIOD')} ownerId={period.id} />
            ) : (
              <Empty words={NO_PERIOD} />
            )
          }
        </Loaded>
      </Panel>
      <Panel title={say(OF_INCIDENT)}>
        <Shelf forms={forms.filter(({ per }) => per === 'INCIDENT')} ownerId={incident.id} />
      </Panel>
      <Attachments />
    </Stack>
  );
}

export default function Forms(): ReactNode {
  return (
    <Loaded reading={useForms()}>
      {(declared) => {
        const forms = declared.filter(isDocument);
        return (
          <Switch>
            <Route path="/signed/:id">{({ id }) => <SignedDocument forms={forms} id={id} />}</Route>
            <Route path="/working/:ics/:ownerId/:partId?">
              {({ ics, ownerId, partId }) => {
                const form = forms.find((each) => each.ics === ics);
                return form ? (
                  <WorkingDocument form={form} ownerId={ownerId} partId={partId} />
                ) : (
                  <Empty words={NO_FORM} />
                );
              }}
            </Route>
            <Route path="/:periodId?">{({ periodId }) => <Shelves forms={forms} periodId={periodId} />}</Route>
          </Switch>
        );
      }}
    </Loaded>
  );
}
