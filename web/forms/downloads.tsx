import type { ReactNode } from 'react';
import { Download } from '../parts/download';
import type { Form } from './declaration';

/** A document in ICS's layout, and in BPBD's where it has one. */
export function FormPdfs({ form, route, partId }: { form: Form; route: string; partId?: string }): ReactNode {
  const path = (layout: string): string => `${route}?layout=${layout}${partId ? `&part=${partId}` : ''}`;
  return (
    <>
      <Download path={path('ics')} words="PDF" />
      {form.bpbd && <Download path={path('bpbd')} words={`Formulir ${form.bpbd.number}`} />}
    </>
  );
}

/** A period's whole plan, bound in each of the two ways. */
export function PlanPdfs({ of }: { of: `periods/${string}` | `documents/${string}` }): ReactNode {
  return (
    <>
      <Download path={`${of}/iap.pdf`} words="IAP" />
      <Download path={`${of}/renops.pdf`} words="Rencana Operasi" />
    </>
  );
}
