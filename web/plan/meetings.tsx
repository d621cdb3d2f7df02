import type { ReactNode } from 'react';
import { columnsOf } from '../forms/blocks';
import { useForm } from '../forms/declaration';
import { Revise } from '../forms/revise';
import { graphql, type Named } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Action, REASON } from '../parts/action';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { FormButton } from './form-button';
import type { Period } from './periods';

const MEETINGS = graphql(`
  query Meetings($id: ID!, $after: String) {
    operationalPeriod(id: $id) {
      meetings(after: $after) {
        nodes {
          id
          version
          at
          name
          kind
          purpose
          attendees
          location
          cancelledReason
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);
const SCHEDULE = graphql(
  'mutation ScheduleMeeting($id: ID!, $input: MeetingInput!) { scheduleMeeting(periodId: $id, input: $input) { id } }',
);
const REVISE = graphql(`
  mutation ReviseMeeting($id: ID!, $version: Int!, $input: MeetingEditInput!) {
    reviseMeeting(id: $id, version: $version, input: $input) {
      id
    }
  }
`);
const CANCEL = graphql(
  'mutation CancelMeeting($id: ID!, $reason: String!) { cancelMeeting(id: $id, reason: $reason) { id } }',
);

const TITLE = { en: 'Meetings', id: 'Rapat' };
const NONE = {
  en: 'No meeting is scheduled for this period.',
  id: 'Belum ada rapat yang dijadwalkan pada periode ini.',
};
const CANCELLED = { en: 'Cancelled', id: 'Dibatalkan' };

/** The register behind the ICS 230. */
export function Meetings({ period }: { period: Period }): ReactNode {
  const { say, time } = useLanguage();
  const { may, timeZone } = useIncident();
  const form = useForm('230').data;
  const pages = usePages(MEETINGS, { id: period.id }, ({ operationalPeriod }) => operationalPeriod?.meetings);
  const fields =
    form && may(['SITUATION_UNIT_LEADER'], true)
      ? columnsOf(form, 'Ics230Line', ['name', 'at', 'kind', 'location', 'purpose', 'attendees'])
      : null;
  const actions = (
    <>
      {fields && (
        <Action
          words={{ en: 'Schedule a meeting', id: 'Jadwalkan rapat' }}
          fields={fields}
          initial={{ at: period.from }}
          draft={`meeting.add.${period.id}`}
          operation={SCHEDULE}
          variables={(input: Named<'MeetingInput'>) => ({ id: period.id, input })}
          button={{ variant: 'filled' }}
        />
      )}
      <FormButton ics="230" period={period} />
    </>
  );
  const change = (meeting: NonNullable<typeof pages.data>[number]): ReactNode =>
    meeting.cancelledReason === null && (
      <>
        <Revise
          name={`meeting.${meeting.id}`}
          title={{ en: meeting.name, id: meeting.name }}
          fields={fields ?? []}
          saved={{ version: meeting.version, values: meeting }}
          operation={REVISE}
          variables={({ version, changes }) => ({ id: meeting.id, version, input: changes })}
        />
        <Action
          words={{ en: 'Call it off', id: 'Batalkan rapat' }}
          fields={REASON}
          draft={`meeting.cancel.${meeting.id}`}
          operation={CANCEL}
          variables={({ reason }: { reason: string }) => ({ id: meeting.id, reason })}
        />
      </>
    );
  return (
    <Panel title={say(TITLE)} actions={actions}>
      <Paged pages={pages} empty={NONE}>
        {(meetings) => (
          <Listing
            rows={meetings}
            keyOf={({ id }) => id}
            columns={[
              { label: { en: 'Time', id: 'Waktu' }, cell: ({ at }) => time(at, timeZone) },
              {
                label: { en: 'Meeting', id: 'Rapat' },
                cell: ({ name, purpose, cancelledReason }) => (
                  <>
                    {name} {cancelledReason !== null && <Tag tone="bad" words={CANCELLED} />}
                    <div className="form-label prose">{cancelledReason ?? purpose}</div>
                  </>
                ),
              },
              { label: { en: 'Attendees', id: 'Peserta' }, cell: ({ attendees }) => attendees },
              { label: { en: 'Location', id: 'Lokasi' }, cell: ({ location }) => location },
            ]}
            actions={fields ? change : undefined}
          />
        )}
      </Paged>
    </Panel>
  );
}
