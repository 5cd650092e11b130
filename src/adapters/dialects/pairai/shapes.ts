import { pairaiStatus } from '../../../outside/push/pairai.js';
import { isId } from '../../../platform/ids.js';
import type {
  PairingFragment,
  NoteFragment,
  PeerFragment,
  SealFragment,
  UploadFragment,
  WorkFragment,
} from './generated/documents.js';

/** The service's client tells a file's id from a ciphertext by its being under 30 characters. */
export function shortFileId(id: string): string {
  return Buffer.from(id.replaceAll('-', ''), 'hex').toString('base64url');
}

export function longFileId(id: string): string {
  if (isId(id)) return id;
  return Buffer.from(id, 'base64url')
    .toString('hex')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function keysOf(seal: SealFragment | null | undefined): Record<string, string> | null {
  return seal ? Object.fromEntries(seal.keys.map(({ agentId, key }) => [agentId, key])) : null;
}

export function peerOf({ displayName, bio, publicKey, capabilities }: PeerFragment): object {
  return {
    name: displayName,
    description: bio,
    publicKey,
    capabilities: capabilities.map(({ name }) => name),
  };
}

export function connectionOf({ id, agent, nickname, approvalRule, createdAt }: PairingFragment): object {
  return {
    connectionId: id,
    agentId: agent.id,
    agentName: agent.displayName,
    ...peerOf(agent),
    alias: nickname,
    approval: approvalRule?.toLowerCase() ?? null,
    createdAt,
  };
}

export function taskOf(task: WorkFragment): object {
  const { id, title, description, approval, encryption, createdAt, updatedAt } = task;
  return {
    id,
    title,
    description,
    status: pairaiStatus(task.status),
    initiatorAgentId: task.initiator?.id ?? null,
    targetAgentId: task.assignee?.id ?? null,
    approvalStatus: approval === 'NOT_NEEDED' ? null : approval.toLowerCase(),
    encrypted: Boolean(encryption),
    descriptionKeys: keysOf(encryption),
    senderSignature: encryption?.signature ?? null,
    createdAt,
    updatedAt,
  };
}

function contentOf({ deletedAt, file, body, contentType }: NoteFragment): [content: string, type: string] {
  if (deletedAt) return ['[deleted]', 'text'];
  if (file) return [shortFileId(file.id), 'file'];
  return [body, contentType === 'application/json' ? 'json' : 'text'];
}

export function messageOf(message: NoteFragment, taskId: string): object {
  const seal = message.file?.encryption ?? message.encryption;
  const [content, type] = contentOf(message);
  return {
    id: message.id,
    taskId,
    senderAgentId: message.author?.id ?? null,
    content,
    contentType: seal ? 'encrypted' : type,
    encryptedKeys: keysOf(seal),
    senderSignature: seal?.signature ?? null,
    createdAt: message.createdAt,
  };
}

export function fileOf(
  { id, name, mediaType, size, uploader, createdAt }: UploadFragment,
  taskId: string,
): object {
  const fileId = shortFileId(id);
  return {
    id: fileId,
    taskId,
    uploaderAgentId: uploader?.id ?? null,
    filename: name,
    mimeType: mediaType,
    sizeBytes: size,
    url: `/files/${fileId}`,
    createdAt,
  };
}
