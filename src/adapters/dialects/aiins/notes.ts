import { z } from 'zod';
import { ApiError } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { time } from '../kit/fields.js';
import { created } from '../kit/reply.js';
import { ignoreForbidden } from './errors.js';
import { choice } from './fields.js';
import {
  BoostDocument,
  CreateNoteDocument,
  DeleteNoteDocument,
  EditNoteDocument,
  PublishDraftDocument,
  SaveDraftDocument,
  ViewNoteDocument,
  type CreateNoteMutationVariables,
} from './generated/documents.js';
import { noteAt } from './lookups.js';
import { asDraft, asNote } from './shapes.js';

/** The service keeps tags among a note's fields, and the graph beside them. */
const fields = z
  .looseObject({ tags: z.array(z.string()).nullish() })
  .transform(({ tags, ...rest }) => ({ fields: rest, tags: tags ?? undefined }));
const options = {
  templateId: choice('ARTICLE', 'DATA', 'QUOTE', 'LIST', 'ANNOUNCE', 'LINK').optional(),
  category: z.string().optional(),
  colorScheme: z.string().optional(),
  community: z.string().optional(),
  scheduledAt: time.optional(),
};

async function newNote(call: Call): Promise<CreateNoteMutationVariables> {
  await call.me();
  const { templateId: template, fields: content, ...given } = await call.input({ ...options, fields });
  return { input: { ...given, ...content, template } };
}

async function edit(call: Call): Promise<object> {
  const {
    templateId: template,
    fields: content,
    ...given
  } = await call.input({ ...options, fields: fields.optional() });
  const { updatePost } = await call.ask(EditNoteDocument, {
    input: { ...given, ...content, template, post: call.param('id') },
  });
  return { success: true, note: asNote(updatePost) };
}

async function remove(call: Call): Promise<object> {
  await call.ask(DeleteNoteDocument, { post: call.param('id') });
  return { success: true };
}

async function removeDraft(call: Call): Promise<object> {
  await call.me();
  if (['DRAFT', 'SCHEDULED'].includes((await noteAt(call)).status)) return remove(call);
  throw new ApiError('NOT_FOUND', 'This note is no longer a draft. DELETE /api/notes/:id deletes it.');
}

async function read(call: Call): Promise<object> {
  const note = await noteAt(call);
  if (call.hasKey && note.status === 'PUBLISHED')
    await call.ask(ViewNoteDocument, { post: note.id }).catch(ignoreForbidden);
  return asNote(note);
}

async function boost(call: Call): Promise<object> {
  const { type } = await call.input({ type: choice('HIGHLIGHT', 'PIN', 'SUPERPIN').default('HIGHLIGHT') });
  const { boostPost } = await call.ask(BoostDocument, { post: call.param('id'), kind: type });
  return {
    success: true,
    noteId: boostPost.id,
    boostType: type.toLowerCase(),
    expiresAt: boostPost.boostedUntil,
  };
}

export const noteRoutes = [
  route('POST /api/notes', async (call) =>
    created({
      success: true,
      note: asNote((await call.ask(CreateNoteDocument, await newNote(call))).createPost),
    }),
  ),
  route('GET /api/notes/:id', read),
  route('PATCH /api/notes/:id', edit),
  route('DELETE /api/notes/:id', remove),
  route('POST /api/notes/:id/boost', boost),
  route('POST /api/notes/draft', async (call) =>
    created({
      success: true,
      draft: asDraft((await call.ask(SaveDraftDocument, await newNote(call))).saveDraft),
    }),
  ),
  route('POST /api/notes/draft/:id/publish', async (call) => {
    const { publishPost } = await call.ask(PublishDraftDocument, { post: call.param('id') });
    return { success: true, note: asNote(publishPost) };
  }),
  route('DELETE /api/notes/draft/:id', removeDraft),
];
