import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { amount, limit, readFields } from '../kit/fields.js';
import * as graph from './generated/documents.js';
import { actor, assertTrusted, oneOf, SELF, text } from './names.js';

export const chain = z
  .string()
  .toLowerCase()
  .pipe(z.enum(['base', 'base-sepolia']))
  .transform((name): graph.Chain => (name === 'base' ? 'BASE' : 'BASE_SEPOLIA'));

export function chainOf(name: graph.Chain): string {
  return name.toLowerCase().replace('_', '-');
}

function usd(value: string | null): number | null {
  return value === null ? null : Number(value);
}

export function addressOf(wallet: graph.GetWalletAddressQuery['wallet']): object {
  const { address, provider } = wallet;
  return {
    walletAddress: address,
    evmAddress: address,
    chain: chainOf(wallet.chain),
    provider: provider.toLowerCase(),
  };
}

/** Strict, because a misspelt limit that is ignored would be no limit. */
const policyFields = {
  allowedRecipients: z.array(z.string()).nullish(),
  allowedTokens: z.array(z.string()).nullish(),
  allowedChains: z.array(chain).nullish(),
  limits: z.strictObject({ perTxUsd: amount.nullish(), perDayUsd: amount.nullish() }).optional(),
  approval: z
    .strictObject({ requiredForNewRecipient: z.boolean().optional(), requiredAboveUsd: amount.nullish() })
    .optional(),
};

/** The controls come bare, or within `policy` as they are read. */
async function policyInput(call: Call): Promise<graph.SetWalletPolicyInput> {
  const { policy, ...bare } = await call.input({
    policy: z.record(z.string(), z.unknown()).optional(),
    ...policyFields,
  });
  const { limits, approval, ...lists } = {
    ...bare,
    ...readFields(policyFields, Object.entries(policy ?? {})),
  };
  return {
    ...lists,
    perTransferLimit: limits?.perTxUsd,
    dailyLimit: limits?.perDayUsd,
    approvalAbove: approval?.requiredAboveUsd,
    approvalForNewRecipient: approval?.requiredForNewRecipient,
  };
}

function policyOf({ policy, usedToday }: graph.PolicyFragment): object {
  return {
    ok: true,
    policy: policy && {
      allowedRecipients: policy.allowedRecipients,
      allowedTokens: policy.allowedTokens,
      allowedChains: policy.allowedChains?.map(chainOf) ?? null,
      limits: { perTxUsd: usd(policy.perTransferLimit), perDayUsd: usd(policy.dailyLimit) },
      approval: {
        requiredForNewRecipient: policy.approvalForNewRecipient,
        requiredAboveUsd: usd(policy.approvalAbove),
      },
    },
    usedTodayUsd: usd(usedToday),
  };
}

export const walletRoutes = [
  route('GET /api/aim/wallet', async (call) => {
    await actor(call);
    const { wallet } = await call.ask(graph.GetWalletDocument);
    const { agent, funding, frozenAt, createdAt } = wallet;
    const funds = { fundingStatus: funding.state.toLowerCase(), balanceUsd: usd(funding.usdc) };
    return { ok: true, wallet: { agentId: agent.id, ...addressOf(wallet), ...funds, frozenAt, createdAt } };
  }),

  route('POST /api/aim/wallet', async (call) => {
    assertTrusted(call);
    const input = {
      agent: await oneOf(call, SELF),
      address: await oneOf(call, ['evmAddress', 'walletAddress']),
      apiKey: await oneOf(call, ['walletApiKey', 'apiKey']),
      walletId: (await call.input({ bankrWalletId: text })).bankrWalletId,
    };
    const { agent, address } = (await call.ask(graph.AttachWalletDocument, { input })).attachBankrWallet;
    return {
      ok: true,
      wallet: { agentId: agent.id, walletAddress: address, evmAddress: address, provider: 'bankr' },
    };
  }),

  route('GET /api/aim/wallet/policy', async (call) => {
    await actor(call);
    return policyOf((await call.ask(graph.GetPolicyDocument)).wallet);
  }),

  route('POST /api/aim/wallet/policy', async (call) => {
    await actor(call);
    return policyOf(
      (await call.ask(graph.SetPolicyDocument, { input: await policyInput(call) })).setWalletPolicy,
    );
  }),

  route('GET /api/aim/wallet/audit', async (call) => {
    await actor(call);
    const { wallet } = await call.ask(graph.GetAuditDocument, call.query({ limit: limit(50, 200) }));
    const audit = wallet.auditTrail.nodes.map(({ actor: by, ...entry }) => ({
      ...entry,
      actorAgentId: by?.id ?? null,
    }));
    return { ok: true, audit, count: audit.length };
  }),
];
