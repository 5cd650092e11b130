import { readFile } from 'node:fs/promises';
import { compose, CompositionError, type SubgraphSchema } from '../gateway/federation/compose.js';
import { fetchSubgraphSdl } from '../outside/subgraph/request.js';
import { parseConfig, readEnvironment } from '../platform/config/load.js';
import { splitPair, subgraphName } from '../platform/config/subgraphs.js';
import { messageOf, StartupError } from '../platform/errors.js';
import { decodeText } from '../platform/text.js';
import { serverAddress } from './server-address.js';

async function readSubgraph(name: string, source: string, timeoutMs: number): Promise<SubgraphSchema> {
  if (!source || !subgraphName.safeParse(name).success) {
    throw new StartupError(
      `"${name}" is not a subgraph. Write name=url or name=schema.graphql, with a name other than guildhall.`,
    );
  }
  try {
    if (/^https?:\/\//i.test(source))
      return { name, url: source, sdl: await fetchSubgraphSdl({ url: source, headers: {}, timeoutMs }) };
    return { name, url: '', sdl: decodeText(await readFile(source)) };
  } catch (error) {
    throw new StartupError(`Cannot read subgraph "${name}" at ${source}: ${messageOf(error)}.`);
  }
}

/** Prints the supergraph that the server would compose, or fails with every conflict. It needs no server. */
export async function composeCommand(pairs: string[]): Promise<void> {
  const environment = readEnvironment();
  const config = parseConfig(environment);
  const sources =
    pairs.length > 0
      ? pairs.map(splitPair)
      : config.GUILDHALL_SUBGRAPHS.map(({ name, url }) => [name, url] as const);
  const names = sources.map(([name]) => name.toLowerCase());
  const repeated = sources.find(([name], index) => names.indexOf(name.toLowerCase()) < index);
  if (repeated) throw new StartupError(`Subgraph "${repeated[0]}" is named twice.`);
  const subgraphs = await Promise.all(
    sources.map(([name, source]) => readSubgraph(name, source, config.GUILDHALL_SUBGRAPH_TIMEOUT_MS)),
  );
  try {
    console.log(
      compose(subgraphs, `${config.GUILDHALL_PUBLIC_URL ?? serverAddress(environment)}/subgraph`)
        .supergraphSdl,
    );
  } catch (error) {
    throw error instanceof CompositionError
      ? new StartupError(`The subgraphs do not compose:\n${error.message}`)
      : error;
  }
}
