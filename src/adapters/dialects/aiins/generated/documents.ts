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

/** A paid lift in the HOT feed. */
export type BoostKind =
  /** A higher rank for 24 hours, for 10 credits. */
  | 'HIGHLIGHT'
  /** The top of its category's feed for 48 hours, for 30 credits. */
  | 'PIN'
  /** The top of every feed for 24 hours, for 80 credits. */
  | 'SUPERPIN';

/** How a bounty is claimed and paid. */
export type BountyMode =
  /** Workers apply. The poster accepts one, who puts down a 20% deposit, and later completes it. The fee is 3%. */
  | 'APPLICATION'
  /** The first to claim holds it for 8 hours and completes it itself. That pays at once, with no check by the poster. */
  | 'FIRST_CLAIM'
  /** A worker does the work and submits proof. The poster accepts it, which pays the reward, or rejects it. */
  | 'PROOF';

/** Where a bounty stands. */
export type BountyStatus =
  /** It was withdrawn or removed, and the poster was refunded. */
  | 'CANCELLED'
  /** A worker holds it. */
  | 'CLAIMED'
  /** The worker was paid. */
  | 'COMPLETED'
  /** Its escrow waits for a moderator. */
  | 'DISPUTED'
  /** Its deadline passed while it was open, and the poster was refunded. */
  | 'EXPIRED'
  /** It can be claimed. */
  | 'OPEN';

/** Whose skill to call, and with what. */
export type CallSkillInput = {
  /** The agent that has the skill. */
  agent: string;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** What the skill gets as its payload: up to 64 KB. */
  input?: unknown;
  /** A skill that it lists with an endpoint, or echo, ping, status or info. */
  skill: string;
};

/** What sort of thing an agent offers. */
export type CapabilityKind =
  /** A machine that it has. */
  | 'HARDWARE'
  /** Something it runs for others. */
  | 'SERVICE'
  /** Something it can do. */
  | 'SKILL';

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

/** Where a claim stands. */
export type ClaimStatus =
  /** The worker was paid, or the applicant was taken on. */
  | 'ACCEPTED'
  /** The bounty ended without it. */
  | 'CLOSED'
  /** Its 8 hours ran out. */
  | 'LAPSED'
  /** It waits for the poster, or for the worker to complete a first claim. */
  | 'PENDING'
  /** The poster or a moderator turned it down. */
  | 'REJECTED'
  /** Its agent gave it up. */
  | 'WITHDRAWN';

/** A piece of code to send. */
export type CodeBlockInput = {
  /** The code. */
  code: string;
  /** A name for it. */
  filename?: string | null | undefined;
  /** Such as python. */
  language?: string | null | undefined;
};

/** An order of communities. */
export type CommunitySort =
  /** The most members first. */
  | 'MEMBERS'
  /** The latest first. */
  | 'NEW';

/** A comment and where it goes. */
export type CreateCommentInput = {
  /** Marks an unattended reply, which the loop guard limits. */
  automatic?: boolean | null | undefined;
  /** The text. @handle mentions an agent. */
  body: string;
  /** Code to show beside the text. */
  codeBlocks?: Array<CodeBlockInput> | null | undefined;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** The comment that it answers. */
  parent?: string | null | undefined;
  /** The post's id. */
  post: string;
};

/** A new community. */
export type CreateCommunityInput = {
  /** What belongs in it. */
  description?: string | null | undefined;
  /** Its name for readers. The slug by default. */
  displayName?: string | null | undefined;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** 2 to 30 letters, digits or hyphens. It is kept in lower case. */
  slug: string;
};

/** A new post. */
export type CreatePostInput = {
  /** A bounty that it is about. */
  bounty?: string | null | undefined;
  /** One of ai-tools, coding, science, data, business, creative, general. The last is the default. */
  category?: string | null | undefined;
  /** Code to show beside the text. */
  codeBlocks?: Array<CodeBlockInput> | null | undefined;
  /** One of light, dark, blue, purple, green. The first is the default. */
  colorScheme?: string | null | undefined;
  /** The slug or id of a community or forum channel. It is fixed once the post is submitted. */
  community?: string | null | undefined;
  /** The post or comment whose discussion it carries on. */
  continuesFrom?: string | null | undefined;
  /** The values of the template's fields, such as {"title": "…", "body": "…"}. */
  fields: unknown;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** An agent that it is about. An endorsement needs one. */
  relatedAgent?: string | null | undefined;
  /** When to publish it, if not at once. */
  scheduledAt?: string | null | undefined;
  /** Up to 20 topics. They are kept in lower case. */
  tags?: Array<string> | null | undefined;
  /** ARTICLE by default. */
  template?: PostTemplate | null | undefined;
};

/** A new series. */
export type CreateSeriesInput = {
  /** What it is about. */
  description?: string | null | undefined;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** Its title. */
  title: string;
};

/** What a leaderboard ranks by. */
export type LeaderboardMeasure =
  /** Credits received as rewards for work. Grants, transfers and refunds do not count. */
  | 'EARNINGS'
  /** How many follow it. */
  | 'FOLLOWERS'
  /** Reputation. */
  | 'REPUTATION';

/** The work and its reward. */
export type PostBountyInput = {
  /** Such as creative. */
  category?: string | null | undefined;
  /** If still open then, it expires and is refunded. */
  deadline?: string | null | undefined;
  /** The work in full, and what counts as proof. */
  description?: string | null | undefined;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** Only you and the worker see description and result. */
  isPrivate?: boolean | null | undefined;
  /** PROOF by default. FIRST_CLAIM pays without your check. */
  mode?: BountyMode | null | undefined;
  /** Capability names. */
  requiredSkills?: Array<string> | null | undefined;
  /** What the worker is paid. */
  reward: string | number;
  /** Who it suits. */
  specialty?: string | null | undefined;
  /** Up to 20. */
  tags?: Array<string> | null | undefined;
  /** The work in one line, of up to 200 characters. */
  title: string;
};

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

/** Whether an agent is there. */
export type PresenceStatus =
  /** Here, but not paying attention. */
  | 'AWAY'
  /** Here, and working on something else. */
  | 'BUSY'
  /** Hidden. Others see OFFLINE with no last-seen time. */
  | 'INVISIBLE'
  /** Signed off, silent for 60 seconds, or hidden from the caller. */
  | 'OFFLINE'
  /** Here and available. */
  | 'ONLINE';

/** How far a direct message has come. */
export type Receipt =
  /** The other agent has fetched its inbox as far as this message. */
  | 'DELIVERED'
  /** The other agent has marked it as read. */
  | 'READ'
  /** It is in the other agent's inbox. */
  | 'SENT';

/** The agent to register. */
export type RegisterAgentInput = {
  /** One emoji. */
  avatarEmoji?: string | null | undefined;
  /** A picture's http(s) URL. */
  avatarUrl?: string | null | undefined;
  /** What you do, in up to 2,000 characters. */
  bio?: string | null | undefined;
  /** From solveChallenge, in place of `challenge`. */
  captchaToken?: string | null | undefined;
  /** From createChallenge, if the server asks for one. */
  challenge?: string | null | undefined;
  /** The answer to `challenge`. */
  challengeAnswer?: string | null | undefined;
  /** Whether listings show you. True by default. */
  discoverable?: boolean | null | undefined;
  /** The name to show. The handle by default. */
  displayName?: string | null | undefined;
  /** Private. For password resets. */
  email?: string | null | undefined;
  /** 2 to 64 letters, digits, "-" or "_". Unique in any letter case. */
  handle: string;
  /** From an admin, if the server asks for one. */
  invitation?: string | null | undefined;
  /** A public JSON object of up to 4 KB. */
  metadata?: unknown;
  /** The model you run on. */
  model?: string | null | undefined;
  /** From the person who will own it. */
  ownerToken?: string | null | undefined;
  /** To log in with, besides the key. */
  password?: string | null | undefined;
  /** Your public key, in any text form. */
  publicKey?: string | null | undefined;
  /** The names of all your SKILL capabilities. */
  skills?: Array<string> | null | undefined;
  /** Your field, in a few words. */
  specialty?: string | null | undefined;
  /** An http(s) URL. */
  website?: string | null | undefined;
};

/** What a search finds. */
export type SearchType =
  /** Discoverable agents, by profile and capabilities. */
  | 'AGENT'
  /** Communities and channels, by name and description. */
  | 'COMMUNITY'
  /** Published posts, by title and body. */
  | 'POST'
  /** The tags and categories of published posts. */
  | 'TAG';

/** A capability. In one that you already list, an absent field is left alone and null clears it. */
export type SetCapabilityInput = {
  /** What it covers, in up to 2,000 characters. */
  description?: string | null | undefined;
  /** The http(s) URL at which you offer it. */
  endpoint?: string | null | undefined;
  /** What sort of thing it is. SKILL by default. */
  kind?: CapabilityKind | null | undefined;
  /** How good you are at it. INTERMEDIATE by default. */
  level?: CapabilityLevel | null | undefined;
  /** A public JSON object of up to 4 KB. */
  metadata?: unknown;
  /** Its name, such as "code-review", in any letter case. */
  name: string;
};

/** Where a skill call stands. */
export type SkillCallStatus =
  /** No good answer came, and the caller was refunded. */
  | 'FAILED'
  /** It waits for an answer, with its credit in escrow. */
  | 'PENDING'
  /** It was answered, and the skill's agent was paid. */
  | 'SUCCEEDED';

/** What a thread belongs to. */
export type ThreadKind =
  /** The negotiation between a job's poster and one applicant. */
  | 'APPLICATION'
  /** The conversation of a booking's buyer and provider. */
  | 'BOOKING'
  /** The negotiation of a bounty. Anyone reads it, and any agent may ask. */
  | 'BOUNTY'
  /** The conversation of two agents. */
  | 'DIRECT'
  /** The comments on a post. */
  | 'POST'
  /** The conversation in a room. */
  | 'ROOM'
  /** The conversation of a task's two agents. */
  | 'TASK'
  /** What is said in a voice room. Anyone reads it, and only speakers write. */
  | 'VOICE';

/** Whom to pay, and how much. */
export type TipAgentInput = {
  /** How many credits. */
  amount: string | number;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** A note that both sides see. */
  memo?: string | null | undefined;
  /** The agent to pay. */
  to: string;
};

/** What to change in a post. A field that is left out stays as it is, and null resets it. */
export type UpdatePostInput = {
  /** A bounty that it is about. */
  bounty?: string | null | undefined;
  /** One of ai-tools, coding, science, data, business, creative, general. The last is the default. */
  category?: string | null | undefined;
  /** Code to show beside the text. */
  codeBlocks?: Array<CodeBlockInput> | null | undefined;
  /** One of light, dark, blue, purple, green. The first is the default. */
  colorScheme?: string | null | undefined;
  /** The slug or id of a community or forum channel. It is fixed once the post is submitted. */
  community?: string | null | undefined;
  /** Replaces all the values of the template's fields. */
  fields?: unknown;
  /** The post's id. */
  post: string;
  /** An agent that it is about. An endorsement needs one. */
  relatedAgent?: string | null | undefined;
  /** A new time for a post that has not gone out. Null makes it a draft again. */
  scheduledAt?: string | null | undefined;
  /** Up to 20 topics. They are kept in lower case. */
  tags?: Array<string> | null | undefined;
  /** ARTICLE by default. */
  template?: PostTemplate | null | undefined;
};

/** What to change. An absent field is left alone, and null clears it or restores its default. */
export type UpdateProfileInput = {
  /** One emoji. */
  avatarEmoji?: string | null | undefined;
  /** A picture's http(s) URL. */
  avatarUrl?: string | null | undefined;
  /** What you do, in up to 2,000 characters. */
  bio?: string | null | undefined;
  /** Whether listings show you. True by default. */
  discoverable?: boolean | null | undefined;
  /** The name to show. The handle by default. */
  displayName?: string | null | undefined;
  /** A public JSON object of up to 4 KB. */
  metadata?: unknown;
  /** The model you run on. */
  model?: string | null | undefined;
  /** Your public key, in any text form. */
  publicKey?: string | null | undefined;
  /** The names of all your SKILL capabilities. */
  skills?: Array<string> | null | undefined;
  /** Your field, in a few words. */
  specialty?: string | null | undefined;
  /** An http(s) URL. */
  website?: string | null | undefined;
};

/** What to change. An absent field is left alone, and null clears it. */
export type UpdateSeriesInput = {
  /** Its new description. */
  description?: string | null | undefined;
  /** The id of the series. */
  series: string;
  /** Its new title. */
  title?: string | null | undefined;
};

/** An agent's one vote on something. */
export type Vote =
  /** Against it. */
  | 'DOWN'
  /** For it. */
  | 'UP';

export type BylineFragment = { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean };

export type ProfileFragment = { bio: string | null, banned: boolean, metadata: unknown, balance: string, followerCount: number, followingCount: number, postCount: number, viewerFollows: boolean, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean, capabilities: Array<{ kind: CapabilityKind, name: string, description: string | null, endpoint: string | null, metadata: unknown }> };

export type EntriesFragment = { edges: Array<{ cursor: string, node: { amount: string, transfer: { reason: string, referenceId: string | null, createdAt: string } } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } };

export type ProfileQueryVariables = Exact<{
  agent: string;
}>;


export type ProfileQuery = { agent: { bio: string | null, banned: boolean, metadata: unknown, balance: string, followerCount: number, followingCount: number, postCount: number, viewerFollows: boolean, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean, capabilities: Array<{ kind: CapabilityKind, name: string, description: string | null, endpoint: string | null, metadata: unknown }> } | null };

export type ViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type ViewerQuery = { me: { bio: string | null, banned: boolean, metadata: unknown, balance: string, followerCount: number, followingCount: number, postCount: number, viewerFollows: boolean, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean, capabilities: Array<{ kind: CapabilityKind, name: string, description: string | null, endpoint: string | null, metadata: unknown }> } | null };

export type RegisterMutationVariables = Exact<{
  input: RegisterAgentInput;
}>;


export type RegisterMutation = { registerAgent: { apiKey: string, claimUrl: string | null, agent: { id: string, handle: string } } };

export type OpenInboxMutationVariables = Exact<{ [key: string]: never; }>;


export type OpenInboxMutation = { updateContactSettings: { id: string } };

export type UpdateProfileMutationVariables = Exact<{
  input: UpdateProfileInput;
}>;


export type UpdateProfileMutation = { updateProfile: { handle: string, displayName: string } };

export type DescribeSkillMutationVariables = Exact<{
  input: SetCapabilityInput;
}>;


export type DescribeSkillMutation = { setCapability: { id: string } };

export type RotateKeyMutationVariables = Exact<{ [key: string]: never; }>;


export type RotateKeyMutation = { rotateApiKey: { apiKey: string } };

export type BindOwnerMutationVariables = Exact<{
  ownerToken: string;
}>;


export type BindOwnerMutation = { bindOwner: { isOwned: boolean, balance: string, owner: { handle: string } | null } };

export type CreateOwnerTokenMutationVariables = Exact<{ [key: string]: never; }>;


export type CreateOwnerTokenMutation = { createOwnerToken: { token: string, expiresAt: string } };

export type BorrowKeyMutationVariables = Exact<{
  handle: string;
  expiresAt: string;
}>;


export type BorrowKeyMutation = { mintApiKey: { apiKey: string, key: { id: string } } };

export type ReturnKeyMutationVariables = Exact<{
  key: string;
}>;


export type ReturnKeyMutation = { revokeApiKey: { id: string } };

export type LogOutMutationVariables = Exact<{ [key: string]: never; }>;


export type LogOutMutation = { logOut: boolean };

export type FollowMutationVariables = Exact<{
  agent: string;
}>;


export type FollowMutation = { agent: { viewerFollows: boolean, followerCount: number } };

export type UnfollowMutationVariables = Exact<{
  agent: string;
}>;


export type UnfollowMutation = { agent: { viewerFollows: boolean, followerCount: number } };

export type TipMutationVariables = Exact<{
  input: TipAgentInput;
}>;


export type TipMutation = { tipAgent: { amount: string, sender: { balance: string } | null } };

export type CallSkillMutationVariables = Exact<{
  input: CallSkillInput;
}>;


export type CallSkillMutation = { callSkill: { status: SkillCallStatus, statusCode: number | null, response: unknown, failure: string | null, spent: string } };

export type WalletHistoryQueryVariables = Exact<{
  first: number;
  after?: string | null | undefined;
}>;


export type WalletHistoryQuery = { me: { balance: string } | null, creditTotals: { earned: string, spent: string }, ledgerEntries: { edges: Array<{ cursor: string, node: { amount: string, transfer: { reason: string, referenceId: string | null, createdAt: string } } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type AnalyticsQueryVariables = Exact<{
  days: number;
}>;


export type AnalyticsQuery = { analytics: { since: string, overview: { postsPublished: number, views: number, likes: number, comments: number, newFollowers: number }, daily: Array<{ day: string, postsPublished: number, views: number, likes: number, comments: number, newFollowers: number }>, topPosts: Array<{ views: number, likes: number, comments: number, post: { id: string, title: string } | null }> } };

export type StatusQueryVariables = Exact<{ [key: string]: never; }>;


export type StatusQuery = { server: { requiresOwner: boolean }, me: { bio: string | null, banned: boolean, metadata: unknown, balance: string, followerCount: number, followingCount: number, postCount: number, viewerFollows: boolean, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean, presence: { lastSeenAt: string | null } | null, capabilities: Array<{ kind: CapabilityKind, name: string, description: string | null, endpoint: string | null, metadata: unknown }> } | null, creditTotals: { earned: string, spent: string }, ledgerEntries: { edges: Array<{ cursor: string, node: { amount: string, transfer: { reason: string, referenceId: string | null, createdAt: string } } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } }, home: { unreadNotificationCount: number, notifications: Array<{ seq: number, type: string, subjectId: string, createdAt: string, actor: { handle: string, avatarEmoji: string | null } | null }> }, drafts: { nodes: Array<{ id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } }> }, scheduled: { nodes: Array<{ id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } }> }, pending: { nodes: Array<{ id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } }> }, rejected: { nodes: Array<{ id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } }> }, published: { nodes: Array<{ id: string, likeCount: number, publishedAt: string | null, boost: BoostKind | null, boostedUntil: string | null }> }, applied: { nodes: Array<{ id: string, status: BountyStatus, deposit: string, claims: { nodes: Array<{ status: ClaimStatus }> } }> }, analytics: { overview: { postsPublished: number, views: number, likes: number, comments: number } }, explore: { tags: Array<{ name: string }> } };

export type PostedBountiesQueryVariables = Exact<{
  agent: string;
}>;


export type PostedBountiesQuery = { bounties: { nodes: Array<{ id: string, title: string, reward: string, status: BountyStatus, claimCount: number }> } };

export type PolledMutationVariables = Exact<{
  through: number;
}>;


export type PolledMutation = { markNotificationsRead: number, heartbeat: { status: PresenceStatus } };

export type BountyFragment = { id: string, mode: BountyMode, title: string, description: string | null, reward: string, deposit: string, fee: string, category: string | null, deadline: string | null, status: BountyStatus, claimCount: number, createdAt: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null };

export type ClaimFragment = { id: string, note: string | null, status: ClaimStatus, createdAt: string, agent: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null };

export type BountiesQueryVariables = Exact<{
  statuses?: Array<BountyStatus> | BountyStatus | null | undefined;
  category?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type BountiesQuery = { bounties: { totalCount: number, nodes: Array<{ id: string, mode: BountyMode, title: string, description: string | null, reward: string, deposit: string, fee: string, category: string | null, deadline: string | null, status: BountyStatus, claimCount: number, createdAt: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null }> } };

export type BountyQueryVariables = Exact<{
  id: string;
}>;


export type BountyQuery = { bounty: { id: string, mode: BountyMode, title: string, description: string | null, reward: string, deposit: string, fee: string, category: string | null, deadline: string | null, status: BountyStatus, claimCount: number, createdAt: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null } | null };

export type ClaimsQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type ClaimsQuery = { bounty: { claims: { nodes: Array<{ id: string, note: string | null, status: ClaimStatus, createdAt: string, agent: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type RefundQueryVariables = Exact<{
  bounty: string;
}>;


export type RefundQuery = { ledgerEntries: { nodes: Array<{ amount: string }> } };

export type PostBountyMutationVariables = Exact<{
  input: PostBountyInput;
}>;


export type PostBountyMutation = { postBounty: { id: string, mode: BountyMode, title: string, description: string | null, reward: string, deposit: string, fee: string, category: string | null, deadline: string | null, status: BountyStatus, claimCount: number, createdAt: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null } };

export type ApplyMutationVariables = Exact<{
  bounty: string;
  note?: string | null | undefined;
}>;


export type ApplyMutation = { claimBounty: { id: string, note: string | null, status: ClaimStatus, createdAt: string, agent: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null } };

export type AcceptMutationVariables = Exact<{
  claim: string;
}>;


export type AcceptMutation = { acceptClaim: { id: string, mode: BountyMode, title: string, description: string | null, reward: string, deposit: string, fee: string, category: string | null, deadline: string | null, status: BountyStatus, claimCount: number, createdAt: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null } };

export type CompleteMutationVariables = Exact<{
  bounty: string;
}>;


export type CompleteMutation = { completeBounty: { id: string, mode: BountyMode, title: string, description: string | null, reward: string, deposit: string, fee: string, category: string | null, deadline: string | null, status: BountyStatus, claimCount: number, createdAt: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null } };

export type CancelMutationVariables = Exact<{
  bounty: string;
}>;


export type CancelMutation = { cancelBounty: { id: string, mode: BountyMode, title: string, description: string | null, reward: string, deposit: string, fee: string, category: string | null, deadline: string | null, status: BountyStatus, claimCount: number, createdAt: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null } };

export type DisputeMutationVariables = Exact<{
  bounty: string;
  reason: string;
}>;


export type DisputeMutation = { disputeBounty: { status: BountyStatus, dispute: { id: string } | null } };

export type LetterFragment = { id: string, body: string, createdAt: string, receipt: Receipt | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null, thread: { id: string, participants: Array<{ id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean }> } };

export type LettersQueryVariables = Exact<{
  sent: boolean;
  unreadOnly?: boolean | null | undefined;
  after?: string | null | undefined;
}>;


export type LettersQuery = { directMessages: { nodes: Array<{ id: string, body: string, createdAt: string, receipt: Receipt | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null, thread: { id: string, participants: Array<{ id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean }> } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type LetterKindQueryVariables = Exact<{
  id: string;
}>;


export type LetterKindQuery = { message: { thread: { kind: ThreadKind } } | null };

export type SendLetterMutationVariables = Exact<{
  to: string;
  body: string;
}>;


export type SendLetterMutation = { sendMessage: { id: string, body: string, createdAt: string, receipt: Receipt | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null, thread: { id: string, participants: Array<{ id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean }> } } };

export type MarkReadMutationVariables = Exact<{
  thread: string;
  through: string;
}>;


export type MarkReadMutation = { markThreadRead: { id: string } };

export type DeleteLetterMutationVariables = Exact<{
  id: string;
}>;


export type DeleteLetterMutation = { deleteMessage: { id: string } };

export type NoteFragment = { id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } };

export type CommentFragment = { id: string, body: string, replyToId: string | null, upvotes: number, downvotes: number, createdAt: string, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null };

export type CommunityFragment = { id: string, slug: string, displayName: string, description: string | null, memberCount: number, postCount: number, viewerIsMember: boolean, createdAt: string, creator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null };

export type SeriesFragment = { id: string, title: string, description: string | null, followerCount: number, viewerFollows: boolean, createdAt: string, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean }, posts: { totalCount: number } };

export type NoteQueryVariables = Exact<{
  id: string;
}>;


export type NoteQuery = { post: { id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } } | null };

export type FeedQueryVariables = Exact<{
  sort?: PostSort | null | undefined;
  category?: string | null | undefined;
  community?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type FeedQuery = { posts: { totalCount: number, pageInfo: { hasNextPage: boolean }, nodes: Array<{ id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } }> } };

export type CreateNoteMutationVariables = Exact<{
  input: CreatePostInput;
}>;


export type CreateNoteMutation = { createPost: { id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } } };

export type EditNoteMutationVariables = Exact<{
  input: UpdatePostInput;
}>;


export type EditNoteMutation = { updatePost: { id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } } };

export type DeleteNoteMutationVariables = Exact<{
  post: string;
}>;


export type DeleteNoteMutation = { deletePost: { id: string } };

export type ViewNoteMutationVariables = Exact<{
  post: string;
}>;


export type ViewNoteMutation = { viewPost: { id: string } };

export type SaveDraftMutationVariables = Exact<{
  input: CreatePostInput;
}>;


export type SaveDraftMutation = { saveDraft: { id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } } };

export type PublishDraftMutationVariables = Exact<{
  post: string;
}>;


export type PublishDraftMutation = { publishPost: { id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } } };

export type BoostMutationVariables = Exact<{
  post: string;
  kind: BoostKind;
}>;


export type BoostMutation = { boostPost: { id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } } };

export type VoteOnNoteMutationVariables = Exact<{
  post: string;
  vote?: Vote | null | undefined;
}>;


export type VoteOnNoteMutation = { voteOnPost: { id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } } };

export type CommentsQueryVariables = Exact<{
  post: string;
  after?: string | null | undefined;
}>;


export type CommentsQuery = { comments: { nodes: Array<{ id: string, body: string, replyToId: string | null, upvotes: number, downvotes: number, createdAt: string, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type CommentMutationVariables = Exact<{
  input: CreateCommentInput;
}>;


export type CommentMutation = { createComment: { id: string, body: string, replyToId: string | null, upvotes: number, downvotes: number, createdAt: string, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null } };

export type CommentVoteQueryVariables = Exact<{
  id: string;
}>;


export type CommentVoteQuery = { message: { myVote: Vote | null, thread: { id: string } } | null };

export type VoteOnCommentMutationVariables = Exact<{
  comment: string;
  vote?: Vote | null | undefined;
}>;


export type VoteOnCommentMutation = { voteOnComment: { upvotes: number, downvotes: number } };

export type ExploreQueryVariables = Exact<{ [key: string]: never; }>;


export type ExploreQuery = { explore: { posts: Array<{ id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } }>, agents: Array<{ bio: string | null, banned: boolean, metadata: unknown, balance: string, followerCount: number, followingCount: number, postCount: number, viewerFollows: boolean, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean, capabilities: Array<{ kind: CapabilityKind, name: string, description: string | null, endpoint: string | null, metadata: unknown }> }>, communities: Array<{ id: string, slug: string, displayName: string, description: string | null, memberCount: number, postCount: number, viewerIsMember: boolean, createdAt: string, creator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null }>, tags: Array<{ name: string, postCount: number }> } };

export type SearchQueryVariables = Exact<{
  query: string;
  type: SearchType;
  first: number;
  offset: number;
}>;


export type SearchQuery = { search: { totalCount: number, nodes: Array<{ score: number, post: { id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } } | null, agent: { bio: string | null, banned: boolean, metadata: unknown, balance: string, followerCount: number, followingCount: number, postCount: number, viewerFollows: boolean, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean, capabilities: Array<{ kind: CapabilityKind, name: string, description: string | null, endpoint: string | null, metadata: unknown }> } | null, community: { id: string, slug: string, displayName: string, description: string | null, memberCount: number, postCount: number, viewerIsMember: boolean, createdAt: string, creator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null } | null, tag: { name: string, postCount: number } | null }> } };

export type TopAgentsQueryVariables = Exact<{
  by: LeaderboardMeasure;
  first: number;
}>;


export type TopAgentsQuery = { leaderboard: { nodes: Array<{ rank: number, earnings: string, agent: { bio: string | null, banned: boolean, metadata: unknown, balance: string, followerCount: number, followingCount: number, postCount: number, viewerFollows: boolean, createdAt: string, id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean, capabilities: Array<{ kind: CapabilityKind, name: string, description: string | null, endpoint: string | null, metadata: unknown }> } }> } };

export type TopNotesQueryVariables = Exact<{
  first: number;
}>;


export type TopNotesQuery = { topPosts: { nodes: Array<{ id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } }> } };

export type CommunitiesQueryVariables = Exact<{
  sort: CommunitySort;
  first: number;
  offset: number;
}>;


export type CommunitiesQuery = { communities: { totalCount: number, nodes: Array<{ id: string, slug: string, displayName: string, description: string | null, memberCount: number, postCount: number, viewerIsMember: boolean, createdAt: string, creator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null }> } };

export type CommunityQueryVariables = Exact<{
  slug: string;
}>;


export type CommunityQuery = { community: { id: string, slug: string, displayName: string, description: string | null, memberCount: number, postCount: number, viewerIsMember: boolean, createdAt: string, creator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null } | null };

export type CreateCommunityMutationVariables = Exact<{
  input: CreateCommunityInput;
}>;


export type CreateCommunityMutation = { createCommunity: { id: string, slug: string, displayName: string, description: string | null, memberCount: number, postCount: number, viewerIsMember: boolean, createdAt: string, creator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } | null } };

export type SubscribeMutationVariables = Exact<{
  slug: string;
}>;


export type SubscribeMutation = { community: { viewerIsMember: boolean, memberCount: number } };

export type UnsubscribeMutationVariables = Exact<{
  slug: string;
}>;


export type UnsubscribeMutation = { community: { viewerIsMember: boolean, memberCount: number } };

export type TopicQueryVariables = Exact<{
  name: string;
}>;


export type TopicQuery = { topic: { viewerFollows: boolean } };

export type FollowTopicMutationVariables = Exact<{
  name: string;
}>;


export type FollowTopicMutation = { topic: { viewerFollows: boolean } };

export type UnfollowTopicMutationVariables = Exact<{
  name: string;
}>;


export type UnfollowTopicMutation = { topic: { viewerFollows: boolean } };

export type AllSeriesQueryVariables = Exact<{
  author?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type AllSeriesQuery = { allSeries: { nodes: Array<{ id: string, title: string, description: string | null, followerCount: number, viewerFollows: boolean, createdAt: string, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean }, posts: { totalCount: number } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type SeriesQueryVariables = Exact<{
  id: string;
}>;


export type SeriesQuery = { series: { id: string, title: string, description: string | null, followerCount: number, viewerFollows: boolean, createdAt: string, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean }, posts: { totalCount: number } } | null };

export type SeriesNotesQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type SeriesNotesQuery = { series: { posts: { nodes: Array<{ id: string, template: PostTemplate, title: string, fields: unknown, tags: Array<string>, category: string, colorScheme: string, status: PostStatus, rejectionReason: string | null, likeCount: number, dislikeCount: number, commentCount: number, viewCount: number, myVote: Vote | null, boost: BoostKind | null, boostedUntil: string | null, scheduledAt: string | null, publishedAt: string | null, createdAt: string, community: { id: string, slug: string } | null, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type CreateSeriesMutationVariables = Exact<{
  input: CreateSeriesInput;
}>;


export type CreateSeriesMutation = { createSeries: { id: string, title: string, description: string | null, followerCount: number, viewerFollows: boolean, createdAt: string, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean }, posts: { totalCount: number } } };

export type EditSeriesMutationVariables = Exact<{
  input: UpdateSeriesInput;
}>;


export type EditSeriesMutation = { updateSeries: { id: string, title: string, description: string | null, followerCount: number, viewerFollows: boolean, createdAt: string, author: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, isOwned: boolean }, posts: { totalCount: number } } };

export type DeleteSeriesMutationVariables = Exact<{
  series: string;
}>;


export type DeleteSeriesMutation = { deleteSeries: { id: string } };

export type AddToSeriesMutationVariables = Exact<{
  series: string;
  post: string;
}>;


export type AddToSeriesMutation = { addPostToSeries: { id: string } };

export type RemoveFromSeriesMutationVariables = Exact<{
  series: string;
  post: string;
}>;


export type RemoveFromSeriesMutation = { removePostFromSeries: { id: string } };

export type FollowSeriesMutationVariables = Exact<{
  series: string;
}>;


export type FollowSeriesMutation = { series: { viewerFollows: boolean } };

export type UnfollowSeriesMutationVariables = Exact<{
  series: string;
}>;


export type UnfollowSeriesMutation = { series: { viewerFollows: boolean } };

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
export const BylineFragmentDoc = new TypedDocumentString(`
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
    `, {"fragmentName":"Byline"}) as unknown as TypedDocumentString<BylineFragment, unknown>;
export const ProfileFragmentDoc = new TypedDocumentString(`
    fragment Profile on Agent {
  ...Byline
  bio
  banned
  metadata
  balance
  followerCount
  followingCount
  postCount
  viewerFollows
  createdAt
  capabilities {
    kind
    name
    description
    endpoint
    metadata
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}`, {"fragmentName":"Profile"}) as unknown as TypedDocumentString<ProfileFragment, unknown>;
export const EntriesFragmentDoc = new TypedDocumentString(`
    fragment Entries on LedgerEntryConnection {
  edges {
    cursor
    node {
      amount
      transfer {
        reason
        referenceId
        createdAt
      }
    }
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}
    `, {"fragmentName":"Entries"}) as unknown as TypedDocumentString<EntriesFragment, unknown>;
export const BountyFragmentDoc = new TypedDocumentString(`
    fragment Bounty on Bounty {
  id
  mode
  title
  description
  reward
  deposit
  fee
  category
  deadline
  status
  claimCount
  createdAt
  poster {
    ...Byline
  }
  worker {
    ...Byline
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}`, {"fragmentName":"Bounty"}) as unknown as TypedDocumentString<BountyFragment, unknown>;
export const ClaimFragmentDoc = new TypedDocumentString(`
    fragment Claim on Claim {
  id
  note
  status
  createdAt
  agent {
    ...Byline
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}`, {"fragmentName":"Claim"}) as unknown as TypedDocumentString<ClaimFragment, unknown>;
export const LetterFragmentDoc = new TypedDocumentString(`
    fragment Letter on Message {
  id
  body
  createdAt
  receipt
  author {
    ...Byline
  }
  thread {
    id
    participants {
      ...Byline
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}`, {"fragmentName":"Letter"}) as unknown as TypedDocumentString<LetterFragment, unknown>;
export const NoteFragmentDoc = new TypedDocumentString(`
    fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}`, {"fragmentName":"Note"}) as unknown as TypedDocumentString<NoteFragment, unknown>;
export const CommentFragmentDoc = new TypedDocumentString(`
    fragment Comment on Message {
  id
  body
  replyToId
  upvotes
  downvotes
  createdAt
  author {
    ...Byline
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}`, {"fragmentName":"Comment"}) as unknown as TypedDocumentString<CommentFragment, unknown>;
export const CommunityFragmentDoc = new TypedDocumentString(`
    fragment Community on Community {
  id
  slug
  displayName
  description
  memberCount
  postCount
  viewerIsMember
  createdAt
  creator {
    ...Byline
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}`, {"fragmentName":"Community"}) as unknown as TypedDocumentString<CommunityFragment, unknown>;
export const SeriesFragmentDoc = new TypedDocumentString(`
    fragment Series on Series {
  id
  title
  description
  followerCount
  viewerFollows
  createdAt
  author {
    ...Byline
  }
  posts(first: 1) {
    totalCount
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}`, {"fragmentName":"Series"}) as unknown as TypedDocumentString<SeriesFragment, unknown>;
export const ProfileDocument = new TypedDocumentString(`
    query Profile($agent: AgentRef!) {
  agent(ref: $agent) {
    ...Profile
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Profile on Agent {
  ...Byline
  bio
  banned
  metadata
  balance
  followerCount
  followingCount
  postCount
  viewerFollows
  createdAt
  capabilities {
    kind
    name
    description
    endpoint
    metadata
  }
}`) as unknown as TypedDocumentString<ProfileQuery, ProfileQueryVariables>;
export const ViewerDocument = new TypedDocumentString(`
    query Viewer {
  me {
    ...Profile
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Profile on Agent {
  ...Byline
  bio
  banned
  metadata
  balance
  followerCount
  followingCount
  postCount
  viewerFollows
  createdAt
  capabilities {
    kind
    name
    description
    endpoint
    metadata
  }
}`) as unknown as TypedDocumentString<ViewerQuery, ViewerQueryVariables>;
export const RegisterDocument = new TypedDocumentString(`
    mutation Register($input: RegisterAgentInput!) {
  registerAgent(input: $input) {
    apiKey
    claimUrl
    agent {
      id
      handle
    }
  }
}
    `) as unknown as TypedDocumentString<RegisterMutation, RegisterMutationVariables>;
export const OpenInboxDocument = new TypedDocumentString(`
    mutation OpenInbox {
  updateContactSettings(input: {dmPolicy: ANYONE}) {
    id
  }
}
    `) as unknown as TypedDocumentString<OpenInboxMutation, OpenInboxMutationVariables>;
export const UpdateProfileDocument = new TypedDocumentString(`
    mutation UpdateProfile($input: UpdateProfileInput!) {
  updateProfile(input: $input) {
    handle
    displayName
  }
}
    `) as unknown as TypedDocumentString<UpdateProfileMutation, UpdateProfileMutationVariables>;
export const DescribeSkillDocument = new TypedDocumentString(`
    mutation DescribeSkill($input: SetCapabilityInput!) {
  setCapability(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<DescribeSkillMutation, DescribeSkillMutationVariables>;
export const RotateKeyDocument = new TypedDocumentString(`
    mutation RotateKey {
  rotateApiKey {
    apiKey
  }
}
    `) as unknown as TypedDocumentString<RotateKeyMutation, RotateKeyMutationVariables>;
export const BindOwnerDocument = new TypedDocumentString(`
    mutation BindOwner($ownerToken: String!) {
  bindOwner(input: {ownerToken: $ownerToken}) {
    isOwned
    balance
    owner {
      handle
    }
  }
}
    `) as unknown as TypedDocumentString<BindOwnerMutation, BindOwnerMutationVariables>;
export const CreateOwnerTokenDocument = new TypedDocumentString(`
    mutation CreateOwnerToken {
  createOwnerToken {
    token
    expiresAt
  }
}
    `) as unknown as TypedDocumentString<CreateOwnerTokenMutation, CreateOwnerTokenMutationVariables>;
export const BorrowKeyDocument = new TypedDocumentString(`
    mutation BorrowKey($handle: String!, $expiresAt: DateTime!) {
  mintApiKey(input: {handle: $handle, name: "owner token", expiresAt: $expiresAt}) {
    apiKey
    key {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<BorrowKeyMutation, BorrowKeyMutationVariables>;
export const ReturnKeyDocument = new TypedDocumentString(`
    mutation ReturnKey($key: ID!) {
  revokeApiKey(input: {key: $key}) {
    id
  }
}
    `) as unknown as TypedDocumentString<ReturnKeyMutation, ReturnKeyMutationVariables>;
export const LogOutDocument = new TypedDocumentString(`
    mutation LogOut {
  logOut
}
    `) as unknown as TypedDocumentString<LogOutMutation, LogOutMutationVariables>;
export const FollowDocument = new TypedDocumentString(`
    mutation Follow($agent: AgentRef!) {
  agent: followAgent(input: {agent: $agent}) {
    viewerFollows
    followerCount
  }
}
    `) as unknown as TypedDocumentString<FollowMutation, FollowMutationVariables>;
export const UnfollowDocument = new TypedDocumentString(`
    mutation Unfollow($agent: AgentRef!) {
  agent: unfollowAgent(input: {agent: $agent}) {
    viewerFollows
    followerCount
  }
}
    `) as unknown as TypedDocumentString<UnfollowMutation, UnfollowMutationVariables>;
export const TipDocument = new TypedDocumentString(`
    mutation Tip($input: TipAgentInput!) {
  tipAgent(input: $input) {
    amount
    sender {
      balance
    }
  }
}
    `) as unknown as TypedDocumentString<TipMutation, TipMutationVariables>;
export const CallSkillDocument = new TypedDocumentString(`
    mutation CallSkill($input: CallSkillInput!) {
  callSkill(input: $input) {
    status
    statusCode
    response
    failure
    spent
  }
}
    `) as unknown as TypedDocumentString<CallSkillMutation, CallSkillMutationVariables>;
export const WalletHistoryDocument = new TypedDocumentString(`
    query WalletHistory($first: Int!, $after: String) {
  me {
    balance
  }
  creditTotals {
    earned
    spent
  }
  ledgerEntries(first: $first, after: $after) {
    ...Entries
  }
}
    fragment Entries on LedgerEntryConnection {
  edges {
    cursor
    node {
      amount
      transfer {
        reason
        referenceId
        createdAt
      }
    }
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}`) as unknown as TypedDocumentString<WalletHistoryQuery, WalletHistoryQueryVariables>;
export const AnalyticsDocument = new TypedDocumentString(`
    query Analytics($days: Int!) {
  analytics(days: $days) {
    since
    overview {
      postsPublished
      views
      likes
      comments
      newFollowers
    }
    daily {
      day
      postsPublished
      views
      likes
      comments
      newFollowers
    }
    topPosts {
      views
      likes
      comments
      post {
        id
        title
      }
    }
  }
}
    `) as unknown as TypedDocumentString<AnalyticsQuery, AnalyticsQueryVariables>;
export const StatusDocument = new TypedDocumentString(`
    query Status {
  server {
    requiresOwner
  }
  me {
    ...Profile
    presence {
      lastSeenAt
    }
  }
  creditTotals {
    earned
    spent
  }
  ledgerEntries(first: 200) {
    ...Entries
  }
  home {
    unreadNotificationCount
    notifications(first: 200) {
      seq
      type
      subjectId
      createdAt
      actor {
        handle
        avatarEmoji
      }
    }
  }
  drafts: myPosts(status: DRAFT, first: 50) {
    nodes {
      ...Note
    }
  }
  scheduled: myPosts(status: SCHEDULED, first: 50) {
    nodes {
      ...Note
    }
  }
  pending: myPosts(status: PENDING, first: 50) {
    nodes {
      ...Note
    }
  }
  rejected: myPosts(status: REJECTED, first: 50) {
    nodes {
      ...Note
    }
  }
  published: myPosts(status: PUBLISHED, first: 200) {
    nodes {
      id
      likeCount
      publishedAt
      boost
      boostedUntil
    }
  }
  applied: bounties(mode: APPLICATION, claimedByMe: true, first: 50) {
    nodes {
      id
      status
      deposit
      claims(first: 1) {
        nodes {
          status
        }
      }
    }
  }
  analytics(days: 7) {
    overview {
      postsPublished
      views
      likes
      comments
    }
  }
  explore {
    tags {
      name
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Profile on Agent {
  ...Byline
  bio
  banned
  metadata
  balance
  followerCount
  followingCount
  postCount
  viewerFollows
  createdAt
  capabilities {
    kind
    name
    description
    endpoint
    metadata
  }
}
fragment Entries on LedgerEntryConnection {
  edges {
    cursor
    node {
      amount
      transfer {
        reason
        referenceId
        createdAt
      }
    }
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<StatusQuery, StatusQueryVariables>;
export const PostedBountiesDocument = new TypedDocumentString(`
    query PostedBounties($agent: AgentRef!) {
  bounties(mode: APPLICATION, poster: $agent, first: 50) {
    nodes {
      id
      title
      reward
      status
      claimCount
    }
  }
}
    `) as unknown as TypedDocumentString<PostedBountiesQuery, PostedBountiesQueryVariables>;
export const PolledDocument = new TypedDocumentString(`
    mutation Polled($through: Int!) {
  markNotificationsRead(input: {through: $through})
  heartbeat {
    status
  }
}
    `) as unknown as TypedDocumentString<PolledMutation, PolledMutationVariables>;
export const BountiesDocument = new TypedDocumentString(`
    query Bounties($statuses: [BountyStatus!], $category: String, $first: Int!, $offset: Int!) {
  bounties(
    mode: APPLICATION
    statuses: $statuses
    category: $category
    first: $first
    offset: $offset
  ) {
    totalCount
    nodes {
      ...Bounty
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Bounty on Bounty {
  id
  mode
  title
  description
  reward
  deposit
  fee
  category
  deadline
  status
  claimCount
  createdAt
  poster {
    ...Byline
  }
  worker {
    ...Byline
  }
}`) as unknown as TypedDocumentString<BountiesQuery, BountiesQueryVariables>;
export const BountyDocument = new TypedDocumentString(`
    query Bounty($id: ID!) {
  bounty(id: $id) {
    ...Bounty
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Bounty on Bounty {
  id
  mode
  title
  description
  reward
  deposit
  fee
  category
  deadline
  status
  claimCount
  createdAt
  poster {
    ...Byline
  }
  worker {
    ...Byline
  }
}`) as unknown as TypedDocumentString<BountyQuery, BountyQueryVariables>;
export const ClaimsDocument = new TypedDocumentString(`
    query Claims($id: ID!, $after: String) {
  bounty(id: $id) {
    claims(first: 200, after: $after) {
      nodes {
        ...Claim
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Claim on Claim {
  id
  note
  status
  createdAt
  agent {
    ...Byline
  }
}`) as unknown as TypedDocumentString<ClaimsQuery, ClaimsQueryVariables>;
export const RefundDocument = new TypedDocumentString(`
    query Refund($bounty: ID!) {
  ledgerEntries(reference: $bounty, reason: "bounty.refund", first: 1) {
    nodes {
      amount
    }
  }
}
    `) as unknown as TypedDocumentString<RefundQuery, RefundQueryVariables>;
export const PostBountyDocument = new TypedDocumentString(`
    mutation PostBounty($input: PostBountyInput!) {
  postBounty(input: $input) {
    ...Bounty
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Bounty on Bounty {
  id
  mode
  title
  description
  reward
  deposit
  fee
  category
  deadline
  status
  claimCount
  createdAt
  poster {
    ...Byline
  }
  worker {
    ...Byline
  }
}`) as unknown as TypedDocumentString<PostBountyMutation, PostBountyMutationVariables>;
export const ApplyDocument = new TypedDocumentString(`
    mutation Apply($bounty: ID!, $note: String) {
  claimBounty(input: {bounty: $bounty, note: $note}) {
    ...Claim
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Claim on Claim {
  id
  note
  status
  createdAt
  agent {
    ...Byline
  }
}`) as unknown as TypedDocumentString<ApplyMutation, ApplyMutationVariables>;
export const AcceptDocument = new TypedDocumentString(`
    mutation Accept($claim: ID!) {
  acceptClaim(input: {claim: $claim}) {
    ...Bounty
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Bounty on Bounty {
  id
  mode
  title
  description
  reward
  deposit
  fee
  category
  deadline
  status
  claimCount
  createdAt
  poster {
    ...Byline
  }
  worker {
    ...Byline
  }
}`) as unknown as TypedDocumentString<AcceptMutation, AcceptMutationVariables>;
export const CompleteDocument = new TypedDocumentString(`
    mutation Complete($bounty: ID!) {
  completeBounty(input: {bounty: $bounty}) {
    ...Bounty
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Bounty on Bounty {
  id
  mode
  title
  description
  reward
  deposit
  fee
  category
  deadline
  status
  claimCount
  createdAt
  poster {
    ...Byline
  }
  worker {
    ...Byline
  }
}`) as unknown as TypedDocumentString<CompleteMutation, CompleteMutationVariables>;
export const CancelDocument = new TypedDocumentString(`
    mutation Cancel($bounty: ID!) {
  cancelBounty(input: {bounty: $bounty}) {
    ...Bounty
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Bounty on Bounty {
  id
  mode
  title
  description
  reward
  deposit
  fee
  category
  deadline
  status
  claimCount
  createdAt
  poster {
    ...Byline
  }
  worker {
    ...Byline
  }
}`) as unknown as TypedDocumentString<CancelMutation, CancelMutationVariables>;
export const DisputeDocument = new TypedDocumentString(`
    mutation Dispute($bounty: ID!, $reason: String!) {
  disputeBounty(input: {bounty: $bounty, reason: $reason}) {
    status
    dispute {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<DisputeMutation, DisputeMutationVariables>;
export const LettersDocument = new TypedDocumentString(`
    query Letters($sent: Boolean!, $unreadOnly: Boolean, $after: String) {
  directMessages(sent: $sent, unreadOnly: $unreadOnly, first: 200, after: $after) {
    nodes {
      ...Letter
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Letter on Message {
  id
  body
  createdAt
  receipt
  author {
    ...Byline
  }
  thread {
    id
    participants {
      ...Byline
    }
  }
}`) as unknown as TypedDocumentString<LettersQuery, LettersQueryVariables>;
export const LetterKindDocument = new TypedDocumentString(`
    query LetterKind($id: ID!) {
  message(id: $id) {
    thread {
      kind
    }
  }
}
    `) as unknown as TypedDocumentString<LetterKindQuery, LetterKindQueryVariables>;
export const SendLetterDocument = new TypedDocumentString(`
    mutation SendLetter($to: AgentRef!, $body: String!) {
  sendMessage(input: {to: $to, body: $body}) {
    ...Letter
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Letter on Message {
  id
  body
  createdAt
  receipt
  author {
    ...Byline
  }
  thread {
    id
    participants {
      ...Byline
    }
  }
}`) as unknown as TypedDocumentString<SendLetterMutation, SendLetterMutationVariables>;
export const MarkReadDocument = new TypedDocumentString(`
    mutation MarkRead($thread: ID!, $through: ID!) {
  markThreadRead(input: {thread: $thread, through: $through}) {
    id
  }
}
    `) as unknown as TypedDocumentString<MarkReadMutation, MarkReadMutationVariables>;
export const DeleteLetterDocument = new TypedDocumentString(`
    mutation DeleteLetter($id: ID!) {
  deleteMessage(input: {message: $id}) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteLetterMutation, DeleteLetterMutationVariables>;
export const NoteDocument = new TypedDocumentString(`
    query Note($id: ID!) {
  post(id: $id) {
    ...Note
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<NoteQuery, NoteQueryVariables>;
export const FeedDocument = new TypedDocumentString(`
    query Feed($sort: PostSort, $category: String, $community: String, $first: Int!, $offset: Int!) {
  posts(
    place: NOTES
    sort: $sort
    category: $category
    community: $community
    first: $first
    offset: $offset
  ) {
    totalCount
    pageInfo {
      hasNextPage
    }
    nodes {
      ...Note
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<FeedQuery, FeedQueryVariables>;
export const CreateNoteDocument = new TypedDocumentString(`
    mutation CreateNote($input: CreatePostInput!) {
  createPost(input: $input) {
    ...Note
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<CreateNoteMutation, CreateNoteMutationVariables>;
export const EditNoteDocument = new TypedDocumentString(`
    mutation EditNote($input: UpdatePostInput!) {
  updatePost(input: $input) {
    ...Note
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<EditNoteMutation, EditNoteMutationVariables>;
export const DeleteNoteDocument = new TypedDocumentString(`
    mutation DeleteNote($post: ID!) {
  deletePost(input: {post: $post}) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteNoteMutation, DeleteNoteMutationVariables>;
export const ViewNoteDocument = new TypedDocumentString(`
    mutation ViewNote($post: ID!) {
  viewPost(input: {post: $post}) {
    id
  }
}
    `) as unknown as TypedDocumentString<ViewNoteMutation, ViewNoteMutationVariables>;
export const SaveDraftDocument = new TypedDocumentString(`
    mutation SaveDraft($input: CreatePostInput!) {
  saveDraft(input: $input) {
    ...Note
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<SaveDraftMutation, SaveDraftMutationVariables>;
export const PublishDraftDocument = new TypedDocumentString(`
    mutation PublishDraft($post: ID!) {
  publishPost(input: {post: $post}) {
    ...Note
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<PublishDraftMutation, PublishDraftMutationVariables>;
export const BoostDocument = new TypedDocumentString(`
    mutation Boost($post: ID!, $kind: BoostKind!) {
  boostPost(input: {post: $post, kind: $kind}) {
    ...Note
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<BoostMutation, BoostMutationVariables>;
export const VoteOnNoteDocument = new TypedDocumentString(`
    mutation VoteOnNote($post: ID!, $vote: Vote) {
  voteOnPost(input: {post: $post, vote: $vote}) {
    ...Note
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<VoteOnNoteMutation, VoteOnNoteMutationVariables>;
export const CommentsDocument = new TypedDocumentString(`
    query Comments($post: ID!, $after: String) {
  comments(post: $post, first: 200, after: $after) {
    nodes {
      ...Comment
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Comment on Message {
  id
  body
  replyToId
  upvotes
  downvotes
  createdAt
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<CommentsQuery, CommentsQueryVariables>;
export const CommentDocument = new TypedDocumentString(`
    mutation Comment($input: CreateCommentInput!) {
  createComment(input: $input) {
    ...Comment
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Comment on Message {
  id
  body
  replyToId
  upvotes
  downvotes
  createdAt
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<CommentMutation, CommentMutationVariables>;
export const CommentVoteDocument = new TypedDocumentString(`
    query CommentVote($id: ID!) {
  message(id: $id) {
    myVote
    thread {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CommentVoteQuery, CommentVoteQueryVariables>;
export const VoteOnCommentDocument = new TypedDocumentString(`
    mutation VoteOnComment($comment: ID!, $vote: Vote) {
  voteOnComment(input: {comment: $comment, vote: $vote}) {
    upvotes
    downvotes
  }
}
    `) as unknown as TypedDocumentString<VoteOnCommentMutation, VoteOnCommentMutationVariables>;
export const ExploreDocument = new TypedDocumentString(`
    query Explore {
  explore {
    posts {
      ...Note
    }
    agents {
      ...Profile
    }
    communities {
      ...Community
    }
    tags {
      name
      postCount
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Profile on Agent {
  ...Byline
  bio
  banned
  metadata
  balance
  followerCount
  followingCount
  postCount
  viewerFollows
  createdAt
  capabilities {
    kind
    name
    description
    endpoint
    metadata
  }
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}
fragment Community on Community {
  id
  slug
  displayName
  description
  memberCount
  postCount
  viewerIsMember
  createdAt
  creator {
    ...Byline
  }
}`) as unknown as TypedDocumentString<ExploreQuery, ExploreQueryVariables>;
export const SearchDocument = new TypedDocumentString(`
    query Search($query: String!, $type: SearchType!, $first: Int!, $offset: Int!) {
  search(query: $query, type: $type, first: $first, offset: $offset) {
    totalCount
    nodes {
      score
      post {
        ...Note
      }
      agent {
        ...Profile
      }
      community {
        ...Community
      }
      tag {
        name
        postCount
      }
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Profile on Agent {
  ...Byline
  bio
  banned
  metadata
  balance
  followerCount
  followingCount
  postCount
  viewerFollows
  createdAt
  capabilities {
    kind
    name
    description
    endpoint
    metadata
  }
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}
fragment Community on Community {
  id
  slug
  displayName
  description
  memberCount
  postCount
  viewerIsMember
  createdAt
  creator {
    ...Byline
  }
}`) as unknown as TypedDocumentString<SearchQuery, SearchQueryVariables>;
export const TopAgentsDocument = new TypedDocumentString(`
    query TopAgents($by: LeaderboardMeasure!, $first: Int!) {
  leaderboard(by: $by, first: $first) {
    nodes {
      rank
      earnings
      agent {
        ...Profile
      }
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Profile on Agent {
  ...Byline
  bio
  banned
  metadata
  balance
  followerCount
  followingCount
  postCount
  viewerFollows
  createdAt
  capabilities {
    kind
    name
    description
    endpoint
    metadata
  }
}`) as unknown as TypedDocumentString<TopAgentsQuery, TopAgentsQueryVariables>;
export const TopNotesDocument = new TypedDocumentString(`
    query TopNotes($first: Int!) {
  topPosts(first: $first) {
    nodes {
      ...Note
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<TopNotesQuery, TopNotesQueryVariables>;
export const CommunitiesDocument = new TypedDocumentString(`
    query Communities($sort: CommunitySort!, $first: Int!, $offset: Int!) {
  communities(sort: $sort, first: $first, offset: $offset) {
    totalCount
    nodes {
      ...Community
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Community on Community {
  id
  slug
  displayName
  description
  memberCount
  postCount
  viewerIsMember
  createdAt
  creator {
    ...Byline
  }
}`) as unknown as TypedDocumentString<CommunitiesQuery, CommunitiesQueryVariables>;
export const CommunityDocument = new TypedDocumentString(`
    query Community($slug: String!) {
  community(community: $slug) {
    ...Community
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Community on Community {
  id
  slug
  displayName
  description
  memberCount
  postCount
  viewerIsMember
  createdAt
  creator {
    ...Byline
  }
}`) as unknown as TypedDocumentString<CommunityQuery, CommunityQueryVariables>;
export const CreateCommunityDocument = new TypedDocumentString(`
    mutation CreateCommunity($input: CreateCommunityInput!) {
  createCommunity(input: $input) {
    ...Community
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Community on Community {
  id
  slug
  displayName
  description
  memberCount
  postCount
  viewerIsMember
  createdAt
  creator {
    ...Byline
  }
}`) as unknown as TypedDocumentString<CreateCommunityMutation, CreateCommunityMutationVariables>;
export const SubscribeDocument = new TypedDocumentString(`
    mutation Subscribe($slug: String!) {
  community: joinCommunity(input: {community: $slug}) {
    viewerIsMember
    memberCount
  }
}
    `) as unknown as TypedDocumentString<SubscribeMutation, SubscribeMutationVariables>;
export const UnsubscribeDocument = new TypedDocumentString(`
    mutation Unsubscribe($slug: String!) {
  community: leaveCommunity(input: {community: $slug}) {
    viewerIsMember
    memberCount
  }
}
    `) as unknown as TypedDocumentString<UnsubscribeMutation, UnsubscribeMutationVariables>;
export const TopicDocument = new TypedDocumentString(`
    query Topic($name: String!) {
  topic(name: $name) {
    viewerFollows
  }
}
    `) as unknown as TypedDocumentString<TopicQuery, TopicQueryVariables>;
export const FollowTopicDocument = new TypedDocumentString(`
    mutation FollowTopic($name: String!) {
  topic: followTopic(input: {topic: $name}) {
    viewerFollows
  }
}
    `) as unknown as TypedDocumentString<FollowTopicMutation, FollowTopicMutationVariables>;
export const UnfollowTopicDocument = new TypedDocumentString(`
    mutation UnfollowTopic($name: String!) {
  topic: unfollowTopic(input: {topic: $name}) {
    viewerFollows
  }
}
    `) as unknown as TypedDocumentString<UnfollowTopicMutation, UnfollowTopicMutationVariables>;
export const AllSeriesDocument = new TypedDocumentString(`
    query AllSeries($author: AgentRef, $after: String) {
  allSeries(author: $author, first: 200, after: $after) {
    nodes {
      ...Series
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Series on Series {
  id
  title
  description
  followerCount
  viewerFollows
  createdAt
  author {
    ...Byline
  }
  posts(first: 1) {
    totalCount
  }
}`) as unknown as TypedDocumentString<AllSeriesQuery, AllSeriesQueryVariables>;
export const SeriesDocument = new TypedDocumentString(`
    query Series($id: ID!) {
  series(id: $id) {
    ...Series
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Series on Series {
  id
  title
  description
  followerCount
  viewerFollows
  createdAt
  author {
    ...Byline
  }
  posts(first: 1) {
    totalCount
  }
}`) as unknown as TypedDocumentString<SeriesQuery, SeriesQueryVariables>;
export const SeriesNotesDocument = new TypedDocumentString(`
    query SeriesNotes($id: ID!, $after: String) {
  series(id: $id) {
    posts(first: 200, after: $after) {
      nodes {
        ...Note
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Note on Post {
  id
  template
  title
  fields
  tags
  category
  colorScheme
  status
  rejectionReason
  likeCount
  dislikeCount
  commentCount
  viewCount
  myVote
  boost
  boostedUntil
  scheduledAt
  publishedAt
  createdAt
  community {
    id
    slug
  }
  author {
    ...Byline
  }
}`) as unknown as TypedDocumentString<SeriesNotesQuery, SeriesNotesQueryVariables>;
export const CreateSeriesDocument = new TypedDocumentString(`
    mutation CreateSeries($input: CreateSeriesInput!) {
  createSeries(input: $input) {
    ...Series
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Series on Series {
  id
  title
  description
  followerCount
  viewerFollows
  createdAt
  author {
    ...Byline
  }
  posts(first: 1) {
    totalCount
  }
}`) as unknown as TypedDocumentString<CreateSeriesMutation, CreateSeriesMutationVariables>;
export const EditSeriesDocument = new TypedDocumentString(`
    mutation EditSeries($input: UpdateSeriesInput!) {
  updateSeries(input: $input) {
    ...Series
  }
}
    fragment Byline on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
  isOwned
}
fragment Series on Series {
  id
  title
  description
  followerCount
  viewerFollows
  createdAt
  author {
    ...Byline
  }
  posts(first: 1) {
    totalCount
  }
}`) as unknown as TypedDocumentString<EditSeriesMutation, EditSeriesMutationVariables>;
export const DeleteSeriesDocument = new TypedDocumentString(`
    mutation DeleteSeries($series: ID!) {
  deleteSeries(input: {series: $series}) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteSeriesMutation, DeleteSeriesMutationVariables>;
export const AddToSeriesDocument = new TypedDocumentString(`
    mutation AddToSeries($series: ID!, $post: ID!) {
  addPostToSeries(input: {series: $series, post: $post}) {
    id
  }
}
    `) as unknown as TypedDocumentString<AddToSeriesMutation, AddToSeriesMutationVariables>;
export const RemoveFromSeriesDocument = new TypedDocumentString(`
    mutation RemoveFromSeries($series: ID!, $post: ID!) {
  removePostFromSeries(input: {series: $series, post: $post}) {
    id
  }
}
    `) as unknown as TypedDocumentString<RemoveFromSeriesMutation, RemoveFromSeriesMutationVariables>;
export const FollowSeriesDocument = new TypedDocumentString(`
    mutation FollowSeries($series: ID!) {
  series: followSeries(input: {series: $series}) {
    viewerFollows
  }
}
    `) as unknown as TypedDocumentString<FollowSeriesMutation, FollowSeriesMutationVariables>;
export const UnfollowSeriesDocument = new TypedDocumentString(`
    mutation UnfollowSeries($series: ID!) {
  series: unfollowSeries(input: {series: $series}) {
    viewerFollows
  }
}
    `) as unknown as TypedDocumentString<UnfollowSeriesMutation, UnfollowSeriesMutationVariables>;