import assert from 'node:assert/strict';
import type { Shutdown } from '../../src/platform/shutdown.js';
import { PATIENCE_MS, startServerProcess } from './servers.js';

const NAME = 'badges';

export type Sharing = 'shared' | 'unshared';

export interface SubgraphCounts {
  polls: number;
  /** All but schema polls. */
  requests: number;
}

export interface Subgraph {
  sharing: Sharing;
  /** What Guildhall needs in its environment to compose it. */
  settings: Record<string, string>;
  counts(): Promise<SubgraphCounts>;
}

/** The value of `Agent.badge`, the field that the subgraph adds. */
export function badgeOf(agentId: string): string {
  return `badge-${agentId}`;
}

export async function startSubgraph(sharing: Sharing, shutdown: Shutdown): Promise<Subgraph> {
  const { url } = await startServerProcess('subgraph', {}, shutdown);
  return {
    sharing,
    settings: {
      GUILDHALL_SUBGRAPHS: `${NAME}=${url}/graphql`,
      ...(sharing === 'shared' && { GUILDHALL_SHARED_SUBGRAPHS: NAME }),
    },
    async counts() {
      const response = await fetch(`${url}/counts`, { signal: AbortSignal.timeout(PATIENCE_MS) });
      assert(response.ok, 'The subgraph did not give its counts');
      return (await response.json()) as SubgraphCounts;
    },
  };
}
