import { z } from 'zod';
import { route } from '../kit/dialect.js';
import { found } from '../kit/lookups.js';
import { empty } from '../kit/reply.js';
import { ClaimPreviewDocument, SignOutDocument } from './generated/documents.js';

/** The routes for people. Signing in and claiming happen on the server's own pages, so these lead there. */
export const ownerRoutes = [
  route('POST /api/agents/claim/oauth/start', async (call) => {
    const { token: code } = await call.input({ token: z.string() });
    found((await call.ask(ClaimPreviewDocument, { code })).claimPreview, 'claim link');
    return { url: `${call.serverUrl}/claim/${encodeURIComponent(code)}` };
  }),
  route('GET /api/agents/claim/oauth/callback', (call) =>
    empty(303).withHeaders({ location: `${call.serverUrl}/account` }),
  ),
  route('POST /api/auth/signin/start', (call) => ({ url: `${call.serverUrl}/login` })),
  route('POST /api/auth/signout', async (call) => ({ signedOut: (await call.ask(SignOutDocument)).logOut })),
];
