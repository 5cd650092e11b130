import { z } from 'zod';
import { ApiError, badInput } from '../../platform/errors.js';
import { readSmallJson } from '../read-answer.js';

export const X_OEMBED_URL = 'https://publish.x.com/oembed';
export const X_HANDLE = /^\w{1,15}$/;

const TIMEOUT_MS = 10_000;
const SITE = String.raw`^https?://(?:www\.|mobile\.)?(?:x|twitter)\.com`;
const POST_URL = new RegExp(String.raw`${SITE}/(\w{1,15})(?:/web)?/status(?:es)?/(\d{1,20})(?:[/?#]|$)`, 'i');
const AUTHOR_URL = new RegExp(String.raw`${SITE}/(\w{1,15})/?$`, 'i');

const embed = z.object({ author_url: z.string(), html: z.string() });

export interface PostAddress {
  /** X ignores it and goes by the id, so it proves nothing about the author. */
  handle: string;
  id: string;
}

export interface Post {
  author: string;
  /** Without tags, but with HTML's entities. */
  text: string;
  url: string;
}

export function parsePostUrl(url: string): PostAddress | undefined {
  const [, handle, id] = POST_URL.exec(url.trim()) ?? [];
  return handle && id ? { handle, id } : undefined;
}

function unavailable(cause: string): ApiError {
  return new ApiError('UNAVAILABLE', `X ${cause}, so the post could not be checked. Try again later.`);
}

function refusalFor(status: number): ApiError {
  if (status === 404) return badInput('postUrl', 'X has no such post. Check that it was not deleted.');
  if (status === 403)
    return badInput('postUrl', 'X does not show that post. Its account must be public and not suspended.');
  return unavailable(`answered with status ${status}`);
}

/** The rest of an embed holds the author's display name, which is no part of the post. */
function ownParagraph(html: string): string {
  return /<p(?:\s[^>]*)?>(.*?)<\/p>/s.exec(html)?.[1]?.replace(/<[^>]*>/g, ' ') ?? '';
}

/** Reads a public post through oEmbed, which needs no key. */
export async function fetchPost(endpoint: string, { handle, id }: PostAddress): Promise<Post> {
  const url = new URL(endpoint);
  url.searchParams.set('url', `https://twitter.com/${handle}/status/${id}`);
  url.searchParams.set('omit_script', 'true');
  url.searchParams.set('hide_thread', 'true');
  const response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(
    () => {
      throw unavailable('did not answer');
    },
  );
  const answer = embed.safeParse(await readSmallJson(response)).data;
  if (!response.ok) throw refusalFor(response.status);
  const author = AUTHOR_URL.exec(answer?.author_url ?? '')?.[1];
  if (!answer || !author) throw unavailable('gave an answer that is no embedded post');
  return { author, text: ownParagraph(answer.html), url: `https://x.com/${author}/status/${id}` };
}
