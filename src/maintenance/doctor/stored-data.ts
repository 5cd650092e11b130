import type pg from 'pg';
import type { Config } from '../../platform/config/settings.js';
import { formatCredits } from '../../platform/credits.js';
import { auditLedger } from '../../resolvers/ledger/audit.js';
import { openStorage } from '../blobs.js';
import { firstColumn, withoutServer } from '../database.js';
import { fingerprintInUse, masterKeyOf, opensSecrets } from '../master-key.js';
import { examine, fault, type Finding, ok, type Verdict, warning } from './finding.js';

const FILES_SAMPLED = 20;
const LEDGER_FAULTS_SHOWN = 5;

async function checkMasterKey(config: Config, client: pg.Client): Promise<Verdict> {
  const [key, fingerprint] = [await masterKeyOf(config), await fingerprintInUse(client)];
  if (opensSecrets(key, fingerprint))
    return ok(fingerprint ? 'It opens the stored secrets.' : 'Nothing depends on it yet.');
  return fault(
    key
      ? 'The stored secrets are encrypted under another master key.'
      : 'The master key of the stored secrets is missing.',
    'Set GUILDHALL_MASTER_KEY to it. If it was generated, it is "master-key" in the first data folder, and in every backup of that.',
  );
}

async function checkLedger(url: string): Promise<Verdict> {
  const { balanced, issued, faults } = await withoutServer(url, auditLedger);
  if (balanced) return ok(`It balances, with ${formatCredits(issued)} credits issued.`);
  return fault(
    ['It does not balance.', ...faults.slice(0, LEDGER_FAULTS_SHOWN)].join('\n'),
    'Stop the server and take a backup. Then undo what was changed by hand, or restore an earlier backup.',
  );
}

async function checkQueue(config: Config, client: pg.Client): Promise<Verdict[]> {
  const count = async (rows: string): Promise<number> =>
    (await firstColumn<number>(client, `SELECT count(*)::int FROM ${rows}`))[0] ?? 0;
  const pending = await count("webhook_deliveries WHERE status = 'PENDING'");
  const overdue = await count(`webhook_deliveries d JOIN webhooks w ON w.id = d.webhook_id
    WHERE d.status = 'PENDING' AND greatest(d.created_at, d.next_attempt_at, w.paused_until) < now() - interval '5 minutes'`);
  const failed = await count(`webhook_deliveries
    WHERE status = 'FAILED' AND coalesce(last_attempt_at, created_at) > now() - interval '1 day'`);
  const intents = await count(
    "transfer_intents WHERE status IN ('ALLOWED', 'APPROVED') AND created_at < now() - interval '1 hour'",
  );

  const verdicts: Verdict[] = [];
  if (overdue > 0)
    verdicts.push(
      warning(
        `Deliveries overdue by five minutes: ${overdue}.`,
        'Start the server. If it runs, look in its log for "delivery", or add a node.',
      ),
    );
  if (failed > 0)
    verdicts.push(
      warning(
        `Deliveries that failed for good in the last day: ${failed}.`,
        "Their agents see each cause, and can redeliver. If all fail, check this machine's way out and GUILDHALL_OUTBOUND_ALLOW.",
      ),
    );
  if (intents > 0) {
    const mend = config.GUILDHALL_CHAIN_RPC_URL
      ? 'Each gives its reason. Most often the wallet needs gas.'
      : 'Set GUILDHALL_CHAIN_RPC_URL.';
    verdicts.push(warning(`Wallet intents still unpaid after an hour: ${intents}.`, mend));
  }
  return verdicts.length > 0
    ? verdicts
    : [ok(`Deliveries waiting: ${pending}. None is overdue or failed today.`)];
}

async function checkFiles(config: Config, client: pg.Client): Promise<Verdict> {
  const storage = openStorage(config);
  const newest = await firstColumn(client, `SELECT id FROM files ORDER BY id DESC LIMIT ${FILES_SAMPLED}`);
  const absent: string[] = [];
  for (const id of newest) {
    const content = await storage.read(id);
    if (content) content.on('error', () => {}).destroy();
    else absent.push(id);
  }
  // A file that was deleted just now is no loss.
  const lost = await firstColumn(client, 'SELECT id FROM files WHERE id = ANY($1)', [absent]);
  if (lost.length === 0) return ok(newest.length > 0 ? 'The newest are in storage.' : 'None is stored yet.');
  return fault(
    `Storage lacks ${lost.length} of the newest ${newest.length}, such as ${lost[0]}.`,
    'Give all nodes one GUILDHALL_S3_URL or one "files" folder, or bring the files back from a backup.',
  );
}

export async function checkStoredData(config: Config, url: string, client: pg.Client): Promise<Finding[]> {
  const mend = "Run this with the server's user and settings.";
  return [
    ...(await examine('master key', mend, () => checkMasterKey(config, client))),
    ...(await examine('ledger', mend, () => checkLedger(url))),
    ...(await examine('queue', mend, () => checkQueue(config, client))),
    ...(await examine('files', mend, () => checkFiles(config, client))),
  ];
}
