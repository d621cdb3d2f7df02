/** The viewer's open incidents, with all that may wait for approval on each. */
import { useQuery } from '@tanstack/react-query';
import { graphql, type ResultOf } from '../hub/graphql';
import { readAllPages, type Page, type Reading } from '../hub/reading';
import type { HubError } from '../hub/request';

const DOCUMENTS = graphql(`
  fragment InboxDocuments on SignedDocumentConnection {
    nodes {
      id
      form
      title {
        en
        id
      }
      periodId
      part {
        id
        name
      }
      awaiting
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);
const MORE_DOCUMENTS = graphql(
  'query MoreInboxDocuments($id: ID!, $after: String) { incident(id: $id) { documents(filter: { awaitingApproval: true }, first: 200, after: $after) { ...InboxDocuments } } }',
  [DOCUMENTS],
);

const ATTACHMENTS = graphql(`
  fragment InboxAttachments on AttachmentConnection {
    nodes {
      id
      title
      attachedBy
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);
const MORE_ATTACHMENTS = graphql(
  'query MoreInboxAttachments($id: ID!, $after: String) { incident(id: $id) { attachments(filter: { approved: false, struck: false }, first: 200, after: $after) { ...InboxAttachments } } }',
  [ATTACHMENTS],
);

const MESSAGES = graphql(`
  fragment InboxMessages on MessageConnection {
    nodes {
      id
      number
      subject
      state
      approver
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);
const MORE_MESSAGES = graphql(
  'query MoreInboxMessages($id: ID!, $after: String) { incident(id: $id) { messages(first: 200, after: $after) { ...InboxMessages } } }',
  [MESSAGES],
);

const MY_INCIDENTS = graphql(
  `
    query Inbox($after: String) {
      incidentsAssignedToMe(first: 10, after: $after) {
        nodes {
          id
          name
          number
          duties
          operationalPeriods {
            id
            number
          }
          draftIcs209 {
            id
            preparation {
              name
            }
          }
          figureReports(filter: { awaitingAcceptance: true }, first: 20) {
            totalCount
            nodes {
              source
            }
          }
          documents(filter: { awaitingApproval: true }, first: 200) {
            ...InboxDocuments
          }
          attachments(filter: { approved: false, struck: false }, first: 200) {
            ...InboxAttachments
          }
          messages(first: 200) {
            ...InboxMessages
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [DOCUMENTS, ATTACHMENTS, MESSAGES],
);

type Listed = ResultOf<typeof MY_INCIDENTS>['incidentsAssignedToMe']['nodes'][number];

export interface MyIncident extends Omit<Listed, 'documents' | 'attachments' | 'messages'> {
  readonly documents: ResultOf<typeof DOCUMENTS>['nodes'];
  readonly attachments: ResultOf<typeof ATTACHMENTS>['nodes'];
  readonly messages: ResultOf<typeof MESSAGES>['nodes'];
}

async function toItsEnd<N>(first: Page<N> | null, rest: (after: string | null) => Promise<N[]>): Promise<N[]> {
  return [...(first?.nodes ?? []), ...(first?.pageInfo.hasNextPage ? await rest(first.pageInfo.endCursor) : [])];
}

async function withWholeLists(listed: Listed): Promise<MyIncident> {
  const { id } = listed;
  return {
    ...listed,
    documents: await toItsEnd(listed.documents, (after) =>
      readAllPages(MORE_DOCUMENTS, { id }, ({ incident }) => incident?.documents, after),
    ),
    attachments: await toItsEnd(listed.attachments, (after) =>
      readAllPages(MORE_ATTACHMENTS, { id }, ({ incident }) => incident?.attachments, after),
    ),
    messages: await toItsEnd(listed.messages, (after) =>
      readAllPages(MORE_MESSAGES, { id }, ({ incident }) => incident?.messages, after),
    ),
  };
}

/** Every list is read to its end, since "nothing waits" must be true. */
export function useMyIncidents(): Reading<MyIncident[]> {
  return useQuery<MyIncident[], HubError>({
    queryKey: ['inbox'],
    async queryFn() {
      const listed = await readAllPages(MY_INCIDENTS, {}, ({ incidentsAssignedToMe }) => incidentsAssignedToMe);
      return Promise.all(listed.map(withWholeLists));
    },
  });
}
