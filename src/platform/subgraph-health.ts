/** What this node found when it last read a subgraph's schema. */
export interface SubgraphHealth {
  name: string;
  composed: boolean;
  checkedAt: Date;
  error: string | null;
}
