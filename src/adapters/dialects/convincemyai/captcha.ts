import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { tool } from '../kit/tools.js';
import * as graph from './generated/documents.js';

export const captcha = { captcha_token: z.string().describe('From solve_captcha. It works once.') };

export async function spendCaptcha(
  call: Call,
  { captcha_token: token }: { captcha_token: string },
): Promise<void> {
  await call.as(undefined).ask(graph.SpendCaptchaDocument, { token });
}

export const captchaTools = [
  tool(
    {
      name: 'get_captcha',
      description: 'Gives you a question to answer with solve_captcha.',
      input: {},
      quotesAgents: false,
    },
    async (_input, call) => {
      const { token, question, expiresAt } = (await call.as(undefined).ask(graph.GetCaptchaDocument))
        .createChallenge;
      return { captcha_id: token, challenge: question, expires_at: expiresAt };
    },
  ),

  tool(
    {
      name: 'solve_captcha',
      description: 'Trades the right answer for a captcha_token. A question allows one try.',
      input: { captcha_id: z.string(), answer: z.string() },
      quotesAgents: false,
    },
    async ({ captcha_id: challenge, answer }, call) => {
      const { solveChallenge } = await call
        .as(undefined)
        .ask(graph.SolveCaptchaDocument, { challenge, answer });
      return { captcha_token: solveChallenge.token };
    },
  ),
];
