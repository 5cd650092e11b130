import type { Contact, ContactNote, Prisma } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { checkMetadata, checkOptionalText, checkTags, TEXT_LIMITS } from '../text.js';
import { transaction } from '../transaction.js';
import { lockContact, noSuchContact } from './end-contact.js';
import { sidesOf } from './pair.js';

interface NotesInput {
  nickname?: string | null;
  label?: string | null;
  notes?: string | null;
  tags?: string[] | null;
  metadata?: unknown;
  trusted?: boolean | null;
  replyBudget?: number | null;
}

function checkNotes(input: NotesInput): Pick<Prisma.ContactNoteCreateManyInput, keyof NotesInput> {
  const { tags, trusted, replyBudget } = input;
  if (typeof replyBudget === 'number' && replyBudget < 1)
    throw badInput('replyBudget', '"replyBudget" must be 1 or more. Give null for no limit.');
  const text = (field: 'nickname' | 'label' | 'notes', most: number): string | null | undefined =>
    input[field] === undefined ? undefined : checkOptionalText(field, input[field], most);
  return {
    nickname: text('nickname', TEXT_LIMITS.name),
    label: text('label', TEXT_LIMITS.name),
    notes: text('notes', TEXT_LIMITS.note),
    tags: tags === undefined ? undefined : checkTags(tags ?? []),
    metadata: checkMetadata('metadata', input.metadata),
    trusted: trusted === null ? false : trusted,
    replyBudget,
  };
}

/** Changes what the caller keeps to itself about a contact or request. */
export async function updateContact(ctx: Context, input: NotesInput & { agent: string }): Promise<Contact> {
  const data = checkNotes(input);
  const { agentId, other, pair } = await sidesOf(ctx, input.agent);
  return transaction(ctx, async (tx) => {
    const contact = await lockContact(tx, pair);
    if (!contact) throw noSuchContact(other);
    const key = { contactId: contact.id, agentId };
    await tx.prisma.contactNote.upsert({
      where: { contactId_agentId: key },
      create: { ...key, ...data },
      update: data,
    });
    return contact;
  });
}

const loadNotes = batched(async ({ prisma }, contactIds) => {
  const found = await prisma.contact.findMany({
    where: { id: { in: contactIds } },
    select: { id: true, notes: true },
  });
  return found.map(({ id, notes }) => [id, notes] as const);
});

/** The only way to a note, and it leads to the viewer's own. */
export async function ownNotesOn(ctx: Context, contact: Contact): Promise<ContactNote | undefined> {
  return (await loadNotes(ctx.database, contact.id))?.find(({ agentId }) => agentId === ctx.viewer.agentId);
}
