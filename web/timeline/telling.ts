import type { Values } from '../fields/field';
import { nameOf, useForm } from '../forms/declaration';
import type { Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { usePositions } from '../language/positions';
import { DEPLOYMENT_STATUSES, REQUEST_STATES, wordsOf } from '../language/resources';
import { WORDS } from '../language/words';
import { EMERGENCIES, ROLES } from '../organization/words';
import { AUDIENCES } from '../reports/audience';
import { COMMAND } from './sentences/command';
import { FINANCE } from './sentences/finance';
import { LOGISTICS } from './sentences/logistics';
import { OPERATIONS } from './sentences/operations';
import { PLANNING } from './sentences/planning';

/** Each sentence names its blanks in braces. A blank is the detail of that name, unless `useTelling` knows better. */
const SECTIONS = [
  { section: { en: 'Command', id: 'Komando' }, sentences: COMMAND },
  { section: { en: 'Planning', id: 'Perencanaan' }, sentences: PLANNING },
  { section: { en: 'Operations', id: 'Operasi' }, sentences: OPERATIONS },
  { section: { en: 'Logistics', id: 'Logistik' }, sentences: LOGISTICS },
  { section: { en: 'Finance', id: 'Keuangan' }, sentences: FINANCE },
];

const OTHER = { en: 'The incident’s record was changed.', id: 'Catatan insiden diubah.' };
const SHARED = { public: { en: 'Public', id: 'Publik' }, liveStatus: { en: 'Live status', id: 'Status langsung' } };
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

export interface EntryText {
  readonly section?: Label;
  readonly sentence: string;
  /** What its author added, in their own words. */
  readonly remark?: string;
}

/** Puts an entry of the journal into words. */
export function useTelling(): (type: string, details: Values) => EntryText {
  const { say, time, number, money } = useLanguage();
  const { timeZone, currency } = useIncident();
  const { titleOf } = usePositions();
  const fields = useForm('209').data?.blocks.flatMap((block) => block.fields) ?? [];

  function plainly(value: unknown): string | undefined {
    if (Array.isArray(value)) return value.map(plainly).join(', ');
    if (typeof value === 'number') return number(value);
    if (typeof value !== 'string') return undefined;
    return INSTANT.test(value) ? time(value, timeZone) : value;
  }

  function blanksOf(details: Values): Partial<Record<string, string>> {
    const worded = (labels: Partial<Record<string, Label>>, value: unknown): string | undefined => {
      const label = labels[String(value)];
      return label && say(label);
    };
    const sum = (amount: unknown): string | undefined =>
      typeof amount === 'string' ? money({ amount, currency }) : undefined;
    return {
      amount: sum(details.amount),
      ceiling: sum(details.ceiling),
      audience: worded(AUDIENCES, details.audience),
      emergency: worded(EMERGENCIES, details.status),
      role: worded(ROLES, details.role),
      deploymentStatus: worded(wordsOf(DEPLOYMENT_STATUSES), details.status),
      requestState: worded(wordsOf(REQUEST_STATES), details.state),
      position: titleOf(details.position as Named<'Position'>),
      form: typeof details.form === 'string' ? nameOf(details.form) : undefined,
      fields: fields
        .filter(({ name }) => name in details)
        .map(({ label }) => say(label))
        .join(' · '),
      sharing: Object.entries(SHARED)
        .filter(([name]) => name in details)
        .map(([name, label]) => `${say(label)}: ${say(details[name] ? WORDS.yes : WORDS.no)}.`)
        .join(' '),
    };
  }

  return (type, details) => {
    const { section, sentences } = SECTIONS.find((each) => type in each.sentences) ?? {};
    const blanks = blanksOf(details);
    // Personal details can be erased from the journal, which leaves a blank unfilled.
    const fill = (_: string, name: string): string => blanks[name] ?? plainly(details[name]) ?? '…';
    return {
      section,
      sentence: say(sentences?.[type] ?? OTHER).replace(/\{(\w+)\}/g, fill),
      remark: plainly(details.reason ?? details.briefing ?? details.note),
    };
  };
}
