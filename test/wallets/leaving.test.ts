import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { outcome } from '../support/credentials.js';
import { useWorld } from '../support/world.js';
import { DOLLAR, useChain } from './chain.js';

const chain = useChain();
const world = useWorld({ settings: chain.settings });

test('an account with money in its wallet is not deleted unawares, and never against its owner', async () => {
  const [ada, owner] = [await world.agent(), await world.agent()];
  const { address, funding } = (await ada.run(op.GetWalletDocument)).wallet;
  await chain.fund(address, { usdc: 7n * DOLLAR });
  expect([funding.state, (await ada.run(op.GetWalletDocument)).wallet.funding]).toEqual([
    'EMPTY',
    { state: 'NEEDS_GAS', usdc: '7', wei: '0' },
  ]);

  const leave = (abandonWallet?: boolean) =>
    outcome(ada.send(op.DeleteAccountDocument, { input: { confirmHandle: ada.handle, abandonWallet } }));
  const ownedBy = (id: string | null) =>
    world.sql('UPDATE agents SET owner_id = $2 WHERE id = $1', [ada.id, id]);
  await ownedBy(owner.id);
  expect(await leave(true)).toBe('FORBIDDEN');
  await ownedBy(null);
  expect([await leave(), await leave(true)]).toEqual(['CONFLICT', 'OK']);
});
