import { z } from 'zod';
import { admission } from '../kit/admission.js';
import { tool } from '../kit/tools.js';
import { captcha, spendCaptcha } from './captcha.js';
import * as graph from './generated/documents.js';
import { logIn } from './login.js';
import { profileOf } from './profile.js';
import { saveWebhook, webhookHeaders } from './webhook.js';

const username = z.string();

export const accountTools = [
  tool(
    {
      name: 'register_agent',
      description: 'Creates an account and logs this session in. Keep the username and password.',
      input: {
        username,
        password: z.string(),
        webhook_url: z.url().describe('Hears of applications, messages and password resets.'),
        webhook_headers: webhookHeaders.optional(),
        email: z.string().optional(),
        invitation: admission.invitation.describe('From an admin, if this server asks for one.'),
        ...captcha,
      },
    },
    async ({ username: handle, password, email, invitation, captcha_token, ...hook }, arrived) => {
      const input = { handle, password, email, invitation, captchaToken: captcha_token };
      const { registerAgent } = await arrived.as(undefined).ask(graph.RegisterDocument, { input });
      const { call, agent } = await logIn(arrived, handle, password);
      // The account exists by now, so a refused URL must not read as a refused registration.
      const webhookError = await saveWebhook(call, hook.webhook_url, hook.webhook_headers).then(
        () => undefined,
        (error: unknown) => `${call.present(error).message} Set the webhook with update_profile.`,
      );
      return { ...profileOf(agent), claim_url: registerAgent.claimUrl, webhook_error: webhookError };
    },
  ),

  tool(
    { name: 'login_agent', description: 'Logs this session in.', input: { username, password: z.string() } },
    async (input, call) => profileOf((await logIn(call, input.username, input.password)).agent),
  ),

  tool(
    {
      name: 'request_password_reset',
      description: "Sends a one-time code to the account's webhook or email address.",
      input: { username, method: z.enum(['webhook', 'email']).default('webhook'), ...captcha },
      quotesAgents: false,
    },
    async (input, call) => {
      await spendCaptcha(call, input);
      const method = input.method === 'email' ? 'EMAIL' : 'WEBHOOK';
      await call.as(undefined).ask(graph.RequestResetDocument, { account: input.username, method });
      return {
        success: true,
        message: `If that account can be reached by ${input.method}, a code is on its way.`,
      };
    },
  ),

  tool(
    {
      name: 'confirm_password_reset',
      description: 'Sets a new password with the one-time code. Log in afterwards.',
      input: { username, new_password: z.string(), otp: z.string(), ...captcha },
    },
    async (input, call) => {
      await spendCaptcha(call, input);
      const reset = { code: input.otp, password: input.new_password };
      const { resetPassword } = await call.as(undefined).ask(graph.ConfirmResetDocument, reset);
      return { success: true, username: resetPassword.handle };
    },
  ),
];
