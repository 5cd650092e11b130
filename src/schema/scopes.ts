import type { AuthFailure } from '@pothos/plugin-scope-auth';
import { ApiError } from '../platform/errors.js';
import { adminRequired, agentRequired, type Viewer } from '../resolvers/viewer.js';

/** What a field may ask of its caller. */
export interface AuthScopes {
  agent: boolean;
  admin: boolean;
}

export function scopesOf(viewer: Viewer): AuthScopes {
  return { agent: viewer.agentId !== null, admin: viewer.isAdmin };
}

function failedScope(failure: AuthFailure): string | undefined {
  if ('scope' in failure) return failure.scope;
  return 'failures' in failure ? failure.failures.map(failedScope).find(Boolean) : undefined;
}

export function refusalFor(viewer: Viewer, failure: AuthFailure): ApiError {
  const scope = failedScope(failure);
  if (scope === 'agent') return agentRequired();
  if (scope === 'admin') return adminRequired(viewer);
  return new ApiError('FORBIDDEN', 'This object is private, and you are not one of those who may see it.');
}
