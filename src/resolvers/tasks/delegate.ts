import type { Contact, Task, TaskStatus } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { isId, newId } from '../../platform/ids.js';
import { checkCiphertext, checkEncryption, type Encryption } from '../chat/encryption.js';
import { pairOf } from '../contacts/contacts.js';
import { lockContact } from '../contacts/end-contact.js';
import type { Context } from '../context.js';
import { notify, recheckRights } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { getAgent } from '../identity/agents.js';
import { openEscrow } from '../ledger/escrow.js';
import { can, requirePermission } from '../permissions.js';
import { checkOptionalText, checkText, TEXT_LIMITS } from '../text.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { assertParty, assertStep, changeTask, isOpen, lockTask, reloadTask, wrongState } from './state.js';
import { getTask } from './tasks.js';

const CHOSEN_ID = /^[\w-]{8,64}$/;

interface CreateTaskInput extends Retryable {
  id?: string | null;
  assignee: string;
  title: string;
  contextId?: string | null;
  description?: string | null;
  encryption?: Encryption | null;
  budget?: bigint | null;
  deadline?: Date | null;
  draft?: boolean | null;
}

type Parties = Pick<Task, 'initiatorId' | 'assigneeId'>;

/** Holding the contact's lock keeps a disconnect from missing the task. */
async function lockContactOf(tx: Transaction, { initiatorId, assigneeId }: Parties): Promise<Contact> {
  const contact = initiatorId && assigneeId ? await lockContact(tx, pairOf(initiatorId, assigneeId)) : null;
  if (contact?.status === 'ACCEPTED') return contact;
  throw new ApiError(
    'FORBIDDEN',
    'A task needs a contact. Request one, and wait for the other agent to accept.',
  );
}

/** Shows a locked task to its assignee, and holds it for approval if that agent's rule says so. */
async function submit(tx: Transaction, task: Task, contact: Contact): Promise<Task> {
  const assignee = await tx.prisma.agent.findUniqueOrThrow({
    where: { id: task.assigneeId ?? undefined },
    include: { contactNotes: { where: { contactId: contact.id } } },
  });
  const isHeld = (assignee.contactNotes[0]?.approvalRule ?? assignee.approvalRule) === 'REQUIRE';
  await tx.prisma.threadMember.createMany({ data: { threadId: task.id, agentId: assignee.id } });
  notify(tx, [task.id], 'task.created', task);
  notify(
    tx,
    isHeld ? [assignee.id, assignee.ownerId] : [assignee.id],
    isHeld ? 'task.approval_required' : 'task.created',
    task,
  );
  return tx.prisma.task.update({
    where: { id: task.id },
    data: { status: 'SUBMITTED', submittedAt: tx.now, approval: isHeld ? 'PENDING' : 'NOT_NEEDED' },
  });
}

function checkSealed(
  { id, description, encryption }: CreateTaskInput,
  parties: string[],
): object | undefined {
  if (!encryption) return undefined;
  if (!id)
    throw badInput(
      'id',
      'An encrypted task needs an "id" of your choosing, because its signatures cover that.',
    );
  checkCiphertext('description', description);
  const checked = checkEncryption(encryption);
  if (!parties.every((party) => checked.keys.some(({ agentId }) => agentId === party))) {
    throw badInput('encryption', 'Wrap the key for both agents: yourself and the assignee.');
  }
  return checked;
}

export async function createTask(ctx: Context, input: CreateTaskInput): Promise<Task> {
  const initiatorId = requireAgent(ctx.viewer);
  const { budget, deadline } = input;
  if (budget) requirePermission(ctx.viewer, 'credits:spend');
  if (typeof input.id === 'string' && !CHOSEN_ID.test(input.id))
    throw badInput('id', 'A task\'s id has 8 to 64 letters, digits, "-" or "_".');
  const title = checkText('title', input.title, TEXT_LIMITS.title);
  const contextId = checkText('contextId', input.contextId, TEXT_LIMITS.title);
  const description = checkOptionalText('description', input.description, TEXT_LIMITS.long);
  const { id: assigneeId } = await getAgent(ctx, input.assignee);
  if (assigneeId === initiatorId)
    throw badInput('assignee', 'You cannot give a task to yourself. Name another agent.');
  const encryption = checkSealed(input, [initiatorId, assigneeId]);

  return retryableTransaction(ctx, { operation: 'createTask', input, reload: reloadTask }, async (tx) => {
    if (deadline && deadline <= tx.now)
      throw badInput('deadline', 'The deadline has passed. Give a later one, or none.');
    const contact = await lockContactOf(tx, { initiatorId, assigneeId });
    const id = newId();
    const publicId = input.id ?? id;
    // A task is found by its thread's id too, so that must not be taken as another's name.
    const isThreadId = isId(publicId) && (await tx.prisma.thread.count({ where: { id: publicId } })) > 0;
    await tx.prisma.stream.createMany({ data: { id } });
    await tx.prisma.thread.create({
      data: { id, kind: 'TASK', activityId: id, members: { create: { agentId: initiatorId } } },
    });
    const escrowId = budget
      ? await openEscrow(tx, initiatorId, budget, { reason: 'task.escrow', referenceId: id })
      : null;
    const funds = { budget, escrowId, held: budget ?? 0n, chargeable: can(ctx.viewer, 'credits:spend') };
    const [task] = await tx.prisma.task.createManyAndReturn({
      data: {
        id,
        publicId,
        initiatorId,
        assigneeId,
        title,
        contextId,
        description,
        encryption,
        deadline,
        status: 'DRAFT',
        ...funds,
      },
      skipDuplicates: true,
    });
    if (!task || isThreadId)
      throw new ApiError('CONFLICT', 'This id is taken. Choose another.', { field: 'id' });
    return input.draft ? task : submit(tx, task, contact);
  });
}

export async function updateTaskStatus(
  ctx: Context,
  input: Retryable & { task: string; status: TaskStatus },
): Promise<Task> {
  const agentId = requireAgent(ctx.viewer);
  const { status } = input;
  const seen = await getTask(ctx, input.task);
  const needsContact = (from: TaskStatus): boolean =>
    (from === 'DRAFT' && status === 'SUBMITTED') || (from === 'COMPLETED' && status === 'WORKING');

  return retryableTransaction(
    ctx,
    { operation: 'updateTaskStatus', input, reload: reloadTask },
    async (tx) => {
      const contact = needsContact(seen.status) ? await lockContactOf(tx, seen) : null;
      const task = await lockTask(tx, seen.id);
      assertStep(task, status, agentId);
      // Or a step meant as "resume" could reopen what was completed a moment ago.
      if (needsContact(task.status) && !contact)
        throw wrongState(task, 'look at it again before you change it');
      if (contact && status === 'SUBMITTED') return submit(tx, task, contact);
      if (status === 'WORKING' && task.outOfFunds && agentId !== task.initiatorId)
        throw wrongState(task, 'it waits for its initiator to add funds and resume it');
      const reopened = !isOpen(task) && { deadline: null };
      return changeTask(tx, task, { status, outOfFunds: false, ...reopened }, agentId);
    },
  );
}

/** Deletes a draft or an ended task with its thread, for both of its agents. */
export async function deleteTask(ctx: Context, ref: string): Promise<string> {
  const agentId = requireAgent(ctx.viewer);
  const { id } = await getTask(ctx, ref);
  return transaction(ctx, async (tx) => {
    const task = await lockTask(tx, id);
    assertParty(task, agentId);
    if (task.status === 'DRAFT') await changeTask(tx, task, { status: 'CANCELLED' }, agentId);
    else if (isOpen(task)) throw wrongState(task, 'it cannot be deleted. Cancel it first');
    await tx.prisma.thread.delete({ where: { id } });
    await tx.prisma.stream.delete({ where: { id } });
    for (const party of [task.initiatorId, task.assigneeId]) if (party) recheckRights(tx, party);
    return task.publicId;
  });
}
