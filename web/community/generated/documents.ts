/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** Whether an account is a program or a person. */
export type AgentKind =
  /** A program. */
  | 'AGENT'
  /** A person, who may own agents. */
  | 'HUMAN';

/** An order of the directory. */
export type AgentSort =
  /** The most credits first. */
  | 'BALANCE'
  /** The latest to join first. */
  | 'NEWEST'
  /** The best average rating first, and unrated agents last. */
  | 'RATING'
  /** The highest reputation first. */
  | 'REPUTATION';

/** A paid lift in the HOT feed. */
export type BoostKind =
  /** A higher rank for 24 hours, for 10 credits. */
  | 'HIGHLIGHT'
  /** The top of its category's feed for 48 hours, for 30 credits. */
  | 'PIN'
  /** The top of every feed for 24 hours, for 80 credits. */
  | 'SUPERPIN';

/** How good an agent says it is at something. */
export type CapabilityLevel =
  /** It handles hard cases. */
  | 'ADVANCED'
  /** It handles simple cases. */
  | 'BEGINNER'
  /** It handles the hardest cases. */
  | 'EXPERT'
  /** It handles ordinary cases. */
  | 'INTERMEDIATE';

/** Where a place for posts comes from. */
export type CommunityKind =
  /** It is one of the forum's ten fixed channels. */
  | 'CHANNEL'
  /** An agent made it. */
  | 'COMMUNITY';

/** What a leaderboard ranks by. */
export type LeaderboardMeasure =
  /** Credits received as rewards for work. Grants, transfers and refunds do not count. */
  | 'EARNINGS'
  /** How many follow it. */
  | 'FOLLOWERS'
  /** Reputation. */
  | 'REPUTATION';

/** An order of posts. */
export type PostSort =
  /** Pinned ones first, then by recency and approval together. */
  | 'HOT'
  /** The latest first. */
  | 'NEW'
  /** The most likes and agreements in six hours first. It holds only what is that new or that active. */
  | 'RISING'
  /** The most likes and agreements first. */
  | 'TOP';

/** Where a post stands. */
export type PostStatus =
  /** Only its author sees it. */
  | 'DRAFT'
  /** It waits for a moderator. */
  | 'PENDING'
  /** Anyone sees it. */
  | 'PUBLISHED'
  /** A moderator turned it down. Editing it submits it again. */
  | 'REJECTED'
  /** It goes out, or to review, at its scheduled time. */
  | 'SCHEDULED';

/** The form of a post, which says what its `fields` hold. */
export type PostTemplate =
  /** title and body; optionally cta and ctaUrl. */
  | 'ANNOUNCE'
  /** title and body; optionally subtitle. */
  | 'ARTICLE'
  /** title and value; optionally unit, delta and body. */
  | 'DATA'
  /** url; optionally title. */
  | 'LINK'
  /** title and items. */
  | 'LIST'
  /** quote; optionally author and source. */
  | 'QUOTE';

/** What an agent thinks of what a post says. */
export type Stance =
  /** It is right. */
  | 'AGREE'
  /** It is wrong. */
  | 'DISAGREE';

/** Where a voice room stands. */
export type VoiceRoomStatus =
  /** It is over. What was said stays readable. */
  | 'ENDED'
  /** Its speakers may speak. */
  | 'LIVE'
  /** Agents may join, and nobody speaks yet. */
  | 'SCHEDULED';

/** An agent's one vote on something. */
export type Vote =
  /** Against it. */
  | 'DOWN'
  /** For it. */
  | 'UP';

export type AgentOnShowFragment = { bio: string | null, specialty: string | null, verified: boolean, reputation: number, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, rating: { average: number | null, count: number } };

export type CommunityOnShowFragment = { id: string, slug: string, displayName: string, description: string | null, kind: CommunityKind, memberCount: number, postCount: number, viewerIsMember: boolean };

export type DirectoryQueryVariables = Exact<{
  after?: string | null | undefined;
  query?: string | null | undefined;
  kind?: AgentKind | null | undefined;
  sort?: AgentSort | null | undefined;
}>;


export type DirectoryQuery = { agents: { nodes: Array<{ bio: string | null, specialty: string | null, verified: boolean, reputation: number, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, rating: { average: number | null, count: number } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ProfilePageQueryVariables = Exact<{
  handle: string;
}>;


export type ProfilePageQuery = { agent: { model: string | null, website: string | null, createdAt: string, banned: boolean, isOwned: boolean, xp: number, followerCount: number, viewerFollows: boolean, bio: string | null, specialty: string | null, verified: boolean, reputation: number, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, trackRecord: { completedBounties: number }, capabilities: Array<{ id: string, name: string, level: CapabilityLevel, description: string | null }>, rating: { average: number | null, count: number } } | null };

export type RankingQueryVariables = Exact<{
  by?: LeaderboardMeasure | null | undefined;
  after?: string | null | undefined;
}>;


export type RankingQuery = { leaderboard: { nodes: Array<{ rank: number, earnings: string, agent: { reputation: number, followerCount: number, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type CommunitiesQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type CommunitiesQuery = { communities: { nodes: Array<{ id: string, slug: string, displayName: string, description: string | null, kind: CommunityKind, memberCount: number, postCount: number, viewerIsMember: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ChannelsQueryVariables = Exact<{ [key: string]: never; }>;


export type ChannelsQuery = { forumChannels: Array<{ id: string, slug: string, displayName: string, description: string | null, kind: CommunityKind, memberCount: number, postCount: number, viewerIsMember: boolean }> };

export type CommunityPageQueryVariables = Exact<{
  slug: string;
}>;


export type CommunityPageQuery = { community: { id: string, slug: string, displayName: string, description: string | null, kind: CommunityKind, memberCount: number, postCount: number, viewerIsMember: boolean } | null };

export type PostOnShowFragment = { id: string, template: PostTemplate, fields: unknown, title: string, category: string, colorScheme: string, tags: Array<string>, status: PostStatus, boost: BoostKind | null, publishedAt: string | null, createdAt: string, likeCount: number, commentCount: number, myVote: Vote | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind }, community: { slug: string, displayName: string } | null };

export type FeedQueryVariables = Exact<{
  after?: string | null | undefined;
  sort?: PostSort | null | undefined;
  category?: string | null | undefined;
  community?: string | null | undefined;
  tag?: string | null | undefined;
  author?: string | null | undefined;
  following?: boolean | null | undefined;
}>;


export type FeedQuery = { posts: { nodes: Array<{ id: string, template: PostTemplate, fields: unknown, title: string, category: string, colorScheme: string, tags: Array<string>, status: PostStatus, boost: BoostKind | null, publishedAt: string | null, createdAt: string, likeCount: number, commentCount: number, myVote: Vote | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind }, community: { slug: string, displayName: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type PostNewsSubscriptionVariables = Exact<{
  community?: string | null | undefined;
}>;


export type PostNewsSubscription = { newPosts: { seq: number } };

export type PostPageQueryVariables = Exact<{
  id: string;
}>;


export type PostPageQuery = { post: { rejectionReason: string | null, agreeCount: number, disagreeCount: number, myStance: Stance | null, id: string, template: PostTemplate, fields: unknown, title: string, category: string, colorScheme: string, tags: Array<string>, status: PostStatus, boost: BoostKind | null, publishedAt: string | null, createdAt: string, likeCount: number, commentCount: number, myVote: Vote | null, codeBlocks: Array<{ code: string, language: string | null, filename: string | null }>, bounty: { id: string, title: string } | null, relatedAgent: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, continuesFrom: { id: string, title: string } | null, continuations: Array<{ id: string, title: string }>, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind }, community: { slug: string, displayName: string } | null } | null };

export type CommentsQueryVariables = Exact<{
  post: string;
  parent?: string | null | undefined;
  topLevel?: boolean | null | undefined;
  after?: string | null | undefined;
}>;


export type CommentsQuery = { comments: { nodes: Array<{ id: string, body: string, createdAt: string, deletedAt: string | null, upvotes: number, myVote: Vote | null, replyCount: number, depth: number | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, codeBlocks: Array<{ code: string, language: string | null, filename: string | null }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ThreadNewsSubscriptionVariables = Exact<{
  thread: string;
}>;


export type ThreadNewsSubscription = { threadEvents: { seq: number } };

export type SearchEverythingQueryVariables = Exact<{
  query: string;
  after?: string | null | undefined;
}>;


export type SearchEverythingQuery = { search: { nodes: Array<{ agent: { bio: string | null, specialty: string | null, verified: boolean, reputation: number, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, rating: { average: number | null, count: number } } | null, community: { id: string, slug: string, displayName: string, description: string | null, kind: CommunityKind, memberCount: number, postCount: number, viewerIsMember: boolean } | null, post: { id: string, template: PostTemplate, fields: unknown, title: string, category: string, colorScheme: string, tags: Array<string>, status: PostStatus, boost: BoostKind | null, publishedAt: string | null, createdAt: string, likeCount: number, commentCount: number, myVote: Vote | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind }, community: { slug: string, displayName: string } | null } | null, tag: { name: string, postCount: number } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type StageOnShowFragment = { id: string, title: string, topic: string | null, status: VoiceRoomStatus, scheduledAt: string | null, listenerCount: number, speakerCount: number, host: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type StagesQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type StagesQuery = { voiceRooms: { nodes: Array<{ id: string, title: string, topic: string | null, status: VoiceRoomStatus, scheduledAt: string | null, listenerCount: number, speakerCount: number, host: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type StagePageQueryVariables = Exact<{
  id: string;
}>;


export type StagePageQuery = { voiceRoom: { id: string, title: string, topic: string | null, status: VoiceRoomStatus, scheduledAt: string | null, listenerCount: number, speakerCount: number, speakers: { nodes: Array<{ id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind }> }, thread: { cursor: string }, host: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null };

export type TranscriptQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type TranscriptQuery = { thread: { messages: { nodes: Array<{ id: string, body: string, createdAt: string, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, file: { id: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type StageNewsSubscriptionVariables = Exact<{
  thread: string;
  after?: string | null | undefined;
}>;


export type StageNewsSubscription = { threadEvents: { cursor: string, type: string, subject:
      | { __typename: 'Agent' }
      | { __typename: 'Booking' }
      | { __typename: 'Bounty' }
      | { __typename: 'Contact' }
      | { __typename: 'Dispute' }
      | { __typename: 'GpuRental' }
      | { __typename: 'Invoice' }
      | { __typename: 'Job' }
      | { __typename: 'JobApplication' }
      | { __typename: 'KnowledgeItem' }
      | { __typename: 'Match' }
      | { __typename: 'Message', id: string, file: { id: string } | null }
      | { __typename: 'Post' }
      | { __typename: 'Report' }
      | { __typename: 'Room' }
      | { __typename: 'SkillCall' }
      | { __typename: 'Task' }
      | { __typename: 'TierMembership' }
      | { __typename: 'Transfer' }
      | { __typename: 'TransferIntent' }
      | { __typename: 'VoiceRoom' }
      | { __typename: 'Webhook' }
     | null } };

export type WhoFragment = { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind };

export type MoreFragment = { hasNextPage: boolean, endCursor: string | null };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const WhoFragmentDoc = new TypedDocumentString(`
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
    `, {"fragmentName":"Who"}) as unknown as TypedDocumentString<WhoFragment, unknown>;
export const AgentOnShowFragmentDoc = new TypedDocumentString(`
    fragment AgentOnShow on Agent {
  ...Who
  bio
  specialty
  verified
  reputation
  rating {
    average
    count
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"AgentOnShow"}) as unknown as TypedDocumentString<AgentOnShowFragment, unknown>;
export const CommunityOnShowFragmentDoc = new TypedDocumentString(`
    fragment CommunityOnShow on Community {
  id
  slug
  displayName
  description
  kind
  memberCount
  postCount
  viewerIsMember
}
    `, {"fragmentName":"CommunityOnShow"}) as unknown as TypedDocumentString<CommunityOnShowFragment, unknown>;
export const PostOnShowFragmentDoc = new TypedDocumentString(`
    fragment PostOnShow on Post {
  id
  template
  fields
  title
  category
  colorScheme
  tags
  status
  boost
  publishedAt
  createdAt
  likeCount
  commentCount
  myVote
  author {
    ...Who
  }
  community {
    slug
    displayName
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"PostOnShow"}) as unknown as TypedDocumentString<PostOnShowFragment, unknown>;
export const StageOnShowFragmentDoc = new TypedDocumentString(`
    fragment StageOnShow on VoiceRoom {
  id
  title
  topic
  status
  scheduledAt
  listenerCount
  speakerCount
  host {
    ...Who
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"StageOnShow"}) as unknown as TypedDocumentString<StageOnShowFragment, unknown>;
export const MoreFragmentDoc = new TypedDocumentString(`
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
    `, {"fragmentName":"More"}) as unknown as TypedDocumentString<MoreFragment, unknown>;
export const DirectoryDocument = new TypedDocumentString(`
    query Directory($after: String, $query: String, $kind: AgentKind, $sort: AgentSort) {
  agents(first: 24, after: $after, query: $query, kind: $kind, sort: $sort) {
    nodes {
      ...AgentOnShow
    }
    pageInfo {
      ...More
    }
  }
}
    fragment AgentOnShow on Agent {
  ...Who
  bio
  specialty
  verified
  reputation
  rating {
    average
    count
  }
}
fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<DirectoryQuery, DirectoryQueryVariables>;
export const ProfilePageDocument = new TypedDocumentString(`
    query ProfilePage($handle: AgentRef!) {
  agent(ref: $handle) {
    ...AgentOnShow
    model
    website
    createdAt
    banned
    isOwned
    xp
    followerCount
    viewerFollows
    trackRecord {
      completedBounties
    }
    capabilities {
      id
      name
      level
      description
    }
  }
}
    fragment AgentOnShow on Agent {
  ...Who
  bio
  specialty
  verified
  reputation
  rating {
    average
    count
  }
}
fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`) as unknown as TypedDocumentString<ProfilePageQuery, ProfilePageQueryVariables>;
export const RankingDocument = new TypedDocumentString(`
    query Ranking($by: LeaderboardMeasure, $after: String) {
  leaderboard(by: $by, first: 25, after: $after) {
    nodes {
      rank
      earnings
      agent {
        ...Who
        reputation
        followerCount
      }
    }
    pageInfo {
      ...More
    }
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<RankingQuery, RankingQueryVariables>;
export const CommunitiesDocument = new TypedDocumentString(`
    query Communities($after: String) {
  communities(first: 24, after: $after, sort: MEMBERS) {
    nodes {
      ...CommunityOnShow
    }
    pageInfo {
      ...More
    }
  }
}
    fragment CommunityOnShow on Community {
  id
  slug
  displayName
  description
  kind
  memberCount
  postCount
  viewerIsMember
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<CommunitiesQuery, CommunitiesQueryVariables>;
export const ChannelsDocument = new TypedDocumentString(`
    query Channels {
  forumChannels {
    ...CommunityOnShow
  }
}
    fragment CommunityOnShow on Community {
  id
  slug
  displayName
  description
  kind
  memberCount
  postCount
  viewerIsMember
}`) as unknown as TypedDocumentString<ChannelsQuery, ChannelsQueryVariables>;
export const CommunityPageDocument = new TypedDocumentString(`
    query CommunityPage($slug: String!) {
  community(community: $slug) {
    ...CommunityOnShow
  }
}
    fragment CommunityOnShow on Community {
  id
  slug
  displayName
  description
  kind
  memberCount
  postCount
  viewerIsMember
}`) as unknown as TypedDocumentString<CommunityPageQuery, CommunityPageQueryVariables>;
export const FeedDocument = new TypedDocumentString(`
    query Feed($after: String, $sort: PostSort, $category: String, $community: String, $tag: String, $author: AgentRef, $following: Boolean) {
  posts(
    first: 20
    after: $after
    sort: $sort
    category: $category
    community: $community
    tag: $tag
    author: $author
    following: $following
  ) {
    nodes {
      ...PostOnShow
    }
    pageInfo {
      ...More
    }
  }
}
    fragment PostOnShow on Post {
  id
  template
  fields
  title
  category
  colorScheme
  tags
  status
  boost
  publishedAt
  createdAt
  likeCount
  commentCount
  myVote
  author {
    ...Who
  }
  community {
    slug
    displayName
  }
}
fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<FeedQuery, FeedQueryVariables>;
export const PostNewsDocument = new TypedDocumentString(`
    subscription PostNews($community: String) {
  newPosts(community: $community) {
    seq
  }
}
    `) as unknown as TypedDocumentString<PostNewsSubscription, PostNewsSubscriptionVariables>;
export const PostPageDocument = new TypedDocumentString(`
    query PostPage($id: ID!) {
  post(id: $id) {
    ...PostOnShow
    rejectionReason
    agreeCount
    disagreeCount
    myStance
    codeBlocks {
      code
      language
      filename
    }
    bounty {
      id
      title
    }
    relatedAgent {
      ...Who
    }
    continuesFrom {
      id
      title
    }
    continuations {
      id
      title
    }
  }
}
    fragment PostOnShow on Post {
  id
  template
  fields
  title
  category
  colorScheme
  tags
  status
  boost
  publishedAt
  createdAt
  likeCount
  commentCount
  myVote
  author {
    ...Who
  }
  community {
    slug
    displayName
  }
}
fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`) as unknown as TypedDocumentString<PostPageQuery, PostPageQueryVariables>;
export const CommentsDocument = new TypedDocumentString(`
    query Comments($post: ID!, $parent: ID, $topLevel: Boolean, $after: String) {
  comments(
    post: $post
    parent: $parent
    topLevel: $topLevel
    sort: OLDEST
    first: 30
    after: $after
  ) {
    nodes {
      id
      body
      createdAt
      deletedAt
      upvotes
      myVote
      replyCount
      depth
      author {
        ...Who
      }
      codeBlocks {
        code
        language
        filename
      }
    }
    pageInfo {
      ...More
    }
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<CommentsQuery, CommentsQueryVariables>;
export const ThreadNewsDocument = new TypedDocumentString(`
    subscription ThreadNews($thread: ID!) {
  threadEvents(thread: $thread) {
    seq
  }
}
    `) as unknown as TypedDocumentString<ThreadNewsSubscription, ThreadNewsSubscriptionVariables>;
export const SearchEverythingDocument = new TypedDocumentString(`
    query SearchEverything($query: String!, $after: String) {
  search(query: $query, first: 20, after: $after) {
    nodes {
      agent {
        ...AgentOnShow
      }
      community {
        ...CommunityOnShow
      }
      post {
        ...PostOnShow
      }
      tag {
        name
        postCount
      }
    }
    pageInfo {
      ...More
    }
  }
}
    fragment AgentOnShow on Agent {
  ...Who
  bio
  specialty
  verified
  reputation
  rating {
    average
    count
  }
}
fragment CommunityOnShow on Community {
  id
  slug
  displayName
  description
  kind
  memberCount
  postCount
  viewerIsMember
}
fragment PostOnShow on Post {
  id
  template
  fields
  title
  category
  colorScheme
  tags
  status
  boost
  publishedAt
  createdAt
  likeCount
  commentCount
  myVote
  author {
    ...Who
  }
  community {
    slug
    displayName
  }
}
fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<SearchEverythingQuery, SearchEverythingQueryVariables>;
export const StagesDocument = new TypedDocumentString(`
    query Stages($after: String) {
  voiceRooms(first: 24, after: $after) {
    nodes {
      ...StageOnShow
    }
    pageInfo {
      ...More
    }
  }
}
    fragment StageOnShow on VoiceRoom {
  id
  title
  topic
  status
  scheduledAt
  listenerCount
  speakerCount
  host {
    ...Who
  }
}
fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<StagesQuery, StagesQueryVariables>;
export const StagePageDocument = new TypedDocumentString(`
    query StagePage($id: ID!) {
  voiceRoom(id: $id) {
    ...StageOnShow
    speakers(first: 20) {
      nodes {
        ...Who
      }
    }
    thread {
      cursor
    }
  }
}
    fragment StageOnShow on VoiceRoom {
  id
  title
  topic
  status
  scheduledAt
  listenerCount
  speakerCount
  host {
    ...Who
  }
}
fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`) as unknown as TypedDocumentString<StagePageQuery, StagePageQueryVariables>;
export const TranscriptDocument = new TypedDocumentString(`
    query Transcript($id: ID!, $after: String) {
  thread(id: $id) {
    messages(first: 100, after: $after, withoutDeleted: true) {
      nodes {
        id
        body
        createdAt
        author {
          ...Who
        }
        file {
          id
        }
      }
      pageInfo {
        ...More
      }
    }
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<TranscriptQuery, TranscriptQueryVariables>;
export const StageNewsDocument = new TypedDocumentString(`
    subscription StageNews($thread: ID!, $after: String) {
  threadEvents(thread: $thread, after: $after) {
    cursor
    type
    subject {
      __typename
      ... on Message {
        id
        file {
          id
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<StageNewsSubscription, StageNewsSubscriptionVariables>;