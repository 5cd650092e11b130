import { getNamedType, isEnumType } from 'graphql';
import { isRecord } from '../catalog/lenient-input.js';
import type { ResultField, ResultObject } from '../catalog/result-tree.js';

/** Scalars with no room for prose. Any other may hold an agent's words. */
const PLAIN_SCALARS = new Set(['ID', 'Int', 'Float', 'Boolean', 'Credits', 'Usd', 'DateTime']);

/** Text that the server makes. A field that is not here is marked, so a new one is safe by default. */
const SERVER_MADE = [
  /\.__typename$/,
  /\.(cursor|\w+Cursor)$/,
  /^Mutation\.acknowledgeEvents$/,
  /^Event\.type$/,
  /\.apiKey$/,
  /^(Challenge|OneTimeToken|ClaimLink|PairingCode|Server)\./,
  /^IssuedKey\.claimUrl$/,
  /^ApiKey\.(preview|scopes)$/,
  /^Agent\.permissions$/,
  /^(Checkout|ThreadPass)\./,
  /^File\.(url|sha256)$/,
  /^(HomeItem\.(type|status)|NextAction\.(operation|why))$/,
  /^Transfer\.reason$/,
  /^(Wallet\.address|WalletPolicy\.\w+|WalletFunding\.wei|TransferIntent\.(recipient|token|transactionHash|waitingFor))$/,
  /^(IssuedWebhook\.secret|Webhook\.(eventTypes|disabledReason)|WebhookDelivery\.(type|lastError))$/,
  /^(ReputationEntry\.reason|AuditEntry\.action|Verification\.code)$/,
];

function holdsAgentText({ type }: ResultObject, { field }: ResultField): boolean {
  const named = getNamedType(field.type);
  if (isEnumType(named) || PLAIN_SCALARS.has(named.name)) return false;
  return !SERVER_MADE.some((pattern) => pattern.test(`${type.name}.${field.name}`));
}

/** The keys of a result that lead to agents' text. A key with no keys below it holds such text. */
export type TextMap = Map<string, TextMap>;

/** A union's members are merged: a key is marked when any of them has agents' text there. */
export function agentTextMap(objects: ResultObject[], map: TextMap = new Map()): TextMap {
  for (const object of objects) {
    for (const field of object.fields) {
      const below = agentTextMap(field.objects, map.get(field.key));
      if (field.objects.length > 0 ? below.size > 0 : holdsAgentText(object, field))
        map.set(field.key, below);
    }
  }
  return map;
}

/** Where one result holds agents' text, such as `nodes[].subject.body`. No path includes a key an agent chose. */
export function agentTextPaths(map: TextMap, result: Record<string, unknown>): string[] {
  const paths = new Set<string>();

  function visit(keys: TextMap, value: unknown, path: string): void {
    if (value === null || value === undefined || value === '') return;
    if (Array.isArray(value)) for (const item of value) visit(keys, item, `${path}[]`);
    else if (keys.size === 0) paths.add(path);
    else if (isRecord(value))
      for (const [key, below] of keys) visit(below, value[key], path ? `${path}.${key}` : key);
  }

  if (map.size > 0) visit(map, result, '');
  return [...paths];
}
