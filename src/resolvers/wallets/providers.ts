import type { WalletProvider } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { provisionAtBankr } from './bankr.js';

export interface NewWallet {
  address: string;
  /** A private key, or the provider's key to this wallet. */
  secret: string;
  providerWalletId?: string;
}

async function generateKey(): Promise<NewWallet> {
  const { generatePrivateKey, privateKeyToAddress } = await import('viem/accounts');
  const secret = generatePrivateKey();
  return { address: privateKeyToAddress(secret), secret };
}

/** Each may be called twice for one agent. The first result that is stored counts. */
export const PROVIDERS: Record<WalletProvider, (ctx: Context, agentId: string) => Promise<NewWallet>> = {
  LOCAL: generateKey,
  BANKR: provisionAtBankr,
};
