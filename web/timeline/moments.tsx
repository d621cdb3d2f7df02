import { Anchor, Text, Title } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import './timeline.css';

export interface Moment {
  readonly key: string | number;
  readonly at: string;
  readonly sentence: string;
  /** The report that it tells of. */
  readonly reportId?: string;
  readonly remark?: string | null;
  readonly byline?: string;
  readonly major?: boolean;
}

/** In the order given, under a heading for each day. */
export function Moments({ moments }: { moments: readonly Moment[] }): ReactNode {
  const { day, locale } = useLanguage();
  const { id, timeZone } = useIncident();
  const clock = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone });
  const days = moments.map(({ at }) => day(at, timeZone));
  return (
    <div>
      {moments.map(({ key, at, sentence, reportId, remark, byline, major }, index) => (
        <Fragment key={key}>
          {days[index] !== days[index - 1] && (
            <Title order={3} my={6}>
              {days[index]}
            </Title>
          )}
          <div className="moment" data-major={major || undefined}>
            <time dateTime={at}>{clock.format(new Date(at))}</time>
            <div>
              <span className="prose">
                {reportId ? (
                  <Anchor component={Link} href={`~/incidents/${id}/report/${reportId}`} inherit underline="always">
                    {sentence}
                  </Anchor>
                ) : (
                  sentence
                )}
              </span>{' '}
              <Text span size="xs" c="dimmed">
                {byline}
              </Text>
              {remark && (
                <Text size="sm" className="prose">
                  “{remark}”
                </Text>
              )}
            </div>
          </div>
        </Fragment>
      ))}
    </div>
  );
}
