import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { SECOND } from './clock';
import { within } from './wake-ups/deadline';

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];

const READ_TIMEOUT = 2 * SECOND;

type Sample<L extends string> = readonly [labels: Partial<Record<L, string>>, value: number];

/** One process's Prometheus metrics. No label holds anything that a caller chose. */
export class Metrics {
  readonly registry = new Registry();

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  counter<L extends string>(name: string, help: string, labelNames: readonly L[]): Counter<L> {
    return new Counter({ name, help, labelNames, registers: [this.registry] });
  }

  /** Durations, in seconds. */
  histogram<L extends string>(name: string, help: string, labelNames: readonly L[] = []): Histogram<L> {
    return new Histogram({ name, help, labelNames, buckets: SECONDS, registers: [this.registry] });
  }

  /** Values that are read at each scrape. If they cannot be read, they are left out rather than shown as 0. */
  gauge<L extends string>(
    name: string,
    help: string,
    labelNames: readonly L[],
    read: () => Promise<Sample<L>[]>,
  ): void {
    const gauge: Gauge<L> = new Gauge({
      name,
      help,
      labelNames,
      registers: [this.registry],
      async collect() {
        const samples = await within(READ_TIMEOUT, read()).catch(() => []);
        gauge.reset();
        gauge.remove({});
        for (const [labels, value] of samples) gauge.set(labels, value);
      },
    });
  }
}
