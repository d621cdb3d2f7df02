import type { ReactNode } from 'react';
import type { Values } from '../fields/field';
import { graphql } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Paged } from '../parts/loaded';
import { Moments } from './moments';
import { useTelling } from './telling';

const HISTORY = graphql(`
  query Journal($id: ID!, $after: String) {
    incident(id: $id) {
      history(after: $after, newestFirst: true) {
        nodes {
          revision
          type
          by
          occurredAt
          recordedAt
          details
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const NONE = { en: 'Nothing has been recorded yet.', id: 'Belum ada yang tercatat.' };
const HUB = { en: 'The hub', id: 'Hub' };
const HAPPENED = { en: 'happened', id: 'terjadi' };

const MAJOR =
  /^(incident\.(opened|closed|reopened)|command\.transferred|emergency\.declared|ics209\.(approved|overdue))$/;
const OF_A_REPORT = /^ics209\.(approved|relayed|imported)$/;
const MINUTE = 60_000;

/** Every change, in the order recorded. One that was entered late says when it happened. */
export function Journal(): ReactNode {
  const { say, time } = useLanguage();
  const { id, timeZone } = useIncident();
  const tell = useTelling();
  return (
    <Paged pages={usePages(HISTORY, { id }, ({ incident }) => incident?.history)} empty={NONE}>
      {(entries) => (
        <Moments
          moments={entries.map(({ revision, type, by, occurredAt, recordedAt, ...entry }) => {
            const details = (entry.details ?? {}) as Values;
            const { section, ...told } = tell(type, details);
            const late = Math.abs(Date.parse(recordedAt) - Date.parse(occurredAt)) > MINUTE;
            const byline = [
              by ?? say(HUB),
              section && say(section),
              late && `${say(HAPPENED)} ${time(occurredAt, timeZone)}`,
            ];
            return {
              ...told,
              key: revision,
              at: recordedAt,
              byline: byline.filter(Boolean).join(' · '),
              major: MAJOR.test(type),
              reportId: OF_A_REPORT.test(type) ? (details.reportId as string) : undefined,
            };
          })}
        />
      )}
    </Paged>
  );
}
