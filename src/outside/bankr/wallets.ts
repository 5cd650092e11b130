import { z } from 'zod';
import { ApiError, badInput } from '../../platform/errors.js';
import { askBankr, type BankrAnswer, describeAnswer } from './request.js';

/** Bankr's keys are read-only unless asked otherwise. This one can transfer, and takes no prompts. */
const KEY_TERMS = {
  permissions: {
    walletApiEnabled: true,
    agentApiEnabled: false,
    llmGatewayEnabled: false,
    tokenLaunchApiEnabled: false,
    readOnly: false,
  },
};

const evmAddress = z.string().regex(/^0x[\da-f]{40}$/i);
const apiKey = z.string().min(1);
const createdWallet = z.object({ id: z.string().min(1), evmAddress, apiKey: apiKey.nullish() });
const createdKey = z.object({ apiKey });
const account = z.object({ wallets: z.array(z.object({ chain: z.string(), address: z.string() })) });

export interface Partner {
  url: string;
  key: string;
}

export interface BankrWallet {
  id: string;
  address: string;
  apiKey: string;
}

function unavailable(answer: BankrAnswer | null): ApiError {
  return new ApiError('UNAVAILABLE', `${describeAnswer(answer)}, so the wallet is not ready. Try again.`);
}

function read<Shape>(answer: BankrAnswer | null, shape: z.ZodType<Shape>): Shape {
  const value = answer && answer.status < 300 && shape.safeParse(answer.body).data;
  if (!value) throw unavailable(answer);
  return value;
}

function refusesKey(answer: BankrAnswer | null): boolean {
  return answer?.status === 401 || answer?.status === 403;
}

async function askAsPartner(partner: Partner, path: string, body: object): Promise<BankrAnswer | null> {
  const answer = await askBankr(partner.url + path, { 'x-partner-key': partner.key }, body);
  if (!refusesKey(answer)) return answer;
  throw new ApiError(
    'NOT_CONFIGURED',
    "Bankr refused this server's partner key. The operator must check GUILDHALL_BANKR_PARTNER_KEY.",
  );
}

/** The same `idempotencyKey` gives the same wallet. Bankr shows a key once, so a repeat asks for a new one. */
export async function createWallet(partner: Partner, idempotencyKey: string): Promise<BankrWallet> {
  const answer = await askAsPartner(partner, '/partner/wallets', { idempotencyKey, apiKey: KEY_TERMS });
  const { id, evmAddress: address, apiKey: shown } = read(answer, createdWallet);
  if (shown) return { id, address, apiKey: shown };
  const keys = `/partner/wallets/${encodeURIComponent(id)}/api-keys`;
  return { id, address, ...read(await askAsPartner(partner, keys, KEY_TERMS), createdKey) };
}

/** The address that a wallet's key spends from. */
export async function addressOfKey(url: string, key: string): Promise<string> {
  const answer = await askBankr(`${url}/wallet/me`, { 'x-api-key': key });
  if (refusesKey(answer)) throw badInput('apiKey', 'Bankr refused this key. Give the API key of the wallet.');
  const evm = read(answer, account).wallets.find(({ chain }) => chain === 'evm');
  const address = evmAddress.safeParse(evm?.address).data;
  if (!address) throw badInput('apiKey', 'Bankr knows no EVM address for this key.');
  return address;
}
