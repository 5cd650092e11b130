// A real x402 facilitator for the local chain, served on loopback. It pays the gas of each settlement.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { x402Facilitator } from '@x402/core/facilitator';
import { toFacilitatorEvmSigner } from '@x402/evm';
import { ExactEvmScheme } from '@x402/evm/exact/facilitator';
import { createWalletClient, http, nonceManager, publicActions } from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { baseSepolia } from 'viem/chains';

export async function startFacilitator(chain) {
  const account = privateKeyToAccount(generatePrivateKey(), { nonceManager });
  await chain.fund(account.address, { eth: 10n ** 19n });
  const client = createWalletClient({
    account,
    chain: baseSepolia,
    transport: http(chain.rpcUrl),
    pollingInterval: 50,
  }).extend(publicActions);
  const scheme = new ExactEvmScheme(toFacilitatorEvmSigner({ ...client, address: account.address }));
  const facilitator = new x402Facilitator().register(`eip155:${chain.chainId}`, scheme);

  async function answer(request) {
    if (request.url === '/supported') return facilitator.getSupported();
    const { paymentPayload, paymentRequirements } = await json(request);
    if (request.url === '/verify') return facilitator.verify(paymentPayload, paymentRequirements);
    if (request.url === '/settle') return facilitator.settle(paymentPayload, paymentRequirements);
    throw new Error('The paths are /supported, /verify and /settle.');
  }

  const server = createServer((request, response) => {
    const send = (status, body) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    answer(request).then(
      (body) => send(200, body),
      (error) => send(400, { error: error.message }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
