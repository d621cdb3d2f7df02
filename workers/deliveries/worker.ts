import { parse } from 'graphql';
import { SECOND } from '../../core/clock';
import { askAsService, type Graph } from '../../core/graph/federation';
import type { Outcome } from '../../core/net/outcome';
import type { Platform } from '../../core/platform';
import { within } from '../../core/wake-ups/deadline';
import { LEASE, type Attempt, type LeasedDelivery, type Route } from '../../domain/contracts/coordination/deliveries';
import { sender, type Send } from './sending';

const ROUND = parse(`mutation DeliveryRound($attempts: JSON!, $holding: [ID!]!, $webhooks: Int!, $mails: Int!) {
  leasedDeliveries: deliveryRound(attempts: $attempts, holding: $holding, webhooks: $webhooks, mails: $mails)
}`);

/** A silent receiver costs only a socket, so there is room for very many. Mail all goes through one server. */
const AT_ONCE: Record<Route['by'], number> = { webhook: 2000, mail: 8 };

/** So that a round stays short, and other workers get a share. */
const NEW_IN_A_ROUND = 200;

const TIME_TO_FINISH = 3 * SECOND;

const OWN_FAULT: Outcome = { result: 'FAILED', failure: 'The hub could not make up the message. Its log says why.' };

interface DeliveryInFlight {
  readonly by: Route['by'];
  /** Gives up the attempt just before its lease would end, unless a round puts that off. */
  readonly expiry: NodeJS.Timeout;
  readonly abandon: AbortController;
  readonly done: Promise<void>;
}

/**
 * Sends what Coordination says is due. It goes round at each signal and once a second: it hands in the attempts that
 * have ended, renews the leases of the rest, and takes on more. No attempt waits for another, or holds a queue's slot.
 */
export class DeliveryWorker {
  private readonly attemptsInFlight = new Map<string, DeliveryInFlight>();
  private readonly ended: Attempt[] = [];
  private readonly stopListening: (() => void)[];
  private readonly outcomes;
  private rounds: Promise<void> | null = null;
  private woken = false;
  private stopping = false;

  constructor(
    private readonly platform: Platform,
    private readonly graph: Graph,
  ) {
    const { metrics, signals } = platform;
    this.outcomes = metrics.counter('macs_delivery_attempts_total', 'Attempts at webhooks and mail.', [
      'channel',
      'result',
    ]);
    this.stopListening = (['reports', 'deliveries'] as const).map((topic) => signals.listen(topic, () => this.wake()));
    this.wake();
  }

  /** Lets quick attempts finish, and frees the destinations of the rest for another worker. */
  async stop(): Promise<void> {
    this.stopping = true;
    for (const stop of this.stopListening) stop();
    await this.rounds;
    const attemptsInFlight = [...this.attemptsInFlight.values()];
    const finished = Promise.all(attemptsInFlight.map(({ done }) => done));
    await within(TIME_TO_FINISH, finished).catch(() => attemptsInFlight.forEach(({ abandon }) => abandon.abort()));
    await finished;
    await this.rounds;
  }

  private wake(): void {
    this.woken = true;
    this.rounds ??= this.goRound();
  }

  private async goRound(): Promise<void> {
    while (this.woken) {
      // Wake-ups that come together share a round.
      await new Promise(setImmediate);
      this.woken = false;
      await this.round().catch((err: unknown) => this.platform.log.warn({ err }, 'Deliveries are held up'));
    }
    this.rounds = null;
  }

  private roomFor(by: Route['by']): number {
    const busy = [...this.attemptsInFlight.values()].filter((inFlight) => inFlight.by === by).length;
    return this.stopping ? 0 : Math.min(AT_ONCE[by] - busy, NEW_IN_A_ROUND);
  }

  private async round(): Promise<void> {
    const [attempts, holding] = [[...this.ended], [...this.attemptsInFlight.keys()]];
    const variables = { attempts, holding, webhooks: this.roomFor('webhook'), mails: this.roomFor('mail') };
    const { leasedDeliveries } = await askAsService<{ leasedDeliveries: LeasedDelivery[] }>(
      this.graph,
      ROUND,
      variables,
    );
    this.ended.splice(0, attempts.length);
    for (const leaseId of holding) this.attemptsInFlight.get(leaseId)?.expiry.refresh();

    const send = sender(this.platform, this.graph);
    for (const leased of leasedDeliveries) {
      const abandon = new AbortController();
      const expiry = setTimeout(() => abandon.abort(), LEASE - SECOND);
      const done = this.attempt(send, leased, abandon.signal).finally(() => clearTimeout(expiry));
      this.attemptsInFlight.set(leased.leaseId, { by: leased.route.by, expiry, abandon, done });
    }
    if (leasedDeliveries.length >= NEW_IN_A_ROUND) this.woken = true;
  }

  private async attempt(send: Send, leased: LeasedDelivery, abandoned: AbortSignal): Promise<void> {
    const { log } = this.platform;
    const { leaseId, deliveryId, destinationId, route } = leased;
    const sent = await send(leased, abandoned).catch((err: unknown) => {
      if (!abandoned.aborted) log.error({ deliveryId, err }, 'A delivery could not be made up');
      return OWN_FAULT;
    });
    const outcome: Outcome = abandoned.aborted && sent.result === 'FAILED' ? { result: 'ABANDONED' } : sent;
    log.info({ deliveryId, destinationId, ...outcome }, 'Tried a delivery');
    this.outcomes.inc({ channel: route.by === 'mail' ? 'email' : 'webhook', result: outcome.result.toLowerCase() });
    this.attemptsInFlight.delete(leaseId);
    this.ended.push({ ...outcome, leaseId, deliveryId, destinationId });
    this.wake();
  }
}
