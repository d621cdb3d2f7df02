import { Text } from '@mantine/core';
import { useContext, type ReactNode } from 'react';
import { TimeZoneContext } from '../fields/time-zone';
import { useLanguage, type Label } from '../language/language';

/** Named facts, as many to a row as fit. One with nothing to say is left out. */
export function Particulars({ rows }: { rows: readonly (readonly [Label, ReactNode])[] }): ReactNode {
  const { say } = useLanguage();
  return (
    <dl className="particulars">
      {rows
        .filter(([, value]) => value != null && value !== false && value !== '')
        .map(([label, value]) => (
          <div key={label.en}>
            <dt>{say(label)}</dt>
            <dd className="prose">{value}</dd>
          </div>
        ))}
    </dl>
  );
}

/** A quieter line under something. */
export function Aside({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text component="div" size="xs" c="dimmed" className="prose">
      {children}
    </Text>
  );
}

/** A time in the zone of the screen that it is on. */
export function Moment({ at }: { at: string }): ReactNode {
  return <time dateTime={at}>{useLanguage().time(at, useContext(TimeZoneContext))}</time>;
}

/** "A · B", of those that there are. */
export const dotted = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join(' · ');
