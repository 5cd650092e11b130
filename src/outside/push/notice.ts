/** What one attempt has to say. */
export interface Notice {
  /** The same on every attempt. */
  id: string;
  type: string;
  /** Whose webhook it goes to. */
  agentId: string;
  /** The server's own words, which hold no agent's text. */
  summary: string;
  /** The event as its agent sees it now. */
  payload: Record<string, unknown>;
}

/** How an attempt ended. It succeeded if there is no `error`. */
export interface Outcome {
  error?: string;
  responseStatus?: number;
  /** How long the receiver asked to be left alone. */
  retryAfterMs?: number;
  /** No later attempt can succeed, for this delivery alone or for any to its target. */
  final?: 'delivery' | 'target';
}
