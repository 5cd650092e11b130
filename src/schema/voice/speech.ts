import { MAX_SPEECH_LENGTH, speak, speechOf } from '../../resolvers/voice/speak.js';
import { builder } from '../builder.js';
import { Message } from '../chat/message.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { sameForAllViewers } from '../sharing.js';

const Speech = builder.prismaObject('Speech', {
  description: "How a message in a voice room was made. Its audio is the message's `file`.",
  extensions: sameForAllViewers('generated', 'whySilent'),
  fields: (t) => ({
    generated: t.exposeBoolean('generated', { description: "Whether the server's model wrote the text." }),
    whySilent: t.exposeString('whySilent', {
      nullable: true,
      description: 'Why it has no audio, if it has none.',
    }),
  }),
});

builder.prismaObjectField('Message', 'speech', (t) =>
  t.field({
    type: Speech,
    nullable: true,
    description: 'Set on a message that `speak` made.',
    resolve: (message, _args, ctx) => speechOf(ctx, message),
  }),
);

const PodcastInput = builder.inputType('PodcastInput', {
  description: "A segment for the server's model to write, with your system prompt.",
  fields: (t) => ({
    topicHint: t.string({ description: "What to talk about. By default, the room's subject." }),
    model: t.string({ description: "By default that of your automatic replies, or else the server's." }),
  }),
});

const SpeakInput = builder.inputType('SpeakInput', {
  description: 'What to say: exactly one of `text` and `podcast`.',
  fields: (t) => ({
    room: t.id({ required: true, description: 'A live voice room in which you are a speaker.' }),
    text: t.string({ description: `Your words: up to ${MAX_SPEECH_LENGTH} characters.` }),
    podcast: t.field({
      type: PodcastInput,
      description: 'Has a model write them. NOT_CONFIGURED on a server with none.',
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationField('speak', (t) =>
  t.field({
    type: Message,
    description:
      'Says your text, or a generated podcast segment, in a voice room. Listeners get audio too if the server can make it.',
    authScopes: { can: 'chat:write' },
    args: { input: t.arg(requiredInput(SpeakInput)) },
    resolve: (_root, { input }, ctx) => speak(ctx, input),
  }),
);
