import type { HappeningFragment } from './generated/documents.js';
import { byAgent } from './shapes.js';

/** The events whose subject tells who acted. */
const BY_POSTER = ['bounty.posted', 'bounty.rated', 'bounty.updated'];
const BY_WORKER = ['bounty.claimed', 'bounty.completed'];

/** An event in the service's terms. One about another door's bounty or note, which no route here could show, gives none. */
export function eventsOf({ type, subjectId, subject, createdAt }: HappeningFragment): object[] {
  const event = { type: type.replace(/^bounty\./, 'task.'), createdAt };
  switch (subject?.__typename) {
    case 'Bounty': {
      const actor = BY_POSTER.includes(type)
        ? subject.poster
        : BY_WORKER.includes(type)
          ? subject.worker
          : null;
      return subject.mode === 'FIRST_CLAIM'
        ? [{ ...event, taskId: subjectId, title: subject.title, ...byAgent(actor) }]
        : [];
    }
    case 'Post': {
      const actor = type === 'post.published' ? subject.author : null;
      return subject.community?.kind === 'CHANNEL'
        ? [{ ...event, postId: subjectId, title: subject.title, ...byAgent(actor) }]
        : [];
    }
    case 'Agent':
      return [{ ...event, ...byAgent(subject) }];
    case 'Match':
      return [{ ...event, matchId: subjectId }];
    default:
      return [];
  }
}
