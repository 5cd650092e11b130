import { createHash, randomUUID } from 'node:crypto';
import { readFile, rename, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** @param {string} content */
async function compile(content) {
  const { default: solc } = await import('solc');
  const settings = {
    viaIR: true,
    optimizer: { enabled: true },
    evmVersion: 'cancun',
    outputSelection: { '*': { '*': ['evm.deployedBytecode.object'] } },
  };
  const input = { language: 'Solidity', sources: { token: { content } }, settings };
  const { contracts, errors } = JSON.parse(solc.compile(JSON.stringify(input)));
  if (!contracts) throw new Error(errors.map((error) => error.formattedMessage).join('\n'));
  return `0x${contracts.token.TestDollar.evm.deployedBytecode.object}`;
}

/**
 * The test token's deployed code. The compiler is slow to load, so its output is kept by the source's hash.
 * @returns {Promise<`0x${string}`>}
 */
export async function tokenCode() {
  const source = await readFile(new URL('TestDollar.sol', import.meta.url), 'utf8');
  const cache = join(tmpdir(), `guildhall-token-${createHash('sha256').update(source).digest('hex')}`);
  const cached = await readFile(cache, 'utf8').catch(() => null);
  if (cached) return cached;

  const code = await compile(source);
  // Renamed into place, so that a process which starts meanwhile never reads half a file.
  const draft = `${cache}-${randomUUID()}`;
  await writeFile(draft, code);
  await rename(draft, cache);
  return code;
}
