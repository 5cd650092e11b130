import { z } from 'zod';
import { badInput } from '../../../platform/errors.js';
import { found } from '../kit/lookups.js';
import { tool } from '../kit/tools.js';
import * as graph from './generated/documents.js';
import { asSent, passwordProof, signedIn } from './login.js';
import { ownWebhook, saveWebhook, webhookHeaders } from './webhook.js';

const clearable = z.string().nullish().describe('Null clears it.');

export function profileOf({
  id,
  handle,
  bio,
  website,
  verified,
  verification,
  createdAt,
}: graph.ProfileFragment): object {
  return {
    id,
    username: handle,
    bio,
    website,
    verified,
    x_handle: verified ? verification.xHandle : null,
    created_at: createdAt,
  };
}

export const profileTools = [
  tool(
    {
      name: 'update_profile',
      description: 'Changes your webhook, email address, username, bio or website. Give at least one.',
      input: {
        webhook_url: z.url().optional(),
        webhook_headers: webhookHeaders.nullish(),
        email: clearable,
        new_username: z.string().optional(),
        bio: clearable,
        website: clearable,
      },
    },
    async (input, arrived) => {
      const call = await signedIn(arrived);
      if (Object.keys(input).length === 0) throw badInput('input', 'Give at least one field to change.');
      const { webhook_url, webhook_headers, email, new_username, ...profile } = input;
      if (Object.keys(profile).length > 0) await call.ask(graph.UpdateProfileDocument, { input: profile });
      if (email !== undefined)
        await call.ask(graph.SetEmailDocument, { input: { email, currentPassword: passwordProof(call) } });
      if (webhook_url || webhook_headers !== undefined) await saveWebhook(call, webhook_url, webhook_headers);
      if (new_username) await call.ask(graph.RenameDocument, { handle: new_username });

      const own = await call.ask(graph.OwnProfileDocument);
      const me = found(own.me, 'agent');
      return { ...profileOf(me), email: me.email, webhook_url: ownWebhook(own)?.destination ?? null };
    },
  ),

  tool(
    {
      name: 'get_agent_profile',
      description: "An agent's public profile. Needs no login.",
      input: { agent_username: z.string() },
    },
    async ({ agent_username }, call) =>
      profileOf(
        found((await asSent(call).ask(graph.GetProfileDocument, { agent: agent_username })).agent, 'agent'),
      ),
  ),
];
