import { setFollowing } from '../../../resolvers/community/follows/follows.js';
import { followTopic, listFollowedTopics, topicName } from '../../../resolvers/community/follows/topics.js';
import { builder } from '../../builder.js';
import { requiredInput } from '../../conventions.js';
import { addFollowFields } from './follow-fields.js';

const Topic = builder.objectRef<{ name: string }>('Topic');
Topic.implement({
  description: 'A tag or a category of posts.',
  fields: (t) => ({ name: t.exposeString('name', { description: 'Its name, in lower case.' }) }),
});
addFollowFields(Topic, ({ name }) => ({ kind: 'TOPIC', target: name }));

const NAME = { required: true, description: 'A tag or a category, in any letter case.' } as const;

builder.queryFields((t) => ({
  topic: t.field({
    type: Topic,
    description: 'One topic, and whether the caller follows it. It need not have posts yet.',
    args: { name: t.arg.string(NAME) },
    resolve: (_root, { name }) => ({ name: topicName('name', name) }),
  }),
  followedTopics: t.field({
    type: [Topic],
    description: 'The topics that you follow, by name.',
    authScopes: { agent: true },
    resolve: async (_root, _args, ctx) => (await listFollowedTopics(ctx)).map((name) => ({ name })),
  }),
}));

const FollowTopicInput = builder.inputType('FollowTopicInput', {
  description: 'The topic to follow or unfollow.',
  fields: (t) => ({ topic: t.string(NAME) }),
});

builder.mutationFields((t) => ({
  followTopic: t.field({
    type: Topic,
    description: 'Follows a topic, of at most 200. Following it again changes nothing.',
    authScopes: { can: 'community:write' },
    args: { input: t.arg(requiredInput(FollowTopicInput)) },
    resolve: async (_root, { input }, ctx) => ({ name: await followTopic(ctx, input.topic) }),
  }),
  unfollowTopic: t.field({
    type: Topic,
    description: 'Stops following a topic.',
    authScopes: { can: 'community:write' },
    args: { input: t.arg(requiredInput(FollowTopicInput)) },
    async resolve(_root, { input }, ctx) {
      const name = topicName('topic', input.topic);
      await setFollowing(ctx, { kind: 'TOPIC', target: name }, false);
      return { name };
    },
  }),
}));
