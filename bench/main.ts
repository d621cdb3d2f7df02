import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir, totalmem } from 'node:os';
import path from 'node:path';
import { Argument, Command } from 'commander';
import { interruption, print, printStatus, until } from '../cli/process';
import { withTeardown, type Teardown } from '../cli/teardown';
import { startEmbeddedPostgres } from '../core/postgres/embedded';
import { copyDatabase, scratchCopy } from './rig/database';
import type { Finding } from './rig/figures';
import { MEGABYTE } from './rig/processes';
import { catchUp } from './rows/catch-up';
import { counts } from './rows/counts';
import { dashboard } from './rows/dashboard';
import { fanOut } from './rows/fan-out';
import { growth } from './rows/growth';
import { importing } from './rows/import';
import { live } from './rows/live';
import type { BenchContext, Row } from './rows/row';
import { start } from './rows/start';
import { totals } from './rows/totals';
import { seeded } from './seed/seed';

const ROWS: Readonly<Record<string, Row>> = {
  dashboard,
  'fan-out': fanOut,
  live,
  'catch-up': catchUp,
  import: importing,
  growth,
  totals,
  counts,
};
const NAMES = [...Object.keys(ROWS), 'start'];

function printFindings(findings: readonly Finding[]): void {
  for (const { work, hub, baseline = '', ratio, target, met } of findings) {
    const times = ratio === undefined ? '' : `${ratio.toFixed(2)}×`;
    print(`| ${[work, hub, baseline, times, target, met ? 'yes' : '**no**'].join(' | ')} |`);
  }
}

async function temporaryFolder(teardown: Teardown): Promise<string> {
  const folder = await mkdtemp(path.join(tmpdir(), 'macs-bench-'));
  teardown.add(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

async function measure(names: readonly string[], folder: string, outermost: Teardown): Promise<void> {
  const postgres = await startEmbeddedPostgres(folder);
  outermost.add(() => postgres.stop());
  const data: BenchContext['data'] = async (size, teardown) => scratchCopy(await seeded(postgres.url, size), teardown);

  const [cores, gigabytes] = [cpus(), Math.round(totalmem() / MEGABYTE / 1024)];
  print(`${cores.length} cores of ${cores[0]?.model ?? 'unknown make'}, ${gigabytes} GB, Node ${process.version}\n`);
  print('| Work | The hub | Baseline | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- |');
  for (const [name, row] of Object.entries(ROWS)) {
    if (!names.includes(name)) continue;
    printStatus(`Measuring ${name}…`);
    printFindings(await withTeardown((teardown) => row({ data, teardown })));
  }
  if (!names.includes('start')) return;

  // The hub is to start PostgreSQL itself, and keeps its data in the database of this name.
  await copyDatabase(await seeded(postgres.url, 'usual'), 'postgres');
  await postgres.stop();
  printFindings(await start(folder));
}

void new Command('npm run bench --')
  .description(
    'Seeds a hub, and measures it beside its baselines. It needs Linux, and a machine that is otherwise idle.',
  )
  .addArgument(new Argument('[rows...]', 'what to measure').choices(NAMES).default(NAMES, 'all'))
  .option('--data <dir>', 'keep the seeded data here, for the next run')
  .action((names: string[], { data }: { data?: string }) =>
    withTeardown(async (teardown) => {
      const folder = data ?? (await temporaryFolder(teardown));
      await Promise.race([measure(names, folder, teardown), until(interruption())]);
    }),
  )
  .parseAsync();
