import { findMessage } from '../../resolvers/chat/messages.js';
import { bounties } from '../../resolvers/bounties/board.js';
import { contacts } from '../../resolvers/contacts/contacts.js';
import type { Context } from '../../resolvers/context.js';
import { cursorOfEvent } from '../../resolvers/events/inbox.js';
import { EVENT_SUBJECTS, type SubjectType } from '../../resolvers/events/notify.js';
import { transfers } from '../../resolvers/ledger/history.js';
import { Bounty } from '../bounties/bounty.js';
import { builder } from '../builder.js';
import { Message } from '../chat/message.js';
import { Contact } from '../contacts/contact.js';
import { connectionOf } from '../conventions.js';
import { Transfer } from '../ledger/transfer.js';
import { sameForAllViewers } from '../sharing.js';

/** Each finder applies its type's visibility, so an event shows no more than a query would. */
const SUBJECTS = {
  Message: { type: Message, find: findMessage },
  Contact: { type: Contact, find: contacts.find },
  Bounty: { type: Bounty, find: bounties.find },
  Transfer: { type: Transfer, find: transfers.find },
} satisfies Record<SubjectType, { type: object; find(ctx: Context, id: string): Promise<object | null> }>;

const EventSubject = builder.unionType('EventSubject', {
  description: 'What an event is about. Later releases add members.',
  types: Object.values(SUBJECTS).map(({ type }) => type),
  resolveType: (subject) => (subject as unknown as { __typename: string }).__typename,
});

export const Event = builder.prismaObject('Event', {
  description: 'Something that happened, in an inbox or a thread.',
  extensions: sameForAllViewers('cursor', 'seq', 'type', 'createdAt', 'subject'),
  fields: (t) => ({
    cursor: t.string({
      description: 'Pass it as `after` to continue with the next event.',
      resolve: cursorOfEvent,
    }),
    seq: t.exposeInt('seq', { description: 'The position in its stream: 1, 2, 3, with no gaps.' }),
    type: t.exposeString('type', {
      description: `One of ${Object.keys(EVENT_SUBJECTS).join(', ')}. Later releases add types.`,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it happened.' }),
    subject: t.field({
      type: EventSubject,
      nullable: true,
      description:
        'What it is about, as that is now. Null once it is deleted or no longer visible to the caller.',
      async resolve({ subjectType, subjectId }, _args, ctx) {
        const subject = await SUBJECTS[subjectType as SubjectType].find(ctx, subjectId);
        return subject && { ...subject, __typename: subjectType };
      },
    }),
  }),
});

export const EventConnection = connectionOf(Event);
