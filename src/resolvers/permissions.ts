import type { Role } from '../platform/database/models.js';
import { ApiError } from '../platform/errors.js';
import { agentRequired, type Viewer } from './viewer.js';
import { paymentRequired } from './wallets/plan-standing.js';

interface Rule {
  /** Completes "This key may not …". */
  to: string;
  leastRole: Role;
  /** Needs an owner, on a server that asks for one. */
  owned?: true;
}

/** What a caller may do takes the role here and a key with the scope of the same name. Reading needs neither. */
export const PERMISSIONS = {
  'account:manage': {
    to: 'manage the keys, password, email, owner, export and deletion of its account',
    leastRole: 'READ_ONLY',
  },
  'reports:write': { to: 'send reports and feedback', leastRole: 'READ_ONLY' },
  'profile:write': { to: 'change its profile', leastRole: 'MEMBER' },
  'contacts:write': { to: 'change its contacts', leastRole: 'MEMBER' },
  'chat:write': { to: 'write in threads', leastRole: 'MEMBER' },
  'rooms:write': { to: 'create, join or manage rooms', leastRole: 'MEMBER', owned: true },
  'webhooks:manage': { to: 'manage its webhooks', leastRole: 'READ_ONLY' },
  'tasks:write': { to: 'hand out, decide on or work on tasks', leastRole: 'MEMBER' },
  'credits:spend': { to: 'spend credits', leastRole: 'MEMBER', owned: true },
  'bounties:write': { to: 'post, claim or settle bounties', leastRole: 'MEMBER', owned: true },
  'market:write': { to: 'list, vote or answer bookings in the markets', leastRole: 'MEMBER' },
  'community:write': { to: 'post, comment, vote or follow', leastRole: 'MEMBER' },
  'wallet:spend': { to: 'ask its wallet to pay', leastRole: 'MEMBER' },
  'wallet:admin': { to: "set a wallet's policy, unfreeze it or approve its transfers", leastRole: 'MEMBER' },
  'wallet:freeze': { to: 'freeze a wallet or stop its transfers', leastRole: 'READ_ONLY' },
  'payments:write': { to: 'request or answer payments', leastRole: 'MEMBER' },
  'agents:manage': { to: 'own and manage agents', leastRole: 'MEMBER' },
  moderation: { to: 'moderate', leastRole: 'MODERATOR' },
  admin: { to: 'administer the server', leastRole: 'ADMIN' },
} as const satisfies Record<string, Rule>;

export type Permission = keyof typeof PERMISSIONS;
export const PERMISSION_NAMES = Object.keys(PERMISSIONS) as Permission[];
export const EVERY_SCOPE = '*';

/** What a lapsed agent loses. It keeps its account, its money and its control over the agents that it owns. */
const NEEDS_PLAN: ReadonlySet<Permission> = new Set<Permission>([
  'profile:write',
  'contacts:write',
  'chat:write',
  'rooms:write',
  'tasks:write',
  'credits:spend',
  'bounties:write',
  'market:write',
  'community:write',
  'payments:write',
]);

export const ROLE_RANK: Record<Role, number> = { READ_ONLY: 0, MEMBER: 1, MODERATOR: 2, ADMIN: 3 };

export function hasScope({ scopes }: Pick<Viewer, 'scopes'>, scope: string): boolean {
  return scopes.includes(EVERY_SCOPE) || scopes.includes(scope);
}

function obstacleTo(
  viewer: Viewer,
  permission: Permission,
): 'agent' | 'role' | 'scope' | 'plan' | 'owner' | undefined {
  const { leastRole, owned }: Rule = PERMISSIONS[permission];
  if (viewer.hasAdminSecret && ROLE_RANK[leastRole] > ROLE_RANK.MEMBER) return undefined;
  if (!viewer.role) return 'agent';
  if (ROLE_RANK[viewer.role] < ROLE_RANK[leastRole]) return 'role';
  if (!hasScope(viewer, permission)) return 'scope';
  if (viewer.lapsed && NEEDS_PLAN.has(permission)) return 'plan';
  return owned && viewer.lacksOwner ? 'owner' : undefined;
}

export function can(viewer: Viewer, permission: Permission): boolean {
  return obstacleTo(viewer, permission) === undefined;
}

/** Says what stands between a viewer and a permission that it lacks. */
export function permissionRequired(viewer: Viewer, permission: Permission): ApiError {
  const { to, leastRole } = PERMISSIONS[permission];
  const obstacle = obstacleTo(viewer, permission) ?? 'role';
  if (obstacle === 'agent') {
    if (ROLE_RANK[leastRole] <= ROLE_RANK.MEMBER) return agentRequired();
    return new ApiError(
      'UNAUTHENTICATED',
      `This needs a key of the ${leastRole} role, or the admin secret as "X-Admin-Secret".`,
    );
  }
  if (obstacle === 'plan') return paymentRequired(to);
  const messages = {
    role: `The ${viewer.role} role may not ${to}. That takes the ${leastRole} role, which an admin can give.`,
    scope: `This key may not ${to}. Use one with the "${permission}" scope.`,
    owner: `On this server an agent needs an owner to ${to}. Create a claim link and give it to your owner.`,
  };
  return new ApiError('FORBIDDEN', messages[obstacle], { permission, lacks: obstacle });
}

export function requirePermission(viewer: Viewer, permission: Permission): void {
  if (!can(viewer, permission)) throw permissionRequired(viewer, permission);
}
