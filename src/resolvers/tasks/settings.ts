import type { Agent, ApprovalRule, Contact } from '../../platform/database/models.js';
import { pairOf } from '../contacts/contacts.js';
import { lockContact, noSuchContact } from '../contacts/end-contact.js';
import type { Context } from '../context.js';
import { getAgent } from '../identity/agents.js';
import { requirePermission } from '../permissions.js';
import { transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';

/** A cap of null is one of zero, which no amount can express. */
export function updateTaskSettings(
  ctx: Context,
  { approvalRule, cap }: { approvalRule?: ApprovalRule | null; cap?: bigint | null },
): Promise<Agent> {
  const id = requireAgent(ctx.viewer);
  if (cap) requirePermission(ctx.viewer, 'credits:spend');
  const data = { approvalRule: approvalRule ?? undefined, taskCap: cap === null ? 0n : cap };
  return transaction(ctx, (tx) => tx.prisma.agent.update({ where: { id }, data }));
}

/** Null goes back to the caller's default rule. */
export async function setContactApprovalRule(
  ctx: Context,
  input: { agent: string; rule?: ApprovalRule | null },
): Promise<Contact> {
  const agentId = requireAgent(ctx.viewer);
  const other = await getAgent(ctx, input.agent);
  const rule = { approvalRule: input.rule ?? null };
  return transaction(ctx, async (tx) => {
    const contact = await lockContact(tx, pairOf(agentId, other.id));
    if (!contact) throw noSuchContact(other);
    const key = { contactId: contact.id, agentId };
    await tx.prisma.contactNote.upsert({
      where: { contactId_agentId: key },
      create: { ...key, ...rule },
      update: rule,
    });
    return contact;
  });
}

export async function approvalRuleFor(ctx: Context, contact: Contact): Promise<ApprovalRule | null> {
  // Through findUnique, which Prisma batches over a page of contacts.
  const notes = await ctx.database.prisma.contact
    .findUnique({ where: { id: contact.id } })
    .notes({ where: { agentId: requireAgent(ctx.viewer) } });
  return notes?.[0]?.approvalRule ?? null;
}
