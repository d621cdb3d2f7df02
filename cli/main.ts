#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { BUILT } from '../core/built';
import { ROLES, SUBGRAPH_NAMES, type Role } from '../core/roles';
import type { HubAddress } from './client/client';
import type { DemoOptions } from './commands/demo';
import type { ExportOptions } from './commands/export';
import type { RelayFlags } from './commands/relay';

const WRONG_USAGE = 2;

function port(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

function cursor(text: string): string {
  if (!/^\d{1,18}$/.test(text)) throw new InvalidArgumentError('A cursor is a whole number; 0 is the beginning.');
  return text;
}

function seconds(text: string): number {
  if (!/^[1-9]\d{0,4}$/.test(text)) throw new InvalidArgumentError('Give a whole number of seconds, 1 or more.');
  return Number(text);
}

function hubUrl(text: string): string {
  if (!/^https?:\/\//.test(text) || !URL.canParse(text)) throw new InvalidArgumentError('Give it as http://host:port.');
  return text.replace(/\/(graphql\/?)?$/, '');
}

const { version } = JSON.parse(readFileSync(path.join(BUILT, '../package.json'), 'utf8')) as { version: string };

const program = new Command('macs')
  .description('A hub for multi-agency incident coordination.')
  .version(version)
  .exitOverride();

function storageCommand(name: string): Command {
  return program
    .command(name)
    .option('--data <dir>', 'where the embedded database lives, without DATABASE_URL', 'macs-data');
}

function clientCommand(name: string): Command {
  return program
    .command(name)
    .addOption(new Option('--url <url>', 'the hub').env('MACS_URL').default('http://127.0.0.1:4000').argParser(hubUrl))
    .addOption(new Option('--token <token>', 'your token').env('MACS_TOKEN'));
}

// Each command loads only what it needs, so that `macs watch` does not wait for a server's worth of code.
storageCommand('serve')
  .description('run the whole hub in one process, or one role of it; the database is migrated first')
  .option('--port <port>', 'the port to listen on (default: 4000; with --only, that of the role’s URL setting)', port)
  .option('--host <host>', 'the address to listen on (default: 127.0.0.1; with --only, that of the role’s URL setting)')
  .addOption(new Option('--only <role>', 'run just one role, as part of a cluster').choices(ROLES))
  .action(async (options: { data: string; port?: number; host?: string; only?: Role }) =>
    (await import('./commands/serve.js')).serve(options),
  );

program
  .command('demo')
  .description('play three made-up incidents on a hub with throwaway data')
  .option('--port <port>', 'the port to listen on (default: 4000, or any free one with --once)', port)
  .option('--once', 'stop after the play')
  .option('--out <folder>', 'save the plans that it makes there, as PDFs')
  .action(async (options: DemoOptions) => (await import('./commands/demo.js')).demo(options));

clientCommand('watch')
  .description('follow published ICS 209s, resuming by itself after a dropped link')
  .option('--after <cursor>', 'first fetch all that came after this cursor; 0 is the beginning', cursor)
  .option('--json', 'print each whole report as a line of JSON')
  .action(async (options: HubAddress & { after?: string; json?: boolean }) =>
    (await import('./commands/watch.js')).watch(options),
  );

clientCommand('import')
  .description(
    'import WFIGS ICS 209 series, BNPB events or an agency’s resource or channel list, from CSV or XLSX; or CAP alerts and BMKG earthquakes',
  )
  .argument('<file>', 'the file; its layout is told from its header')
  .option(
    '--agency <code>',
    'the agency that leads the incidents, or owns the list (default: your own; for the hub administrator, one made for the source)',
  )
  .option('--dry-run', 'only read the file; this needs no hub')
  .option('--json', 'print the result as JSON; with --dry-run, each record as understood')
  .action(async (file: string, options: HubAddress & { agency?: string; dryRun?: boolean; json?: boolean }) =>
    (await import('./commands/import.js')).importFile(file, options),
  );

clientCommand('export')
  .description('save an incident’s signed forms, reports, attachments and journal as one zip')
  .argument('<incident>', 'its id or its number')
  .option('--out <file>', 'the file to write (default: archive-NUMBER.zip)')
  .option('--force', 'replace the file if it is there')
  .addOption(new Option('--lang <language>', 'the language of the PDFs').choices(['en', 'id']))
  .addOption(new Option('--paper <size>', 'their paper (default: the hub’s)').choices(['a4', 'letter']))
  .addOption(
    new Option('--layout <layout>', 'ICS forms, or BPBD’s Formulir where there is one').choices(['ics', 'bpbd']),
  )
  .action(async (incident: string, options: ExportOptions) =>
    (await import('./commands/export.js')).exportIncident(incident, options),
  );

program
  .command('relay')
  .description('follow one hub’s approved ICS 209s and file them in another, waiting out any dead link')
  .addOption(
    new Option('--url <url>', 'the hub to follow').env('MACS_URL').default('http://127.0.0.1:4000').argParser(hubUrl),
  )
  .addOption(new Option('--token <token>', 'a token there; read-only will do').env('MACS_TOKEN').makeOptionMandatory())
  .addOption(new Option('--to <url>', 'the hub to file in').env('MACS_TO_URL').argParser(hubUrl).makeOptionMandatory())
  .addOption(
    new Option('--to-token <token>', 'an administrator’s token there').env('MACS_TO_TOKEN').makeOptionMandatory(),
  )
  .option('--agency <code>', 'the agency there to file new incidents for (default: that token’s own)')
  .option('--interval <seconds>', 'how often to look for news', seconds, 2)
  .option('--once', 'stop when all that is there has been filed')
  .action(async (options: RelayFlags) => (await import('./commands/relay.js')).relay(options));

storageCommand('sign-in-link')
  .description('print a one-time link that signs the hub administrator in to the console')
  .addOption(
    new Option('--url <url>', 'the hub').env('MACS_PUBLIC_URL').default('http://127.0.0.1:4000').argParser(hubUrl),
  )
  .action(async (options: { data: string; url: string }) =>
    (await import('./commands/sign-in-link.js')).printSignInLink(options),
  );

storageCommand('migrate')
  .description('bring the database up to date')
  .action(async (options: { data: string }) => (await import('./commands/migrate.js')).migrateDatabase(options));

storageCommand('backup')
  .description('write one consistent snapshot of a hub, running or not, to a file')
  .argument('<file>', 'the file to write')
  .option('--force', 'replace the file if it is there')
  .action(async (file: string, options: { data: string; force?: boolean }) =>
    (await import('./commands/backup.js')).backUpHub(file, options),
  );

storageCommand('restore')
  .description('fill an empty, stopped hub from a backup')
  .argument('<file>', 'a file that "macs backup" wrote')
  .action(async (file: string, options: { data: string }) =>
    (await import('./commands/restore.js')).restoreHub(file, options),
  );

storageCommand('verify')
  .description('check that no journal entry, signed document or attachment has been altered or removed')
  .action(async (options: { data: string }) => (await import('./commands/verify.js')).verifyHub(options));

storageCommand('erase')
  .description("blank a member's contact details, in the journal too")
  .argument('<member>', 'their id or e-mail address')
  .action(async (member: string, options: { data: string }) =>
    (await import('./commands/erase.js')).eraseMember(member, options),
  );

program
  .command('schema')
  .description('print the public graph as SDL')
  .addOption(
    new Option('--subgraph <name>', 'print one subgraph instead, for another router to compose').choices(
      SUBGRAPH_NAMES,
    ),
  )
  .action(async (options: { subgraph?: string }) => (await import('./commands/schema.js')).printGraph(options));

program
  .command('compose')
  .description('print the public graph with partners’ subgraphs in it, and say why any does not fit')
  .addOption(
    new Option('--file <file>', 'the list of partners’ subgraphs').env('MACS_PARTNERS_FILE').makeOptionMandatory(),
  )
  .option('--check', 'only say whether each fits')
  .action(async (options: { file: string; check?: boolean }) =>
    (await import('./commands/compose.js')).compose(options),
  );

// Whoever read the output has had enough, as with `macs watch | head`.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

program.parseAsync().catch(async (error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
    return;
  }
  const { codeOf, messageOf, OperatorError } = await import('../core/errors.js');
  const expected = error instanceof OperatorError || codeOf(error) !== undefined;
  process.stderr.write(`${(!expected && error instanceof Error && error.stack) || messageOf(error)}\n`);
  process.exitCode = 1;
});
