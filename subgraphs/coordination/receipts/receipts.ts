import { Any } from 'typeorm';
import { requireMember, requireWriter } from '../../../core/auth/actor';
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import { codeOf, notFound } from '../../../core/errors';
import { pageOfList, type Page, type PageArgs } from '../../../core/graph/paging';
import { readAs } from '../../../domain/access/standing';
import { changeIncident } from '../../../domain/changes/incident-change';
import { readReports, type PublishedReport } from '../../../domain/contracts/planning/reports';
import { Agency } from '../agencies/agency';
import { Delivery } from '../deliveries/delivery';
import { Acknowledgement, type Receipt } from './receipt';
import { ACKNOWLEDGEMENTS } from './stream';

export async function acknowledgeIcs209(
  context: Context,
  reportId: string,
  note: string | null,
): Promise<Acknowledgement> {
  const { agencyId, name } = requireWriter(context.actor);
  const report = (await readReports(context.db, [reportId])).get(reportId);
  if (!report) throw notFound('report');
  return changeIncident(
    context,
    report.incidentId,
    { by: 'centers', whenClosed: true },
    async ({ db, now, journal, transaction }) => {
      const earlier = await db.findOneBy(Acknowledgement, { reportId, agencyId });
      if (earlier) return earlier;
      journal.add('ics209.acknowledged', { reportId, number: report.number, agencyId, note });
      const given = await insertRow(db, Acknowledgement, { reportId, agencyId, note, by: name, acknowledgedAt: now });
      transaction.notify({ stream: ACKNOWLEDGEMENTS, id: given.id, incidentId: report.incidentId });
      return given;
    },
  ).catch((error: unknown) => {
    // Another wording would tell a stranger that the report exists.
    throw codeOf(error) === 'NOT_FOUND' ? notFound('report') : error;
  });
}

/** One for each agency that was to be sent the report or has acknowledged it, and for each center, even a silent one. */
async function receiptsFor({ db }: Context, { id: reportId, incidentId }: PublishedReport): Promise<Receipt[]> {
  const [deliveries, acknowledgements, centers] = await Promise.all([
    db.find(Delivery, { where: { reportId }, order: { sequence: 'ASC' } }),
    db.findBy(Acknowledgement, { reportId }),
    db.query<{ agencyId: string }[]>(
      `SELECT principal AS "agencyId" FROM coordination.published_access WHERE incident_id = $1 AND audience = 'COORDINATION'`,
      [incidentId],
    ),
  ]);
  const ids = [...deliveries, ...acknowledgements, ...centers].map(({ agencyId }) => agencyId);
  const agencies = await db.find(Agency, { where: { id: Any(ids), hub: false }, order: { sequence: 'ASC' } });
  const sent = groupBy(deliveries, ({ agencyId }) => agencyId);
  return agencies.map((agency) => ({
    agency,
    deliveries: sent.get(agency.id) ?? [],
    acknowledgement: acknowledgements.find(({ agencyId }) => agencyId === agency.id) ?? null,
  }));
}

export async function proofOfDelivery(
  context: Context,
  reportId: string,
  page: PageArgs,
): Promise<Page<Receipt> | null> {
  const { agencyId } = requireMember(context.actor);
  const report = await context.batch('publishedReport', reportId, (ids) => readReports(context.db, ids));
  if (!report) return null;
  return readAs(context, report.incidentId, 'PUBLIC', async ({ audience }) => {
    const all = await receiptsFor(context, report);
    return pageOfList(
      context,
      all.filter(({ agency }) => audience === 'COMMAND' || agency.id === agencyId),
      page,
    );
  });
}
