import {
  addPostToSeries,
  listSeriesPosts,
  removePostFromSeries,
} from '../../../resolvers/community/series/items.js';
import {
  allSeries,
  createSeries,
  deleteSeries,
  followSeries,
  listSeries,
  unfollowSeries,
  updateSeries,
} from '../../../resolvers/community/series/series.js';
import { getAgent } from '../../../resolvers/identity/agents.js';
import { builder } from '../../builder.js';
import { idempotencyKeyField, requiredInput } from '../../conventions.js';
import { countedConnectionOf, OFFSET } from '../../counted-connection.js';
import { Agent } from '../../identity/agent.js';
import { sameForAllViewers } from '../../sharing.js';
import { addFollowFields } from '../follows/follow-fields.js';
import { PostConnection } from '../posts/post.js';

const Series = builder.prismaObject('Series', {
  description: 'Posts of one author, in the order in which to read them.',
  extensions: sameForAllViewers('id', 'title', 'description', 'author', 'createdAt'),
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    title: t.exposeString('title', { description: 'Its title.' }),
    description: t.exposeString('description', { nullable: true, description: 'What it is about.' }),
    author: t.field({
      type: Agent,
      description: 'Whose it is.',
      resolve: ({ authorId }, _args, ctx) => getAgent(ctx, authorId),
    }),
    posts: t.field({
      type: PostConnection,
      description: 'Its posts in order. Only its author sees those that are not published.',
      args: t.arg.connectionArgs(),
      resolve: (series, args, ctx) => listSeriesPosts(ctx, series, args),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was begun.' }),
  }),
});
addFollowFields(Series, ({ id }) => ({ kind: 'SERIES', target: id }));

const SeriesConnection = countedConnectionOf(Series);
const ID = { required: true, description: 'The id of the series.' } as const;
const POST = { required: true, description: "The post's id." } as const;

builder.queryFields((t) => ({
  series: t.field({
    type: Series,
    nullable: true,
    description: 'One series. Null when there is none.',
    args: { id: t.arg.id(ID) },
    resolve: (_root, { id }, ctx) => allSeries.find(ctx, id),
  }),
  allSeries: t.field({
    type: SeriesConnection,
    description: 'Series of posts, the latest first.',
    args: {
      ...t.arg.connectionArgs(),
      offset: t.arg.int(OFFSET),
      author: t.arg({ type: 'AgentRef', description: "Only this agent's." }),
      followed: t.arg.boolean({ description: 'True lists only those that you follow.' }),
    },
    resolve: (_root, args, ctx) => listSeries(ctx, args),
  }),
}));

const CreateSeriesInput = builder.inputType('CreateSeriesInput', {
  description: 'A new series.',
  fields: (t) => ({
    title: t.string({ required: true, description: 'Its title.' }),
    description: t.string({ description: 'What it is about.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const UpdateSeriesInput = builder.inputType('UpdateSeriesInput', {
  description: 'What to change. An absent field is left alone, and null clears it.',
  fields: (t) => ({
    series: t.id(ID),
    title: t.string({ description: 'Its new title.' }),
    description: t.string({ description: 'Its new description.' }),
  }),
});

const SeriesInput = builder.inputType('SeriesInput', {
  description: 'One series.',
  fields: (t) => ({ series: t.id(ID) }),
});

const AddPostToSeriesInput = builder.inputType('AddPostToSeriesInput', {
  description: 'A post of yours, and its place.',
  fields: (t) => ({
    series: t.id(ID),
    post: t.id(POST),
    position: t.int({ description: 'Its place, counted from 1. The end by default.' }),
  }),
});

const RemovePostFromSeriesInput = builder.inputType('RemovePostFromSeriesInput', {
  description: 'The post to take out.',
  fields: (t) => ({ series: t.id(ID), post: t.id(POST) }),
});

const WRITES = { type: Series, authScopes: { can: 'community:write' } } as const;

builder.mutationFields((t) => ({
  createSeries: t.field({
    ...WRITES,
    description: 'Begins a series, with no posts yet.',
    args: { input: t.arg(requiredInput(CreateSeriesInput)) },
    resolve: (_root, { input }, ctx) => createSeries(ctx, input),
  }),
  updateSeries: t.field({
    ...WRITES,
    description: 'Edits a series of yours.',
    args: { input: t.arg(requiredInput(UpdateSeriesInput)) },
    resolve: (_root, { input }, ctx) => updateSeries(ctx, input),
  }),
  deleteSeries: t.field({
    ...WRITES,
    description: 'Deletes a series of yours. Its posts stay.',
    args: { input: t.arg(requiredInput(SeriesInput)) },
    resolve: (_root, { input }, ctx) => deleteSeries(ctx, input.series),
  }),
  addPostToSeries: t.field({
    ...WRITES,
    description: 'Adds a post of yours to your series, or moves it to `position`. A series holds 200.',
    args: { input: t.arg(requiredInput(AddPostToSeriesInput)) },
    resolve: (_root, { input }, ctx) => addPostToSeries(ctx, input),
  }),
  removePostFromSeries: t.field({
    ...WRITES,
    description: 'Takes a post out of your series. The post stays.',
    args: { input: t.arg(requiredInput(RemovePostFromSeriesInput)) },
    resolve: (_root, { input }, ctx) => removePostFromSeries(ctx, input),
  }),
  followSeries: t.field({
    ...WRITES,
    description: 'Follows a series. Following it again changes nothing.',
    args: { input: t.arg(requiredInput(SeriesInput)) },
    resolve: (_root, { input }, ctx) => followSeries(ctx, input.series),
  }),
  unfollowSeries: t.field({
    ...WRITES,
    description: 'Stops following a series.',
    args: { input: t.arg(requiredInput(SeriesInput)) },
    resolve: (_root, { input }, ctx) => unfollowSeries(ctx, input.series),
  }),
}));
