import type { Caller } from '../../core/context';
import { sha256 } from '../../core/digest';
import { codeOf } from '../../core/errors';
import type { Graph } from '../../core/graph/federation';
import type { Language } from '../../core/language';
import type { Mail } from '../../core/mail';
import type { Platform } from '../../core/platform';
import type { LeasedDelivery, ReportContents } from '../../domain/contracts/coordination/deliveries';
import { readReport, type WholeReport } from '../../formats/ics209/report';
import { testLetter } from '../../formats/mail/plain-mail';
import { reminderLetter } from '../../formats/mail/reminder';
import { reportLetter } from '../../formats/mail/report';
import { print } from '../../formats/pdf/print';
import { reportSheet } from '../../formats/pdf/reading';
import type { WebhookMessage } from './webhook';

function once<T>(made: Map<string, Promise<T>>, key: string, make: () => Promise<T>): Promise<T> {
  const result = made.get(key) ?? make();
  made.set(key, result);
  return result;
}

/**
 * Makes up the messages of one round. Those with the same audience share a reading and a PDF. Nothing outlives the
 * round, so a retry is redacted afresh.
 */
export class Messages {
  private readonly reports = new Map<string, Promise<WholeReport>>();
  private readonly mails = new Map<string, Promise<Omit<Mail, 'id'>>>();

  constructor(
    private readonly platform: Platform,
    private readonly graph: Graph,
  ) {}

  /** A report keeps its id at one destination through a replay too: to the receiver it is the same event. */
  async forWebhook({ deliveryId, destinationId, contents }: LeasedDelivery): Promise<WebhookMessage> {
    const message = (event: string, type: string, timestamp: string, data: object): WebhookMessage => ({
      id: `msg_${sha256(`${destinationId} ${event}`).slice(0, 32)}`,
      body: JSON.stringify({ type, timestamp, data }),
    });
    if (contents.kind !== 'REPORT') {
      return message(deliveryId, 'destination.tested', this.platform.clock().toISOString(), { destinationId });
    }
    const report = await this.read(contents.reportId, contents);
    const published = (data: object): WebhookMessage =>
      message(report.id, 'ics209.published', report.submittedAt ?? report.asOf, data);
    if (!report.areas?.length) return published(report);
    // Hundreds of areas are more than many servers take, and the totals must still arrive.
    return { ...published(report), shorterBody: () => published({ ...report, areas: null, omitted: ['areas'] }).body };
  }

  /** A replay has a new id here, since a mailbox would hide a mail whose id it has seen. */
  async forMailbox({ deliveryId: id, contents }: LeasedDelivery, language: Language): Promise<Mail> {
    if (contents.kind === 'TEST') return { id, ...testLetter(language) };
    if (contents.kind === 'REMINDER') return { id, ...reminderLetter(contents) };
    const key = [contents.reportId, contents.audience, language].join(' ');
    return { id, ...(await once(this.mails, key, () => this.reportMail(contents, language))) };
  }

  private read(id: string, contents: ReportContents): Promise<WholeReport> {
    return once(this.reports, `${id} ${contents.audience}`, () => this.readAfresh(id, contents));
  }

  private async readAfresh(id: string, { audience, incidentId }: ReportContents): Promise<WholeReport> {
    const standIn: Caller = { actor: { kind: 'standIn', audience, incidentIds: [incidentId] } };
    const report = await readReport(this.graph, standIn, id);
    if (!report) throw new Error(`Planning has no report ${id}.`);
    return report;
  }

  /** A PDF can wait long for a printer. If command takes a block back meanwhile, it is printed again. */
  private async reportMail(contents: ReportContents, language: Language): Promise<Omit<Mail, 'id'>> {
    const { reportId, previousId } = contents;
    for (let printed = await this.read(reportId, contents); ;) {
      const pdf = await this.pdfOf(printed, language);
      const previous = previousId === null ? null : await this.readAfresh(previousId, contents);
      const report = await this.readAfresh(reportId, contents);
      if (String(report.withheldBlocks) === String(printed.withheldBlocks)) {
        return { ...reportLetter(report, previous, { language, attached: pdf !== undefined }), pdf };
      }
      printed = report;
    }
  }

  /** A report that will not print must not hold up a mailbox for ever, so it goes without. A busy printer is waited for. */
  private async pdfOf(report: WholeReport, language: Language): Promise<Mail['pdf']> {
    const { threads, clock, settings, log } = this.platform;
    const title = `ICS 209 ${report.incidentNumber} ${report.number ?? ''}`;
    const job = { title, language, paper: settings.MACS_PAPER, printedAt: clock().toISOString() };
    try {
      const content = await print(threads, { ...job, parts: [reportSheet(report)] });
      return { filename: `${title.replace(/[^\w-]+/g, '_').slice(0, 80)}.pdf`, content };
    } catch (err) {
      if (codeOf(err) === 'UNAVAILABLE') throw err;
      log.error({ reportId: report.id, err }, 'A report could not be printed, and is mailed without its PDF');
      return undefined;
    }
  }
}
