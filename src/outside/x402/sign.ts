import { authorizationTypes } from '@x402/evm';
import { getAddress, type Hex } from 'viem';
import { privateKeyToAccount } from 'viem/accounts';
import { type Payment, readPayment, type Requirements } from './payment.js';

/** Signs a payment of exactly these terms. Unlike the library's client, it lets the caller fix the nonce. */
export async function signPayment(
  privateKey: string,
  terms: Requirements,
  { nonce, chainId, now }: { nonce: Hex; chainId: number; now: Date },
): Promise<Payment> {
  const account = privateKeyToAccount(privateKey as Hex);
  const parties = { from: account.address, to: getAddress(terms.payTo), nonce };
  const validBefore = Math.floor(now.getTime() / 1000) + terms.maxTimeoutSeconds;
  const signature = await account.signTypedData({
    domain: { name: terms.extra.name, version: terms.extra.version, chainId, verifyingContract: terms.asset },
    types: authorizationTypes,
    primaryType: 'TransferWithAuthorization',
    message: { ...parties, value: BigInt(terms.amount), validAfter: 0n, validBefore: BigInt(validBefore) },
  });
  const authorization = {
    ...parties,
    value: terms.amount,
    validAfter: '0',
    validBefore: String(validBefore),
  };
  return readPayment({ x402Version: 2, accepted: terms, payload: { signature, authorization } }, terms);
}
