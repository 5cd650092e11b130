import { DAY, fromNow, HOUR } from '../../platform/clock.js';
import type { OauthClient } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { isId, newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { consume, type Throttle } from '../throttle.js';
import { transaction } from '../transaction.js';

const MAX_REDIRECT_URIS = 10;
const MAX_URI_LENGTH = 500;
const UNUSED_LIFETIME_MS = 7 * DAY;
const BY_ADDRESS: Throttle = { what: 'client registrations from this address', most: 60, windowMs: HOUR };
const IN_ALL: Throttle = { what: 'client registrations in a day', most: 10_000, windowMs: DAY };

const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];
const BROWSER_SCHEMES = /^(javascript|vbscript|data|blob|file|filesystem|about|view-source|ftp|wss?):$/;

function isRedirectUri(uri: string): boolean {
  if (uri.length > MAX_URI_LENGTH || !/^[!-~]+$/.test(uri) || /[#\\]/.test(uri) || !URL.canParse(uri))
    return false;
  const { protocol, hostname, username, password } = new URL(uri);
  if (username || password || !uri.toLowerCase().startsWith(`${protocol}/`)) return false;
  return protocol === 'http:' ? LOOPBACK_HOSTS.includes(hostname) : !BROWSER_SCHEMES.test(protocol);
}

export async function registerOauthClient(
  ctx: Context,
  { redirectUris, ...input }: { name?: string | null; redirectUris: string[] },
): Promise<OauthClient> {
  const name = checkText('name', input.name, TEXT_LIMITS.name) ?? 'An MCP client';
  if (
    redirectUris.length === 0 ||
    redirectUris.length > MAX_REDIRECT_URIS ||
    !redirectUris.every(isRedirectUri)
  ) {
    throw badInput(
      'redirectUris',
      `Give 1 to ${MAX_REDIRECT_URIS} redirect URIs of up to ${MAX_URI_LENGTH} characters, with no fragment or password: https, http on loopback, or an app's own scheme.`,
    );
  }
  if (ctx.config.GUILDHALL_RATE_LIMITS) await consume(ctx, BY_ADDRESS, ctx.address);
  await consume(ctx, IN_ALL, 'server');
  return transaction(ctx, async ({ prisma, now }) => {
    await prisma.oauthClient.deleteMany({ where: { expiresAt: { lte: now } } });
    const expiresAt = fromNow(ctx.clock, UNUSED_LIFETIME_MS);
    return prisma.oauthClient.create({ data: { id: newId(), name, redirectUris, expiresAt } });
  });
}

export async function findOauthClient(ctx: Context, id: string): Promise<OauthClient | null> {
  if (!isId(id)) return null;
  return ctx.database.prisma.oauthClient.findFirst({
    where: { id, OR: [{ expiresAt: null }, { expiresAt: { gt: ctx.clock.now() } }] },
  });
}
