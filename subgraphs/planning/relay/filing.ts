/** Reports that another hub approved, as a relay files them here. */
import { randomUUID } from 'node:crypto';
import { narrower } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { transact } from '../../../core/transactions/transaction';
import { readStandings } from '../../../domain/access/standing';
import type { OpenChange } from '../../../domain/changes/incident-change';
import { tellOfChange } from '../../../domain/changes/incident-notices';
import { tellRelays } from '../../../domain/relay/notices';
import { requireRelayer, requireRelayerOf } from '../../../domain/relay/relayers';
import { unseal } from '../../../domain/relay/seals';
import { ics209, type Ics209Values } from '../../../forms/planning/ics209/form';
import { narrowest, redact, type Disclosure } from '../../../records/redaction';
import { correctedDisclosureOf, correctionOf } from '../ics209/corrections';
import { digestOf } from '../ics209/drafts';
import { lastApproved, Report } from '../ics209/report';
import { REPORT_SEAL, ReportSeal, type SealedReport } from './seal';

/** Nobody is command to a relayed incident, so a block that is kept for command is withheld from everyone. */
function disclosureOf({ withheldBlocks }: SealedReport): Disclosure {
  const movable = ics209.blocks.filter(({ fixed }) => !fixed);
  return Object.fromEntries(
    movable.map(({ number, group, audience }) => [
      number,
      group.some((each) => withheldBlocks.includes(each)) ? 'COMMAND' : narrower(audience, 'COORDINATION'),
    ]),
  );
}

function withheldBy(report: Pick<Report, 'values'>, disclosure: Disclosure): number[] {
  return redact(ics209, { ...report, disclosure }, 'COORDINATION').withheldBlocks;
}

/** A correction is tied by number to this hub's own copy of the earlier report, which may have had to take another id. */
async function valuesFor({ db, incident }: OpenChange, values: Ics209Values): Promise<Ics209Values> {
  if (!values.corrects) return values;
  const { number, reason } = values.corrects;
  const corrected = await db.findOneBy(Report, { incidentId: incident.id, state: 'APPROVED', follows: number - 1 });
  if (!corrected)
    throw new Refusal('BAD_USER_INPUT', `seal: it corrects report ${number}, which is not an earlier one.`);
  return { ...values, corrects: correctionOf(corrected, reason) };
}

async function publish(change: OpenChange, number: number, stated: SealedReport, seal: string): Promise<Report> {
  const { transaction, db, incident, journal } = change;
  const last = await lastApproved(db, incident.id);
  const follows = last?.values.number ?? 0;
  if (number !== follows + 1) {
    throw new Refusal(
      'CONFLICT',
      `Report ${follows + 1} of incident ${incident.number} must be filed before ${number}.`,
    );
  }
  const values = await valuesFor(change, stated.values);
  const id = (await db.existsBy(Report, { id: stated.id })) ? randomUUID() : stated.id;
  const asOf = new Date(stated.asOf);
  journal.add('ics209.relayed', { reportId: id, number, final: values.final, digest: digestOf({ values }) });
  const report = await insertRow(db, Report, {
    ...{ id, incidentId: incident.id, state: 'APPROVED', follows, asOf, values, warnings: [], replaced: false },
    ...{ revision: journal.revision, reopenings: incident.reopenings, recompileAt: null, importKey: null },
    source: stated.source ?? null,
    disclosure: disclosureOf(stated),
    // Its own hub has already told its changes as a center may know them. This says which are no comparison.
    previousDisclosure: last?.disclosure ?? {},
    correctedDisclosure: await correctedDisclosureOf(db, values.corrects),
    cursor: await transaction.nextCursor('reports'),
  });
  await insertRow(db, ReportSeal, { id, originId: stated.id, seal });
  return report;
}

/** A report that is here already changes in one way only: its command can take blocks back. */
async function takeBack(change: OpenChange, report: Report, stated: SealedReport, seal: string): Promise<Report> {
  const { transaction, db, incident, journal } = change;
  const held = await db.findOneByOrFail(ReportSeal, { id: report.id });
  if (held.originId !== stated.id) {
    throw new Refusal(
      'CONFLICT',
      `This hub has another report ${report.follows + 1} of incident ${incident.number}, which stands. Its hub has lost that one, as after a restore. Approve a further report there.`,
    );
  }
  const disclosure = narrowest(ics209, report.disclosure, disclosureOf(stated));
  const [before, after] = [withheldBy(report, report.disclosure), withheldBy(report, disclosure)];
  const blocks = after.filter((number) => !before.includes(number));
  if (blocks.length === 0) return report;

  const complete = withheldBy(report, disclosureOf(stated)).length === after.length;
  await updateRow(db, held, { seal: complete ? seal : null });
  journal.add('ics209.takenBack', { reportId: report.id, blocks });
  tellRelays(transaction, incident.id);
  tellOfChange(transaction, incident);
  return updateRow(db, report, { disclosure });
}

export async function fileRelayedReport(context: Context, incidentId: string, seal: string): Promise<Report> {
  const actor = requireRelayer(context.actor);
  const { hubId, contents: stated } = await unseal(REPORT_SEAL, seal, context.platform.settings);
  const { number } = stated.values;
  if (!number) throw new Refusal('BAD_USER_INPUT', 'seal: only an approved report, with a number, can be relayed.');

  return transact(context, async (transaction) => {
    const { db } = transaction;
    const [journal] = await transaction.lockJournals([incidentId]);
    const incident = (await readStandings(db, actor, [incidentId])).get(incidentId)?.incident;
    if (!journal || !incident) throw notFound('incident');
    if (incident.origin?.hubId !== hubId || incident.origin.incidentId !== stated.incidentId) {
      throw new Refusal(
        'FORBIDDEN',
        `This report was not sealed for incident ${incident.number} by a hub that runs it.`,
      );
    }
    requireRelayerOf(actor, incident);

    const change = { transaction, db, actor, now: transaction.now, incident, journal };
    const known = await db.findOneBy(Report, { incidentId, state: 'APPROVED', follows: number - 1 });
    return known ? takeBack(change, known, stated, seal) : publish(change, number, stated, seal);
  });
}
