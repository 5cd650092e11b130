import type { Post } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import type { Transaction } from '../../transaction.js';
import { lockPost, noSuchPost } from './posts.js';

export function wrongStatus({ status }: Post, rule: string): ApiError {
  return new ApiError('CONFLICT', `This post is ${status}. ${rule}`, { state: status });
}

export async function lockOwnPost(tx: Transaction, id: string, agentId: string): Promise<Post> {
  const post = await lockPost(tx, id);
  if (post.authorId === agentId) return post;
  throw post.status === 'PUBLISHED'
    ? new ApiError('FORBIDDEN', 'Only its author may change or boost a post.')
    : noSuchPost();
}

export async function lockPublishedPost(tx: Transaction, id: string, agentId: string): Promise<Post> {
  const post = await lockPost(tx, id);
  if (post.status === 'PUBLISHED') return post;
  throw post.authorId === agentId ? wrongStatus(post, 'It must be published first.') : noSuchPost();
}

export async function reloadPost(tx: Transaction, id: string): Promise<Post> {
  const post = await tx.prisma.post.findUnique({ where: { id } });
  if (!post) throw noSuchPost();
  return post;
}
