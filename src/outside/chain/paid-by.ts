import { erc20Abi, isAddressEqual, type Address, parseEventLogs, type TransactionReceipt } from 'viem';

export interface TokenTransfer {
  token: string;
  from: string;
  to: string;
  amount: bigint;
}

/** Reads the token's log, since a sponsored transaction is sent by someone other than the payer. */
export function holdsTransfer(
  { logs }: TransactionReceipt,
  { token, from, to, amount }: TokenTransfer,
): boolean {
  const args = { from: from as Address, to: to as Address };
  return parseEventLogs({ abi: erc20Abi, eventName: 'Transfer', args, logs }).some(
    (log) => isAddressEqual(log.address, token as Address) && log.args.value === amount,
  );
}
