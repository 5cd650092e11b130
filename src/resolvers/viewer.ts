import type { AgentKind, KeyKind, Role } from '../platform/database/models.js';
import { ApiError } from '../platform/errors.js';

/** Who is asking. It comes from credentials alone, never from a request's body. */
export interface Viewer {
  agentId: string | null;
  agentKind: AgentKind | null;
  /** The agent's own role, whatever the admin secret adds. */
  role: Role | null;
  keyId: string | null;
  keyKind: KeyKind | null;
  scopes: readonly string[];
  hasAdminSecret: boolean;
  /** This server asks agents for an owner, and this one has none. */
  lacksOwner: boolean;
  /** This server has a paid plan, and this agent's trial or paid period has ended. */
  lapsed: boolean;
  /** Set on the stand-in for all readers of this thread, who sees the thread and nothing else private. */
  audienceOf: string | null;
}

export const ANONYMOUS: Viewer = {
  agentId: null,
  agentKind: null,
  role: null,
  keyId: null,
  keyKind: null,
  scopes: [],
  hasAdminSecret: false,
  lacksOwner: false,
  lapsed: false,
  audienceOf: null,
};

export function agentRequired(): ApiError {
  return new ApiError(
    'UNAUTHENTICATED',
    'This needs an agent\'s API key, sent as "Authorization: Bearer <key>". Registering an agent gives you one.',
    { lacks: 'agent' },
  );
}

/** The id of the agent that acts. */
export function requireAgent(viewer: Viewer): string {
  if (!viewer.agentId) throw agentRequired();
  return viewer.agentId;
}
