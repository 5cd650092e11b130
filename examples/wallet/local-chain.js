import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createTestClient, erc20Abi, http, parseAbi, publicActions, walletActions } from 'viem';
import { foundry } from 'viem/chains';
import { tokenCode } from './token-code.js';

// Base Sepolia's, so that a server set to that chain needs only this chain's RPC address.
const CHAIN_ID = 84532;
const USDC = '0x036CbD53842c5426634e7929541eC2318f3dCF7e';

/** The binary itself, not the package's launcher, so that stopping the process stops the chain. */
function anvilPath() {
  const architecture = process.arch === 'x64' ? 'amd64' : process.arch;
  const file = process.platform === 'win32' ? 'anvil.exe' : 'anvil';
  return createRequire(import.meta.url).resolve(
    `@foundry-rs/anvil-${process.platform}-${architecture}/bin/${file}`,
  );
}

async function startAnvil() {
  const options = ['--host', '127.0.0.1', '--port', '0', '--chain-id', String(CHAIN_ID)];
  const anvil = spawn(anvilPath(), options, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(anvil, 'exit');
  const kill = () => anvil.kill('SIGKILL');
  process.once('exit', kill);

  const rpcUrl = await new Promise((resolve, reject) => {
    let output = '';
    anvil.stdout.on('data', function findAddress(chunk) {
      const match = /Listening on (\S+)\s/.exec((output += chunk));
      if (!match) return;
      anvil.stdout.off('data', findAddress).resume();
      resolve(`http://${match[1]}`);
    });
    exited.then(() => reject(new Error(`anvil ended before it listened:\n${output}`)), reject);
  });

  async function stop() {
    process.off('exit', kill);
    kill();
    await exited;
  }
  return { rpcUrl: String(rpcUrl), stop };
}

/** Starts a private chain on loopback, with a test token at the USDC address. It mines each transaction at once. */
export async function startLocalChain() {
  const bytecode = await tokenCode();
  const { rpcUrl, stop } = await startAnvil();
  const client = createTestClient({
    mode: 'anvil',
    chain: { ...foundry, id: CHAIN_ID, rpcUrls: { default: { http: [rpcUrl] } } },
    transport: http(rpcUrl),
    pollingInterval: 25,
    cacheTime: 0,
  })
    .extend(publicActions)
    .extend(walletActions);
  await client.setCode({ address: USDC, bytecode });
  const minter = (await client.getAddresses()).at(-1);

  /**
   * Adds to what an address holds.
   * @param {string} address
   * @param {{ usdc?: bigint, eth?: bigint }} amounts In base units: millionths of a dollar, and wei.
   */
  async function fund(address, { usdc, eth }) {
    if (eth) await client.setBalance({ address, value: (await client.getBalance({ address })) + eth });
    if (!usdc) return;
    const abi = parseAbi(['function mint(address to, uint256 value)']);
    const mint = { address: USDC, abi, functionName: 'mint', args: [address, usdc], account: minter };
    await client.waitForTransactionReceipt({ hash: await client.writeContract(mint) });
  }

  /**
   * @param {string} address
   * @returns {Promise<bigint>}
   */
  function usdcBalanceOf(address) {
    return client.readContract({ address: USDC, abi: erc20Abi, functionName: 'balanceOf', args: [address] });
  }

  return { rpcUrl, chainId: CHAIN_ID, usdc: USDC, client, fund, usdcBalanceOf, stop };
}
