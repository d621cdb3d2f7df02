import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import type { Form } from './declaration';

/** A PDF, in the language of the screen. A refusal opens beside the console, and not in its place. */
export function Pdf({ route, options, children }: { route: string; options?: Record<string, string>; children: string }): ReactNode {
  const query = new URLSearchParams({ ...options, lang: useLanguage().language }).toString();
  return (
    <Button
      component="a"
      variant="default"
      href={`${route}?${query}`}
      target="_blank"
      leftSection={<IconDownload size={14} aria-hidden />}
    >
      {children}
    </Button>
  );
}

/** A document in ICS's layout, and in BPBD's where it has one. */
export function FormPdfs({ form, route, partId }: { form: Form; route: string; partId?: string }): ReactNode {
  const part: Record<string, string> = partId ? { part: partId } : {};
  return (
    <>
      <Pdf route={route} options={part}>
        PDF
      </Pdf>
      {form.bpbd && <Pdf route={route} options={{ ...part, layout: 'bpbd' }}>{`Formulir ${form.bpbd.number}`}</Pdf>}
    </>
  );
}

/** A period's whole plan, bound in each of the two ways. */
export function PlanPdfs({ of }: { of: `periods/${string}` | `documents/${string}` }): ReactNode {
  return (
    <>
      <Pdf route={`${of}/iap.pdf`}>IAP</Pdf>
      <Pdf route={`${of}/renops.pdf`}>Rencana Operasi</Pdf>
    </>
  );
}
