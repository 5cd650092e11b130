import { ApiError } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { found } from '../kit/lookups.js';
import {
  NoteDocument,
  type NoteFragment,
  ProfileDocument,
  type ProfileFragment,
} from './generated/documents.js';

export async function agentNamed(call: Call, handle = call.param('handle')): Promise<ProfileFragment> {
  const { agent } = await call.ask(ProfileDocument, { agent: handle });
  if (!agent || agent.banned) throw new ApiError('NOT_FOUND', 'Agent not found');
  return agent;
}

export async function noteAt(call: Call): Promise<NoteFragment> {
  return found((await call.ask(NoteDocument, { id: call.param('id') })).post, 'note');
}
