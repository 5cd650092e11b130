import type { AuthFailure } from '@pothos/plugin-scope-auth';
import { ApiError } from '../platform/errors.js';
import { can, type Permission, permissionRequired } from '../resolvers/permissions.js';
import { agentRequired, type Viewer } from '../resolvers/viewer.js';

/** What a field may ask of its caller: to be any agent, or to hold a permission. */
export interface AuthScopes {
  agent: boolean;
  can: Permission;
}

export function scopesOf(viewer: Viewer): { agent: boolean; can(permission: Permission): boolean } {
  return { agent: viewer.agentId !== null, can: (permission) => can(viewer, permission) };
}

function scopeRefusal(viewer: Viewer, failure: AuthFailure): ApiError | undefined {
  if ('failures' in failure) return failure.failures.map((each) => scopeRefusal(viewer, each)).find(Boolean);
  if (!('scope' in failure)) return undefined;
  return 'parameter' in failure && failure.scope === 'can'
    ? permissionRequired(viewer, failure.parameter as Permission)
    : agentRequired();
}

export function refusalFor(viewer: Viewer, failure: AuthFailure): ApiError {
  return (
    scopeRefusal(viewer, failure) ??
    new ApiError('FORBIDDEN', 'This is private, and you are not one of those who may see it.')
  );
}
