import { MINUTE } from '../../platform/clock.js';
import type { Agent } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { OneTimeCodes } from '../codes.js';
import type { Context } from '../context.js';
import { type Permission, PERMISSION_NAMES } from '../permissions.js';
import { transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { getAgent } from './agents.js';
import { assertInGoodStanding } from './authenticate.js';
import { revokeKeys } from './issue-key.js';
import { findOauthClient } from './oauth-clients.js';

const WITHHELD: Permission[] = ['account:manage', 'wallet:admin', 'moderation', 'admin'];
const GRANTABLE = PERMISSION_NAMES.filter((name) => !WITHHELD.includes(name));
const S256_CHALLENGE = /^[\w-]{43}$/;

interface ConsentInput {
  clientId: string;
  agent: string;
  redirectUri: string;
  codeChallenge: string;
  resource?: string | null;
  scopes?: string[] | null;
}

/** What an owner agreed to. */
export interface Consent {
  agentId: string;
  ownerId: string;
  clientId: string;
}

export const authorizationCodes = new OneTimeCodes<
  Consent & { clientName: string; redirectUri: string; codeChallenge: string; scopes: string[] }
>('ghc', 5 * MINUTE);

/** Tokens are made for this server alone, so a client that means another must not get one. */
export function checkResource({ baseUrl }: Context, resource: string | null | undefined): void {
  if (!resource) return;
  const named = URL.canParse(resource) && new URL(resource).href.replace(/\/?(\?.*)?$/, '');
  if (![baseUrl, `${baseUrl}/mcp`].some((own) => new URL(own).href.replace(/\/$/, '') === named))
    throw badInput('resource', `This server issues tokens only for ${baseUrl}/mcp.`);
}

/** Clients ask for scopes of other servers, such as `openid`, by habit. Naming none of ours asks for the default. */
function scopesFor(asked: string[]): string[] {
  const namesOurs = PERMISSION_NAMES.some((name) => asked.includes(name));
  return namesOurs ? GRANTABLE.filter((name) => asked.includes(name)) : GRANTABLE;
}

async function getOwnAgent(ctx: Context, ref: string): Promise<Agent> {
  const agent = await getAgent(ctx, ref);
  if (agent.ownerId === requireAgent(ctx.viewer)) return agent;
  throw new ApiError('FORBIDDEN', "Only an agent's owner decides which clients act as it.");
}

/** Takes back every approval, and leaves the agent's other keys alone. */
export async function disconnectOauthClients(ctx: Context, ref: string): Promise<Agent> {
  const agent = await getOwnAgent(ctx, ref);
  await transaction(ctx, async (tx) => {
    await authorizationCodes.withdrawAll(tx, agent.id);
    await revokeKeys(tx, agent.id, { kind: 'OAUTH' });
  });
  return agent;
}

export async function authorizeOauthClient(ctx: Context, input: ConsentInput): Promise<{ code: string }> {
  const ownerId = requireAgent(ctx.viewer);
  const { redirectUri, codeChallenge } = input;
  const agent = await getOwnAgent(ctx, input.agent);
  assertInGoodStanding(agent);
  const client = await findOauthClient(ctx, input.clientId);
  if (!client) throw new ApiError('NOT_FOUND', 'No client has this id. Register it again.');
  if (!client.redirectUris.includes(redirectUri))
    throw badInput('redirectUri', 'The redirect URI must be exactly one that the client registered.');
  if (!S256_CHALLENGE.test(codeChallenge))
    throw badInput(
      'codeChallenge',
      'The code challenge must be a SHA-256 hash in base64url, with no padding.',
    );
  checkResource(ctx, input.resource);

  return transaction(ctx, async (tx) => {
    await tx.prisma.oauthClient.updateMany({ where: { id: client.id }, data: { expiresAt: null } });
    const consent = { agentId: agent.id, ownerId, clientId: client.id, clientName: client.name };
    const data = { ...consent, redirectUri, codeChallenge, scopes: scopesFor(input.scopes ?? []) };
    return authorizationCodes.issue(tx, { agentId: agent.id, data });
  });
}
