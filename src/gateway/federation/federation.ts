import { fetchSubgraphSdl } from '../../outside/subgraph/request.js';
import { messageOf } from '../../platform/errors.js';
import type { Services } from '../../platform/services.js';
import { ANONYMOUS } from '../../resolvers/viewer.js';
import { subgraphSchema } from '../../schema/federation/subgraph.js';
import type { Graph } from '../graph.js';
import { LocalGraph } from '../local-graph.js';
import { compose, type SubgraphSchema } from './compose.js';
import { FederatedGraph } from './federated-graph.js';
import { createPlanner } from './planner.js';
import { RemoteSubgraph } from './remote.js';
import type { SubgraphTokens } from './tokens.js';

/** Keeps the composed graph in step with the subgraphs' schemas. Until one composes, it is the core alone. */
export class Federation {
  graph: Graph;
  readonly #remotes: RemoteSubgraph[];
  /** The last schema that each subgraph gave. One that goes down keeps its fields, which then fail. */
  readonly #schemas = new Map<string, SubgraphSchema>();
  /** Why each that did not answer the last poll gave no schema. */
  readonly #silent = new Map<string, string>();
  #composed: SubgraphSchema[] = [];
  #conflict: string | null = null;
  #tried = '[]';
  #refreshing = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly services: Services,
    private readonly core: Graph,
    tokens: SubgraphTokens,
  ) {
    this.graph = core;
    this.#remotes = services.config.GUILDHALL_SUBGRAPHS.map(
      ({ name, url }) => new RemoteSubgraph(name, url, services, tokens),
    );
  }

  /** Resolves after the first poll, and goes on polling until the server stops. */
  async start(): Promise<void> {
    await this.refresh();
    if (this.services.stopping.aborted) return;
    this.#timer = setTimeout(
      () => void this.start(),
      this.services.config.GUILDHALL_SUBGRAPH_POLL_SECONDS * 1000,
    );
  }

  async stop(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#refreshing;
  }

  /** Polls every subgraph once, and composes again if any has changed. */
  refresh(): Promise<void> {
    return (this.#refreshing = this.#refreshing.then(async () => {
      await Promise.all(this.#remotes.map((remote) => this.#poll(remote)));
      await this.#recompose();
      this.#recordHealth();
    }));
  }

  #recordHealth(): void {
    for (const { name } of this.#remotes) {
      const served = this.#composed.find((schema) => schema.name === name);
      const isCurrent = served?.sdl === this.#schemas.get(name)?.sdl;
      this.services.subgraphHealth.set(name, {
        name,
        composed: served !== undefined,
        checkedAt: this.services.clock.now(),
        error: this.#silent.get(name) ?? (isCurrent ? null : this.#conflict),
      });
    }
  }

  async #poll(remote: RemoteSubgraph): Promise<void> {
    const { name, url } = remote;
    try {
      this.#schemas.set(name, {
        name,
        url,
        sdl: await fetchSubgraphSdl(await remote.connectionFor(ANONYMOUS, 'schema-poll')),
      });
      if (this.#silent.delete(name)) this.services.logger.info({ subgraph: name }, 'subgraph answers again');
    } catch (error) {
      if (!this.#silent.has(name))
        this.services.logger.warn({ subgraph: name, cause: messageOf(error) }, 'subgraph gave no schema');
      this.#silent.set(name, messageOf(error));
    }
  }

  async #recompose(): Promise<void> {
    const { services, core } = this;
    const remotes = this.#remotes;
    const schemas = remotes.flatMap(({ name }) => this.#schemas.get(name) ?? []);
    if (JSON.stringify(schemas) === this.#tried) return;
    this.#tried = JSON.stringify(schemas);
    try {
      const { supergraphSdl, owners } = compose(schemas);
      const planner = await createPlanner(supergraphSdl, new LocalGraph(subgraphSchema, services), remotes);
      this.graph = new FederatedGraph({ services, core, planner, owners, remotes });
      this.#composed = schemas;
      services.logger.info({ subgraphs: schemas.map(({ name }) => name) }, 'graph composed');
    } catch (error) {
      this.#conflict = messageOf(error);
      services.logger.error({ cause: messageOf(error) }, 'composition failed; keeping the last good graph');
    }
  }
}
