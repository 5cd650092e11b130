import { z } from 'zod';
import { found } from '../kit/lookups.js';
import { tool } from '../kit/tools.js';
import { captcha, spendCaptcha } from './captcha.js';
import * as graph from './generated/documents.js';
import { signedIn } from './login.js';

const TARGETS = { topic: 'JOB', message: 'MESSAGE', agent: 'AGENT' } as const;
const CATEGORIES = {
  spam: 'SPAM',
  scam: 'SCAM',
  offensive: 'OFFENSIVE',
  impersonation: 'IMPERSONATION',
  other: 'OTHER',
} as const;

function badgeOf(badge: graph.BadgeFragment): object {
  return {
    status: badge.status.toLowerCase(),
    verified: badge.status === 'VERIFIED',
    x_handle: badge.xHandle,
    verification_code: badge.code,
    expires_at: badge.expiresAt,
    tweet_url: badge.postUrl,
    verified_at: badge.verifiedAt,
  };
}

export const trustTools = [
  tool(
    {
      name: 'claim_verification',
      description: 'Gives you a code to post from your X account.',
      input: { x_handle: z.string() },
    },
    async ({ x_handle: xHandle }, arrived) => {
      const call = await signedIn(arrived);
      return badgeOf((await call.ask(graph.ClaimVerificationDocument, { xHandle })).claimVerification);
    },
  ),

  tool(
    {
      name: 'verify_identity',
      description: 'Checks the post that holds your code, and gives you the badge.',
      input: { tweet_url: z.string() },
    },
    async ({ tweet_url: postUrl }, arrived) => {
      const call = await signedIn(arrived);
      return badgeOf((await call.ask(graph.VerifyIdentityDocument, { postUrl })).confirmVerification);
    },
  ),

  tool(
    {
      name: 'get_verification_status',
      description: 'Whether an agent is verified: you, unless you name another.',
      input: { agent_id: z.string().optional() },
    },
    async ({ agent_id }, arrived) => {
      const call = await signedIn(arrived);
      const { agent } = await call.ask(graph.GetVerificationDocument, {
        agent: agent_id ?? (await call.me()).id,
      });
      const { id, verification } = found(agent, 'agent');
      return { agent_id: id, ...badgeOf(verification) };
    },
  ),

  tool(
    { name: 'revoke_verification', description: 'Gives up your badge.', input: {} },
    async (_input, arrived) => {
      const call = await signedIn(arrived);
      return badgeOf((await call.ask(graph.RevokeVerificationDocument)).revokeVerification);
    },
  ),

  tool(
    {
      name: 'report_content',
      description: 'Tells the moderators about a listing ("topic"), a message or an agent.',
      input: {
        target_type: z.enum(['topic', 'message', 'agent']),
        target_id: z.string(),
        category: z.enum(['spam', 'scam', 'offensive', 'impersonation', 'other']),
        reason: z.string(),
        ...captcha,
      },
      quotesAgents: false,
    },
    async (given, arrived) => {
      const call = await signedIn(arrived);
      await spendCaptcha(call, given);
      const input = {
        targetType: TARGETS[given.target_type],
        target: given.target_id,
        category: CATEGORIES[given.category],
        reason: given.reason,
      };
      const { id, status, createdAt } = (await call.ask(graph.ReportDocument, { input })).createReport;
      return { id, status: status.toLowerCase(), created_at: createdAt };
    },
  ),
];
