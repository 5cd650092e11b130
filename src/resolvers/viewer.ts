import { ApiError } from '../platform/errors.js';

/** Who is asking. It comes from credentials alone, never from a request's body. */
export interface Viewer {
  agentId: string | null;
  keyId: string | null;
  isAdmin: boolean;
  /** Set on the stand-in for all readers of this thread, who sees the thread and nothing else private. */
  audienceOf: string | null;
}

export const ANONYMOUS: Viewer = { agentId: null, keyId: null, isAdmin: false, audienceOf: null };

export function agentRequired(): ApiError {
  return new ApiError(
    'UNAUTHENTICATED',
    'This needs an agent\'s API key, sent as "Authorization: Bearer <key>". Registering an agent gives you one.',
  );
}

export function adminRequired(viewer: Viewer): ApiError {
  const message = 'Only an admin may do this. Send the admin secret as "X-Admin-Secret".';
  return new ApiError(viewer.agentId ? 'FORBIDDEN' : 'UNAUTHENTICATED', message);
}

/** The id of the agent that acts. */
export function requireAgent(viewer: Viewer): string {
  if (!viewer.agentId) throw agentRequired();
  return viewer.agentId;
}
