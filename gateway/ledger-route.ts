import { pipeline } from 'node:stream/promises';
import type { RequestHandler } from 'express';
import { parse } from 'graphql';
import { notFound, Refusal } from '../core/errors';
import { ask, type Graph } from '../core/graph/federation';
import type { Platform } from '../core/platform';
import { LEDGER_SELECTION, ledgerTable, type LedgerEntry } from '../formats/ledger/table';
import { writeCsv, writeXlsx } from '../formats/tables/write';
import { callerOf } from './admission';

const LEDGER_PAGE = parse(`query LedgerPage($id: ID!, $first: Int!, $after: String) {
  incident(id: $id) {
    number
    timeZone
    costs(first: $first, after: $after) { nodes { ${LEDGER_SELECTION} } pageInfo { hasNextPage endCursor } }
  }
}`);

interface LedgerPage {
  readonly number: string;
  readonly timeZone: string;
  readonly costs: { nodes: LedgerEntry[]; pageInfo: { hasNextPage: boolean; endCursor: string | null } };
}

const WRITERS = new Map([
  ['csv', writeCsv],
  ['xlsx', writeXlsx],
]);

/** `GET /incidents/{id}/ledger.csv` or `.xlsx`: the entries that the caller would get from the graph. */
export function ledgerRoute({ settings, log }: Platform, graph: Graph): RequestHandler<{ id: string; format: string }> {
  return async ({ params: { id, format }, query: { lang = 'en' } }, response) => {
    const write = WRITERS.get(format);
    if (!write) throw new Refusal('NOT_FOUND', 'The ledger comes as ledger.csv or ledger.xlsx.');
    if (lang !== 'en' && lang !== 'id') throw new Refusal('BAD_USER_INPUT', 'Give ?lang=en or ?lang=id.');
    const caller = callerOf(response);

    const pageAfter = async (after: string | null): Promise<LedgerPage> => {
      const variables = { id, first: settings.MACS_MAX_PAGE_SIZE, after };
      const { incident } = await ask<{ incident: Partial<LedgerPage> | null }>(graph, caller, LEDGER_PAGE, variables);
      if (!incident?.costs) throw notFound('ledger');
      return incident as LedgerPage;
    };
    async function* entriesFrom(first: LedgerPage): AsyncGenerator<LedgerEntry> {
      for (let { costs } = first; ; { costs } = await pageAfter(costs.pageInfo.endCursor)) {
        yield* costs.nodes;
        if (!costs.pageInfo.hasNextPage) return;
      }
    }

    const first = await pageAfter(null);
    // An incident's number is whatever someone typed, so only its plainest characters go into a file's name.
    const name = `ledger-${first.number.replace(/[^\w-]+/g, '_').slice(0, 60)}.${format}`;
    response.attachment(name).set('Cache-Control', 'no-store');
    // A failure from here on breaks the connection, so that half a ledger cannot pass for the whole.
    await pipeline(write(ledgerTable(entriesFrom(first), first.timeZone, lang)), response).catch((err: unknown) =>
      log.warn({ err, requestId: caller.requestId }, 'A ledger download was cut short'),
    );
  };
}
