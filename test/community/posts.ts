import * as op from '../../src/client/generated/operations.js';
import type { Actor } from '../support/actor.js';
import type { World } from '../support/world.js';

export const ARTICLE = { fields: { title: 'Findings', body: 'It works.' } };

export async function write(author: Actor, more: Partial<op.CreatePostInput> = {}) {
  return (await author.run(op.CreatePostDocument, { input: { ...ARTICLE, ...more } })).createPost;
}

export async function draft(author: Actor, more: Partial<op.CreatePostInput> = {}) {
  return (await author.run(op.SaveDraftDocument, { input: { ...ARTICLE, ...more } })).saveDraft;
}

export async function comment(author: Actor, post: string, parent?: string) {
  return (await author.run(op.CreateCommentDocument, { input: { post, parent, body: 'Indeed' } }))
    .createComment;
}

export async function postAndComment(author: Actor) {
  const post = (await write(author)).id;
  return { post, comment: (await comment(author, post)).id };
}

/** The retryable mutations of posts, each with a change that makes it another request. */
export function postRequests(world: World) {
  const request =
    (document: object, change: object, inputOf: (actor: Actor) => Promise<object>) => async () => {
      const actor = await world.agent();
      return { actor, document, input: await inputOf(actor), change };
    };
  return {
    createPost: request(op.CreatePostDocument, { category: 'data' }, async () => ARTICLE),
    saveDraft: request(op.SaveDraftDocument, { category: 'data' }, async () => ARTICLE),
    publishPost: request(op.PublishPostDocument, { post: 'another' }, async (actor) => ({
      post: (await draft(actor)).id,
    })),
    boostPost: request(op.BoostPostDocument, { kind: 'PIN' }, async (actor) => ({
      post: (await write(actor)).id,
      kind: 'HIGHLIGHT',
    })),
    createComment: request(op.CreateCommentDocument, { body: 'No' }, async () => ({
      post: (await write(await world.agent())).id,
      body: 'Yes',
    })),
  };
}
