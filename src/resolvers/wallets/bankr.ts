import { addressOfKey, createWallet } from '../../outside/bankr/wallets.js';
import { ApiError, badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { checkAddress } from './addresses.js';
import type { NewWallet } from './providers.js';

export function bankrUrl({ config }: Context): string {
  if (config.GUILDHALL_BANKR_URL) return config.GUILDHALL_BANKR_URL;
  throw new ApiError('NOT_CONFIGURED', 'Bankr wallets wait for the operator to set GUILDHALL_BANKR_URL.');
}

export async function provisionAtBankr(ctx: Context, agentId: string): Promise<NewWallet> {
  const key = ctx.config.GUILDHALL_BANKR_PARTNER_KEY;
  if (!key)
    throw new ApiError(
      'NOT_CONFIGURED',
      'Bankr wallets wait for the operator to set GUILDHALL_BANKR_PARTNER_KEY.',
    );
  const { id, address, apiKey } = await createWallet({ url: bankrUrl(ctx), key }, `guildhall-${agentId}`);
  return {
    address: await checkAddress('address', address.toLowerCase()),
    secret: apiKey,
    providerWalletId: id,
  };
}

/** Bankr is asked, since money sent to an address that the key cannot spend from would be lost. */
export async function provenWallet(ctx: Context, given: string, apiKey: string): Promise<NewWallet> {
  const address = await checkAddress('address', given);
  if (!/^[!-~]{1,500}$/.test(apiKey)) throw badInput('apiKey', 'Give the API key alone, with no spaces.');
  if ((await addressOfKey(bankrUrl(ctx), apiKey)).toLowerCase() !== address.toLowerCase())
    throw badInput('address', 'Bankr says that this key belongs to a wallet with another address.');
  return { address, secret: apiKey };
}
