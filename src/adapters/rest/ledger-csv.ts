import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { parse } from 'graphql';
import { ListLedgerEntriesDocument, type ListLedgerEntriesQuery } from '../../client/generated/operations.js';
import { callerOf } from '../../gateway/caller.js';
import { answerCors } from '../../gateway/http/cors.js';
import type { Route } from '../../gateway/http/routes.js';
import { codeOf } from '../../platform/errors.js';
import type { Door } from '../door.js';
import { ask, type Asker } from '../ask.js';

type Entries = ListLedgerEntriesQuery['ledgerEntries'];

const ENTRIES = parse(String(ListLedgerEntriesDocument));
const PAGE_SIZE = 200;
// The byte-order mark makes spreadsheets read the file as UTF-8.
const HEADER = '\uFEFFtime,amount,balance,reason,reference,sender,recipient,memo,transfer\r\n';

/** An apostrophe keeps a spreadsheet from reading the cell as a formula, a number or a date. */
function textCell(text: string | null | undefined): string {
  if (!text) return '';
  const shown = /^\p{L}/u.test(text) ? text : `'${text}`;
  return `"${shown.replaceAll('"', '""')}"`;
}

function lineOf({ amount, balanceAfter, transfer }: Entries['nodes'][number]): string {
  const { id, createdAt, reason, referenceId, sender, recipient, memo } = transfer;
  const texts = [sender?.handle, recipient?.handle, memo].map(textCell);
  return `${[createdAt, amount, balanceAfter, reason, referenceId ?? '', ...texts, id].join()}\r\n`;
}

async function readPage(asker: Asker, agent: string | null, after?: string | null): Promise<Entries> {
  return (await ask<ListLedgerEntriesQuery>(asker, ENTRIES, { agent, first: PAGE_SIZE, after }))
    .ledgerEntries;
}

async function* lines(asker: Asker, agent: string | null, first: Entries): AsyncGenerator<string> {
  yield HEADER;
  for (let page = first; ; page = await readPage(asker, agent, page.pageInfo.endCursor)) {
    yield page.nodes.map(lineOf).join('');
    if (!page.pageInfo.hasNextPage) return;
  }
}

/** An agent's whole history, a page at a time, so that its length costs no memory. */
export function ledgerCsvRoute({ gateway }: Door): Route {
  return {
    path: '/v1/ledger/entries.csv',
    async handle(request, response) {
      if (answerCors(request, response)) return;
      const asker = { gateway, caller: callerOf(request) };
      const agent = new URLSearchParams(request.url?.split('?')[1]).get('agent');
      const first = await readPage(asker, agent);
      response.writeHead(200, {
        'content-type': 'text/csv; charset=utf-8',
        'content-disposition': 'attachment; filename="ledger.csv"',
        'cache-control': 'no-store',
      });
      await pipeline(Readable.from(lines(asker, agent, first)), response).catch((error: unknown) => {
        if (codeOf(error) !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
      });
    },
  };
}
