import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { nameOf } from '../forms/declaration';
import { workingPath } from '../forms/paths';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import type { Period } from './periods';

const OPEN = { en: 'Open', id: 'Buka' };
const FORM = { en: 'the form', id: 'formulirnya' };

/** Leads from a register to the form that it fills, where that is signed. */
export function FormButton({ ics, period }: { ics: string; period: Period }): ReactNode {
  const { say } = useLanguage();
  const { id, inCommand } = useIncident();
  if (!inCommand) return null;
  return (
    <Button variant="default" component={Link} href={workingPath(id, { ics, ownerId: period.id })}>
      {say(OPEN)} {nameOf(ics) === ics ? say(FORM) : nameOf(ics)}
    </Button>
  );
}
