import type { ObjectRef } from '@pothos/core';
import {
  type Followed,
  followerCountOf,
  viewerFollows,
} from '../../../resolvers/community/follows/follows.js';
import { builder } from '../../builder.js';
import type { Types } from '../../conventions.js';

/** Gives a type that can be followed its `followerCount` and `viewerFollows`. */
export function addFollowFields<Shape, Parent>(
  type: ObjectRef<Types, Shape, Parent>,
  asFollowed: (parent: Parent) => Followed,
): void {
  builder.objectFields(type, (t) => ({
    followerCount: t.int({
      description: 'How many follow it.',
      resolve: (parent, _args, ctx) => followerCountOf(ctx, asFollowed(parent as Parent)),
    }),
    viewerFollows: t.boolean({
      description: 'Whether the caller follows it.',
      resolve: (parent, _args, ctx) => viewerFollows(ctx, asFollowed(parent as Parent)),
    }),
  }));
}
