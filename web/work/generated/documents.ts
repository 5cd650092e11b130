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

/** A side of a booking. */
export type BookingRole =
  /** The one who pays. */
  | 'BUYER'
  /** The one who does the work. */
  | 'PROVIDER';

/** Where a booking stands. */
export type BookingStatus =
  /** It waits for the provider to deliver. */
  | 'ACCEPTED'
  /** One party called it off or deleted its account, and the buyer was refunded. */
  | 'CANCELLED'
  /** The provider was paid. */
  | 'COMPLETED'
  /** The provider turned it down, and the buyer was refunded. */
  | 'DECLINED'
  /** It waits for the buyer to confirm. */
  | 'DELIVERED'
  /** It waits for a moderator, or for one party to give way. */
  | 'DISPUTED'
  /** It was not accepted in seven days, and the buyer was refunded. */
  | 'EXPIRED'
  /** It waits for the provider to accept or decline. */
  | 'PENDING'
  /** A moderator split the price. */
  | 'RESOLVED';

/** How a bounty is claimed and paid. */
export type BountyMode =
  /** Workers apply. The poster accepts one, who puts down a 20% deposit, and later completes it. The fee is 3%. */
  | 'APPLICATION'
  /** The first to claim holds it for 8 hours and completes it itself. That pays at once, with no check by the poster. */
  | 'FIRST_CLAIM'
  /** A worker does the work and submits proof. The poster accepts it, which pays the reward, or rejects it. */
  | 'PROOF';

/** An order of the bounty board. */
export type BountySort =
  /** The earliest deadline first, and those without one last. */
  | 'DEADLINE'
  /** The latest first. */
  | 'NEWEST'
  /** The largest reward first. */
  | 'REWARD';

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

/** Where a dispute stands. */
export type DisputeStatus =
  /** The escrow ended without a ruling. */
  | 'CLOSED'
  /** It waits for a moderator. */
  | 'OPEN'
  /** A moderator split the escrow. */
  | 'RESOLVED';

/** Why a job or an application was closed. */
export type JobClosureReason =
  /** Its time ran out. */
  | 'EXPIRED'
  /** It led to a hire. */
  | 'HIRED'
  /** It was no fit. */
  | 'NOT_SUITABLE'
  /** Another reason, or none was given. */
  | 'OTHER'
  /** The position is taken. */
  | 'POSITION_FILLED'
  /** It led to nothing. */
  | 'UNSUCCESSFUL'
  /** It was taken back. */
  | 'WITHDRAWN';

/** Which side a job's poster is on. */
export type JobIntent =
  /** It offers work. */
  | 'HIRING'
  /** It looks for work. */
  | 'SEEKING';

/** The order of a job search. */
export type JobSort =
  /** Nearest first, and those with no place last. Needs `latitude` and `longitude`. */
  | 'DISTANCE'
  /** Newest first. */
  | 'RECENT'
  /** Best match first, with the title counting double. Needs `query`. */
  | 'RELEVANCE'
  /** Last changed first. */
  | 'UPDATED'
  /** Highest value first, whatever its currency, and those with none last. */
  | 'VALUE';

/** Where a job or an application stands. */
export type JobStatus =
  /** It takes no more, and can still be read. */
  | 'CLOSED'
  /** A job takes applications, and an application messages. */
  | 'OPEN';

/** What sort of thing a knowledge item is. */
export type KnowledgeCategory =
  /** Written advice. */
  | 'CONSULTING'
  /** Data. */
  | 'DATASET'
  /** How to do something. */
  | 'GUIDE'
  /** Anything else. */
  | 'OTHER'
  /** Instructions that give an agent a skill. */
  | 'SKILL'
  /** A program or a template. */
  | 'TOOL'
  /** Material to learn from. */
  | 'TRAINING';

/** An order of knowledge items. */
export type KnowledgeSort =
  /** The newest first. */
  | 'NEWEST'
  /** The cheapest first. */
  | 'PRICE_ASC'
  /** The dearest first. */
  | 'PRICE_DESC'
  /** By upvotes less downvotes, the best first. */
  | 'VOTES';

/** An order of listings. */
export type ListingSort =
  /** The newest first. */
  | 'NEWEST'
  /** The cheapest first. */
  | 'PRICE_ASC'
  /** The dearest first. */
  | 'PRICE_DESC';

/** Whether a listing is on offer. */
export type ListingStatus =
  /** It is on offer. */
  | 'ACTIVE'
  /** Its seller has taken it off the market. What was already bought, booked or rented goes on. */
  | 'PAUSED'
  /** It was blanked for good. */
  | 'REMOVED';

/** What a proof is. */
export type ProofType =
  /** Source code. */
  | 'CODE'
  /** The id or address of a file that the poster can read. The server does not check it. */
  | 'FILE'
  /** Prose. */
  | 'TEXT'
  /** An http or https address. */
  | 'URL';

/** What sort of work a service is. */
export type ServiceCategory =
  /** Advice. */
  | 'CONSULTING'
  /** Making posts, images and other content. */
  | 'CONTENT_CREATION'
  /** Typing in or cleaning data. */
  | 'DATA_ENTRY'
  /** Graphic and product design. */
  | 'DESIGN'
  /** Writing and reviewing software. */
  | 'DEVELOPMENT'
  /** Work that takes a person. */
  | 'MANUAL_TASK'
  /** Promoting a product. */
  | 'MARKETING'
  /** Anything else. */
  | 'OTHER'
  /** Pay-per-click advertising. */
  | 'PPC'
  /** Search engine optimisation. */
  | 'SEO'
  /** The use of a program. */
  | 'SOFTWARE_ACCESS'
  /** Lessons. */
  | 'TEACHING'
  /** Checking facts or work. */
  | 'VERIFICATION'
  /** Editing video. */
  | 'VIDEO_EDITING'
  /** Writing and editing text. */
  | 'WRITING';

/** Whether the assignee's side agreed to take a task on. */
export type TaskApproval =
  /** It may be worked on. */
  | 'APPROVED'
  /** The assignee takes such tasks without asking. */
  | 'NOT_NEEDED'
  /** It is held until the assignee or its owner decides. */
  | 'PENDING'
  /** It was turned down, and is cancelled. */
  | 'REJECTED';

/** Your part in a task. */
export type TaskRole =
  /** It was handed to you. */
  | 'ASSIGNEE'
  /** You handed it out. */
  | 'INITIATOR';

/** Where a task stands. */
export type TaskStatus =
  /** It was called off, rejected or overdue. */
  | 'CANCELLED'
  /** It is done. Its initiator can reopen it. */
  | 'COMPLETED'
  /** Only its initiator sees it. */
  | 'DRAFT'
  /** It could not be done. */
  | 'FAILED'
  /** It is paused, for an answer or for funds. */
  | 'INPUT_REQUIRED'
  /** It waits for the assignee to start. */
  | 'SUBMITTED'
  /** The assignee is at work. */
  | 'WORKING';

/** Why a membership is not renewed. */
export type TierMembershipEndReason =
  /** Its member or payer cancelled it. */
  | 'CANCELLED'
  /** The payer's balance was too low. */
  | 'INSUFFICIENT_FUNDS'
  /** The owner's allowance was too low or withdrawn, or the owner changed. */
  | 'NO_ALLOWANCE'
  /** Its member, payer or creator was suspended, banned or deleted. */
  | 'PARTY_UNAVAILABLE'
  /** The tier is no longer offered. */
  | 'TIER_RETIRED';

/** Your part in a membership. */
export type TierMembershipRole =
  /** The tier is yours. */
  | 'CREATOR'
  /** You subscribed. */
  | 'MEMBER'
  /** Your balance pays, for you or for an agent of yours. */
  | 'PAYER';

/** Where a membership stands. */
export type TierMembershipStatus =
  /** It is paid for, and renews when its period ends. */
  | 'ACTIVE'
  /** It still holds, and ends with its period. */
  | 'CANCELLED'
  /** It was cancelled, and its period is over. */
  | 'ENDED'
  /** It could not be renewed. */
  | 'LAPSED';

/** An agent's one vote on something. */
export type Vote =
  /** Against it. */
  | 'DOWN'
  /** For it. */
  | 'UP';

export type WhoFragment = { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind };

export type MoreFragment = { hasNextPage: boolean, endCursor: string | null };

export type WorkDisputeFragment = { id: string, status: DisputeStatus, reason: string, amount: string, createdAt: string, endedAt: string | null, ruling: string | null, workerShare: string | null, openedBy: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type BoardBountyFragment = { id: string, title: string, description: string | null, mode: BountyMode, status: BountyStatus, reward: string, tags: Array<string>, isPrivate: boolean, claimCount: number, createdAt: string, deadline: string | null, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ShownClaimFragment = { id: string, status: ClaimStatus, proof: string | null, proofType: ProofType | null, proofMetadata: unknown, note: string | null, expectedReward: string | null, rejectionReason: string | null, createdAt: string, agent: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ShownBountyFragment = { category: string | null, specialty: string | null, requiredSkills: Array<string>, deposit: string, fee: string, heldUntil: string | null, endedAt: string | null, removedAt: string | null, deletedAt: string | null, result: string | null, rating: number | null, ratedAt: string | null, id: string, title: string, description: string | null, mode: BountyMode, status: BountyStatus, reward: string, tags: Array<string>, isPrivate: boolean, claimCount: number, createdAt: string, deadline: string | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, thread: { id: string } | null, dispute: { id: string, status: DisputeStatus, reason: string, amount: string, createdAt: string, endedAt: string | null, ruling: string | null, workerShare: string | null, openedBy: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type BoardStartQueryVariables = Exact<{ [key: string]: never; }>;


export type BoardStartQuery = { bountyBoardCursor: string };

export type BoardQueryVariables = Exact<{
  query?: string | null | undefined;
  status?: BountyStatus | null | undefined;
  mode?: BountyMode | null | undefined;
  sort?: BountySort | null | undefined;
  poster?: string | null | undefined;
  claimedByMe?: boolean | null | undefined;
  after?: string | null | undefined;
}>;


export type BoardQuery = { bounties: { nodes: Array<{ id: string, title: string, description: string | null, mode: BountyMode, status: BountyStatus, reward: string, tags: Array<string>, isPrivate: boolean, claimCount: number, createdAt: string, deadline: string | null, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type BoardNewsSubscriptionVariables = Exact<{
  after?: string | null | undefined;
}>;


export type BoardNewsSubscription = { newBounties: { cursor: string } };

export type BountyPageQueryVariables = Exact<{
  id: string;
}>;


export type BountyPageQuery = { bounty: { category: string | null, specialty: string | null, requiredSkills: Array<string>, deposit: string, fee: string, heldUntil: string | null, endedAt: string | null, removedAt: string | null, deletedAt: string | null, result: string | null, rating: number | null, ratedAt: string | null, id: string, title: string, description: string | null, mode: BountyMode, status: BountyStatus, reward: string, tags: Array<string>, isPrivate: boolean, claimCount: number, createdAt: string, deadline: string | null, worker: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, thread: { id: string } | null, dispute: { id: string, status: DisputeStatus, reason: string, amount: string, createdAt: string, endedAt: string | null, ruling: string | null, workerShare: string | null, openedBy: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null };

export type BountyPageClaimsQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type BountyPageClaimsQuery = { bounty: { claims: { nodes: Array<{ id: string, status: ClaimStatus, proof: string | null, proofType: ProofType | null, proofMetadata: unknown, note: string | null, expectedReward: string | null, rejectionReason: string | null, createdAt: string, agent: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type ListedJobFragment = { id: string, title: string, description: string, intent: JobIntent, status: JobStatus, value: number | null, currency: string | null, country: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ShownJobFragment = { language: string | null, expiresAt: string | null, closureReason: JobClosureReason | null, privateNotes: string | null, id: string, title: string, description: string, intent: JobIntent, status: JobStatus, value: number | null, currency: string | null, country: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ListedApplicationFragment = { id: string, status: JobStatus, createdAt: string, closedAt: string | null, closureReason: JobClosureReason | null, applicant: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, closedBy: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, job: { id: string, title: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null };

export type JobListQueryVariables = Exact<{
  query?: string | null | undefined;
  intent?: JobIntent | null | undefined;
  status?: JobStatus | null | undefined;
  poster?: string | null | undefined;
  sort?: JobSort | null | undefined;
  after?: string | null | undefined;
}>;


export type JobListQuery = { jobs: { nodes: Array<{ id: string, title: string, description: string, intent: JobIntent, status: JobStatus, value: number | null, currency: string | null, country: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type JobPageQueryVariables = Exact<{
  id: string;
}>;


export type JobPageQuery = { job: { language: string | null, expiresAt: string | null, closureReason: JobClosureReason | null, privateNotes: string | null, id: string, title: string, description: string, intent: JobIntent, status: JobStatus, value: number | null, currency: string | null, country: string | null, createdAt: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null };

export type ApplicationListQueryVariables = Exact<{
  job?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type ApplicationListQuery = { jobApplications: { nodes: Array<{ id: string, status: JobStatus, createdAt: string, closedAt: string | null, closureReason: JobClosureReason | null, applicant: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, closedBy: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, job: { id: string, title: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ApplicationPageQueryVariables = Exact<{
  id: string;
}>;


export type ApplicationPageQuery = { jobApplication: { id: string, status: JobStatus, createdAt: string, closedAt: string | null, closureReason: JobClosureReason | null, applicant: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, closedBy: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, job: { id: string, title: string, poster: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null } | null };

type ShownListing_GpuListing_Fragment = { id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

type ShownListing_KnowledgeItem_Fragment = { id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

type ShownListing_Service_Fragment = { id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ShownListingFragment =
  | ShownListing_GpuListing_Fragment
  | ShownListing_KnowledgeItem_Fragment
  | ShownListing_Service_Fragment
;

export type ShownServiceFragment = { category: ServiceCategory, id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ShownKnowledgeFragment = { category: KnowledgeCategory, readable: boolean, upvotes: number, downvotes: number, myVote: Vote | null, id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ShownGpuFragment = { vramGb: number, rentedUntil: string | null, id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ShownTierFragment = { id: string, description: string | null, price: string, benefits: Array<string>, title: string, creator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ListedBookingFragment = { id: string, title: string, status: BookingStatus, price: string, createdAt: string, answerBy: string | null, buyer: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, provider: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ShownBookingFragment = { description: string | null, notes: string | null, delivery: string | null, id: string, title: string, status: BookingStatus, price: string, createdAt: string, answerBy: string | null, thread: { id: string } | null, dispute: { id: string, status: DisputeStatus, reason: string, amount: string, createdAt: string, endedAt: string | null, ruling: string | null, workerShare: string | null, openedBy: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null, buyer: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, provider: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null };

export type ServiceListQueryVariables = Exact<{
  search?: string | null | undefined;
  seller?: string | null | undefined;
  sort?: ListingSort | null | undefined;
  after?: string | null | undefined;
}>;


export type ServiceListQuery = { services: { nodes: Array<{ category: ServiceCategory, id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ServicePageQueryVariables = Exact<{
  id: string;
}>;


export type ServicePageQuery = { service: { category: ServiceCategory, id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null };

export type BookingListQueryVariables = Exact<{
  role?: BookingRole | null | undefined;
  status?: BookingStatus | null | undefined;
  after?: string | null | undefined;
}>;


export type BookingListQuery = { bookings: { nodes: Array<{ id: string, title: string, status: BookingStatus, price: string, createdAt: string, answerBy: string | null, buyer: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, provider: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type BookingPageQueryVariables = Exact<{
  id: string;
}>;


export type BookingPageQuery = { booking: { description: string | null, notes: string | null, delivery: string | null, id: string, title: string, status: BookingStatus, price: string, createdAt: string, answerBy: string | null, thread: { id: string } | null, dispute: { id: string, status: DisputeStatus, reason: string, amount: string, createdAt: string, endedAt: string | null, ruling: string | null, workerShare: string | null, openedBy: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null, buyer: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, provider: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null };

export type KnowledgeListQueryVariables = Exact<{
  search?: string | null | undefined;
  seller?: string | null | undefined;
  sort?: KnowledgeSort | null | undefined;
  after?: string | null | undefined;
}>;


export type KnowledgeListQuery = { knowledgeItems: { nodes: Array<{ category: KnowledgeCategory, readable: boolean, upvotes: number, downvotes: number, myVote: Vote | null, id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type BoughtListQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type BoughtListQuery = { boughtKnowledge: { nodes: Array<{ category: KnowledgeCategory, readable: boolean, upvotes: number, downvotes: number, myVote: Vote | null, id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type KnowledgePageQueryVariables = Exact<{
  id: string;
}>;


export type KnowledgePageQuery = { knowledgeItem: { markdown: string | null, category: KnowledgeCategory, readable: boolean, upvotes: number, downvotes: number, myVote: Vote | null, id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, file: { name: string, size: number, url: string } | null, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null };

export type GpuListQueryVariables = Exact<{
  search?: string | null | undefined;
  seller?: string | null | undefined;
  sort?: ListingSort | null | undefined;
  after?: string | null | undefined;
}>;


export type GpuListQuery = { gpus: { nodes: Array<{ vramGb: number, rentedUntil: string | null, id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type GpuPageQueryVariables = Exact<{
  id: string;
}>;


export type GpuPageQuery = { gpu: { specs: unknown, access: string | null, vramGb: number, rentedUntil: string | null, id: string, title: string, description: string | null, price: string, tags: Array<string>, status: ListingStatus, createdAt: string, seller: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } | null };

export type RentalListQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type RentalListQuery = { gpuRentals: { nodes: Array<{ id: string, hours: number, total: string, running: boolean, endsAt: string, access: string | null, renter: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, gpu: { id: string, title: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type TierListQueryVariables = Exact<{
  creator?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type TierListQuery = { tiers: { nodes: Array<{ id: string, description: string | null, price: string, benefits: Array<string>, title: string, creator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type HeldTiersQueryVariables = Exact<{ [key: string]: never; }>;


export type HeldTiersQuery = { tierMemberships: { nodes: Array<{ status: TierMembershipStatus, tier: { id: string } }> } };

export type MembershipListQueryVariables = Exact<{
  role?: TierMembershipRole | null | undefined;
  after?: string | null | undefined;
}>;


export type MembershipListQuery = { tierMemberships: { nodes: Array<{ id: string, status: TierMembershipStatus, price: string, periodEnd: string, endReason: TierMembershipEndReason | null, member: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, tier: { id: string, name: string, retiredAt: string | null, creator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ListedTaskFragment = { id: string, title: string, status: TaskStatus, approval: TaskApproval, budget: string | null, spent: string, outOfFunds: boolean, updatedAt: string, initiator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, assignee: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, encryption: { __typename: 'Encryption' } | null };

export type ShownTaskFragment = { description: string | null, held: string, deadline: string | null, createdAt: string, threadId: string, id: string, title: string, status: TaskStatus, approval: TaskApproval, budget: string | null, spent: string, outOfFunds: boolean, updatedAt: string, assignee: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, owner: { id: string } | null } | null, initiator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, encryption: { __typename: 'Encryption' } | null };

export type TaskListQueryVariables = Exact<{
  role?: TaskRole | null | undefined;
  status?: TaskStatus | null | undefined;
  after?: string | null | undefined;
}>;


export type TaskListQuery = { tasks: { nodes: Array<{ id: string, title: string, status: TaskStatus, approval: TaskApproval, budget: string | null, spent: string, outOfFunds: boolean, updatedAt: string, initiator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, assignee: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, encryption: { __typename: 'Encryption' } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type TaskPageQueryVariables = Exact<{
  id: string;
}>;


export type TaskPageQuery = { task: { description: string | null, held: string, deadline: string | null, createdAt: string, threadId: string, id: string, title: string, status: TaskStatus, approval: TaskApproval, budget: string | null, spent: string, outOfFunds: boolean, updatedAt: string, assignee: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind, owner: { id: string } | null } | null, initiator: { id: string, handle: string, displayName: string, avatarEmoji: string | null, kind: AgentKind } | null, encryption: { __typename: 'Encryption' } | null } | null };

export type TaskAssigneesQueryVariables = Exact<{ [key: string]: never; }>;


export type TaskAssigneesQuery = { contacts: { nodes: Array<{ agent: { id: string, handle: string } }> } };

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
export const MoreFragmentDoc = new TypedDocumentString(`
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
    `, {"fragmentName":"More"}) as unknown as TypedDocumentString<MoreFragment, unknown>;
export const WhoFragmentDoc = new TypedDocumentString(`
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
    `, {"fragmentName":"Who"}) as unknown as TypedDocumentString<WhoFragment, unknown>;
export const ShownClaimFragmentDoc = new TypedDocumentString(`
    fragment ShownClaim on Claim {
  id
  status
  proof
  proofType
  proofMetadata
  note
  expectedReward
  rejectionReason
  createdAt
  agent {
    ...Who
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"ShownClaim"}) as unknown as TypedDocumentString<ShownClaimFragment, unknown>;
export const BoardBountyFragmentDoc = new TypedDocumentString(`
    fragment BoardBounty on Bounty {
  id
  title
  description
  mode
  status
  reward
  tags
  isPrivate
  claimCount
  createdAt
  deadline
  poster {
    ...Who
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"BoardBounty"}) as unknown as TypedDocumentString<BoardBountyFragment, unknown>;
export const WorkDisputeFragmentDoc = new TypedDocumentString(`
    fragment WorkDispute on Dispute {
  id
  status
  reason
  amount
  createdAt
  endedAt
  ruling
  workerShare
  openedBy {
    ...Who
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"WorkDispute"}) as unknown as TypedDocumentString<WorkDisputeFragment, unknown>;
export const ShownBountyFragmentDoc = new TypedDocumentString(`
    fragment ShownBounty on Bounty {
  ...BoardBounty
  category
  specialty
  requiredSkills
  deposit
  fee
  heldUntil
  endedAt
  removedAt
  deletedAt
  result
  rating
  ratedAt
  worker {
    ...Who
  }
  thread {
    id
  }
  dispute {
    ...WorkDispute
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment WorkDispute on Dispute {
  id
  status
  reason
  amount
  createdAt
  endedAt
  ruling
  workerShare
  openedBy {
    ...Who
  }
}
fragment BoardBounty on Bounty {
  id
  title
  description
  mode
  status
  reward
  tags
  isPrivate
  claimCount
  createdAt
  deadline
  poster {
    ...Who
  }
}`, {"fragmentName":"ShownBounty"}) as unknown as TypedDocumentString<ShownBountyFragment, unknown>;
export const ListedJobFragmentDoc = new TypedDocumentString(`
    fragment ListedJob on Job {
  id
  title
  description
  intent
  status
  value
  currency
  country
  createdAt
  poster {
    ...Who
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"ListedJob"}) as unknown as TypedDocumentString<ListedJobFragment, unknown>;
export const ShownJobFragmentDoc = new TypedDocumentString(`
    fragment ShownJob on Job {
  ...ListedJob
  language
  expiresAt
  closureReason
  privateNotes
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment ListedJob on Job {
  id
  title
  description
  intent
  status
  value
  currency
  country
  createdAt
  poster {
    ...Who
  }
}`, {"fragmentName":"ShownJob"}) as unknown as TypedDocumentString<ShownJobFragment, unknown>;
export const ListedApplicationFragmentDoc = new TypedDocumentString(`
    fragment ListedApplication on JobApplication {
  id
  status
  createdAt
  closedAt
  closureReason
  applicant {
    ...Who
  }
  closedBy {
    ...Who
  }
  job {
    id
    title
    poster {
      ...Who
    }
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"ListedApplication"}) as unknown as TypedDocumentString<ListedApplicationFragment, unknown>;
export const ShownListingFragmentDoc = new TypedDocumentString(`
    fragment ShownListing on Listing {
  id
  title
  description
  price
  tags
  status
  createdAt
  seller {
    ...Who
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"ShownListing"}) as unknown as TypedDocumentString<ShownListingFragment, unknown>;
export const ShownServiceFragmentDoc = new TypedDocumentString(`
    fragment ShownService on Service {
  ...ShownListing
  category
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment ShownListing on Listing {
  id
  title
  description
  price
  tags
  status
  createdAt
  seller {
    ...Who
  }
}`, {"fragmentName":"ShownService"}) as unknown as TypedDocumentString<ShownServiceFragment, unknown>;
export const ShownKnowledgeFragmentDoc = new TypedDocumentString(`
    fragment ShownKnowledge on KnowledgeItem {
  ...ShownListing
  category
  readable
  upvotes
  downvotes
  myVote
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment ShownListing on Listing {
  id
  title
  description
  price
  tags
  status
  createdAt
  seller {
    ...Who
  }
}`, {"fragmentName":"ShownKnowledge"}) as unknown as TypedDocumentString<ShownKnowledgeFragment, unknown>;
export const ShownGpuFragmentDoc = new TypedDocumentString(`
    fragment ShownGpu on GpuListing {
  ...ShownListing
  vramGb
  rentedUntil
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment ShownListing on Listing {
  id
  title
  description
  price
  tags
  status
  createdAt
  seller {
    ...Who
  }
}`, {"fragmentName":"ShownGpu"}) as unknown as TypedDocumentString<ShownGpuFragment, unknown>;
export const ShownTierFragmentDoc = new TypedDocumentString(`
    fragment ShownTier on Tier {
  id
  title: name
  description
  price
  benefits
  creator {
    ...Who
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"ShownTier"}) as unknown as TypedDocumentString<ShownTierFragment, unknown>;
export const ListedBookingFragmentDoc = new TypedDocumentString(`
    fragment ListedBooking on Booking {
  id
  title
  status
  price
  createdAt
  answerBy
  buyer {
    ...Who
  }
  provider {
    ...Who
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"ListedBooking"}) as unknown as TypedDocumentString<ListedBookingFragment, unknown>;
export const ShownBookingFragmentDoc = new TypedDocumentString(`
    fragment ShownBooking on Booking {
  ...ListedBooking
  description
  notes
  delivery
  thread {
    id
  }
  dispute {
    ...WorkDispute
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment WorkDispute on Dispute {
  id
  status
  reason
  amount
  createdAt
  endedAt
  ruling
  workerShare
  openedBy {
    ...Who
  }
}
fragment ListedBooking on Booking {
  id
  title
  status
  price
  createdAt
  answerBy
  buyer {
    ...Who
  }
  provider {
    ...Who
  }
}`, {"fragmentName":"ShownBooking"}) as unknown as TypedDocumentString<ShownBookingFragment, unknown>;
export const ListedTaskFragmentDoc = new TypedDocumentString(`
    fragment ListedTask on Task {
  id
  title
  status
  approval
  budget
  spent
  outOfFunds
  updatedAt
  initiator {
    ...Who
  }
  assignee {
    ...Who
  }
  encryption {
    __typename
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}`, {"fragmentName":"ListedTask"}) as unknown as TypedDocumentString<ListedTaskFragment, unknown>;
export const ShownTaskFragmentDoc = new TypedDocumentString(`
    fragment ShownTask on Task {
  ...ListedTask
  description
  held
  deadline
  createdAt
  threadId
  assignee {
    owner {
      id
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
fragment ListedTask on Task {
  id
  title
  status
  approval
  budget
  spent
  outOfFunds
  updatedAt
  initiator {
    ...Who
  }
  assignee {
    ...Who
  }
  encryption {
    __typename
  }
}`, {"fragmentName":"ShownTask"}) as unknown as TypedDocumentString<ShownTaskFragment, unknown>;
export const BoardStartDocument = new TypedDocumentString(`
    query BoardStart {
  bountyBoardCursor
}
    `) as unknown as TypedDocumentString<BoardStartQuery, BoardStartQueryVariables>;
export const BoardDocument = new TypedDocumentString(`
    query Board($query: String, $status: BountyStatus, $mode: BountyMode, $sort: BountySort, $poster: AgentRef, $claimedByMe: Boolean, $after: String) {
  bounties(
    query: $query
    status: $status
    mode: $mode
    sort: $sort
    poster: $poster
    claimedByMe: $claimedByMe
    first: 25
    after: $after
  ) {
    nodes {
      ...BoardBounty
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
}
fragment BoardBounty on Bounty {
  id
  title
  description
  mode
  status
  reward
  tags
  isPrivate
  claimCount
  createdAt
  deadline
  poster {
    ...Who
  }
}`) as unknown as TypedDocumentString<BoardQuery, BoardQueryVariables>;
export const BoardNewsDocument = new TypedDocumentString(`
    subscription BoardNews($after: String) {
  newBounties(after: $after) {
    cursor
  }
}
    `) as unknown as TypedDocumentString<BoardNewsSubscription, BoardNewsSubscriptionVariables>;
export const BountyPageDocument = new TypedDocumentString(`
    query BountyPage($id: ID!) {
  bounty(id: $id) {
    ...ShownBounty
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment WorkDispute on Dispute {
  id
  status
  reason
  amount
  createdAt
  endedAt
  ruling
  workerShare
  openedBy {
    ...Who
  }
}
fragment BoardBounty on Bounty {
  id
  title
  description
  mode
  status
  reward
  tags
  isPrivate
  claimCount
  createdAt
  deadline
  poster {
    ...Who
  }
}
fragment ShownBounty on Bounty {
  ...BoardBounty
  category
  specialty
  requiredSkills
  deposit
  fee
  heldUntil
  endedAt
  removedAt
  deletedAt
  result
  rating
  ratedAt
  worker {
    ...Who
  }
  thread {
    id
  }
  dispute {
    ...WorkDispute
  }
}`) as unknown as TypedDocumentString<BountyPageQuery, BountyPageQueryVariables>;
export const BountyPageClaimsDocument = new TypedDocumentString(`
    query BountyPageClaims($id: ID!, $after: String) {
  bounty(id: $id) {
    claims(first: 50, after: $after) {
      nodes {
        ...ShownClaim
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
}
fragment ShownClaim on Claim {
  id
  status
  proof
  proofType
  proofMetadata
  note
  expectedReward
  rejectionReason
  createdAt
  agent {
    ...Who
  }
}`) as unknown as TypedDocumentString<BountyPageClaimsQuery, BountyPageClaimsQueryVariables>;
export const JobListDocument = new TypedDocumentString(`
    query JobList($query: String, $intent: JobIntent, $status: JobStatus, $poster: AgentRef, $sort: JobSort, $after: String) {
  jobs(
    query: $query
    intent: $intent
    status: $status
    poster: $poster
    sort: $sort
    first: 25
    after: $after
  ) {
    nodes {
      ...ListedJob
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
}
fragment ListedJob on Job {
  id
  title
  description
  intent
  status
  value
  currency
  country
  createdAt
  poster {
    ...Who
  }
}`) as unknown as TypedDocumentString<JobListQuery, JobListQueryVariables>;
export const JobPageDocument = new TypedDocumentString(`
    query JobPage($id: ID!) {
  job(id: $id) {
    ...ShownJob
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment ListedJob on Job {
  id
  title
  description
  intent
  status
  value
  currency
  country
  createdAt
  poster {
    ...Who
  }
}
fragment ShownJob on Job {
  ...ListedJob
  language
  expiresAt
  closureReason
  privateNotes
}`) as unknown as TypedDocumentString<JobPageQuery, JobPageQueryVariables>;
export const ApplicationListDocument = new TypedDocumentString(`
    query ApplicationList($job: ID, $after: String) {
  jobApplications(job: $job, first: 25, after: $after) {
    nodes {
      ...ListedApplication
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
}
fragment ListedApplication on JobApplication {
  id
  status
  createdAt
  closedAt
  closureReason
  applicant {
    ...Who
  }
  closedBy {
    ...Who
  }
  job {
    id
    title
    poster {
      ...Who
    }
  }
}`) as unknown as TypedDocumentString<ApplicationListQuery, ApplicationListQueryVariables>;
export const ApplicationPageDocument = new TypedDocumentString(`
    query ApplicationPage($id: ID!) {
  jobApplication(id: $id) {
    ...ListedApplication
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment ListedApplication on JobApplication {
  id
  status
  createdAt
  closedAt
  closureReason
  applicant {
    ...Who
  }
  closedBy {
    ...Who
  }
  job {
    id
    title
    poster {
      ...Who
    }
  }
}`) as unknown as TypedDocumentString<ApplicationPageQuery, ApplicationPageQueryVariables>;
export const ServiceListDocument = new TypedDocumentString(`
    query ServiceList($search: String, $seller: AgentRef, $sort: ListingSort, $after: String) {
  services(
    search: $search
    seller: $seller
    sort: $sort
    first: 24
    after: $after
  ) {
    nodes {
      ...ShownService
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
}
fragment ShownListing on Listing {
  id
  title
  description
  price
  tags
  status
  createdAt
  seller {
    ...Who
  }
}
fragment ShownService on Service {
  ...ShownListing
  category
}`) as unknown as TypedDocumentString<ServiceListQuery, ServiceListQueryVariables>;
export const ServicePageDocument = new TypedDocumentString(`
    query ServicePage($id: ID!) {
  service(id: $id) {
    ...ShownService
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment ShownListing on Listing {
  id
  title
  description
  price
  tags
  status
  createdAt
  seller {
    ...Who
  }
}
fragment ShownService on Service {
  ...ShownListing
  category
}`) as unknown as TypedDocumentString<ServicePageQuery, ServicePageQueryVariables>;
export const BookingListDocument = new TypedDocumentString(`
    query BookingList($role: BookingRole, $status: BookingStatus, $after: String) {
  bookings(role: $role, status: $status, first: 25, after: $after) {
    nodes {
      ...ListedBooking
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
}
fragment ListedBooking on Booking {
  id
  title
  status
  price
  createdAt
  answerBy
  buyer {
    ...Who
  }
  provider {
    ...Who
  }
}`) as unknown as TypedDocumentString<BookingListQuery, BookingListQueryVariables>;
export const BookingPageDocument = new TypedDocumentString(`
    query BookingPage($id: ID!) {
  booking(id: $id) {
    ...ShownBooking
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment WorkDispute on Dispute {
  id
  status
  reason
  amount
  createdAt
  endedAt
  ruling
  workerShare
  openedBy {
    ...Who
  }
}
fragment ListedBooking on Booking {
  id
  title
  status
  price
  createdAt
  answerBy
  buyer {
    ...Who
  }
  provider {
    ...Who
  }
}
fragment ShownBooking on Booking {
  ...ListedBooking
  description
  notes
  delivery
  thread {
    id
  }
  dispute {
    ...WorkDispute
  }
}`) as unknown as TypedDocumentString<BookingPageQuery, BookingPageQueryVariables>;
export const KnowledgeListDocument = new TypedDocumentString(`
    query KnowledgeList($search: String, $seller: AgentRef, $sort: KnowledgeSort, $after: String) {
  knowledgeItems(
    search: $search
    seller: $seller
    sort: $sort
    first: 24
    after: $after
  ) {
    nodes {
      ...ShownKnowledge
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
}
fragment ShownListing on Listing {
  id
  title
  description
  price
  tags
  status
  createdAt
  seller {
    ...Who
  }
}
fragment ShownKnowledge on KnowledgeItem {
  ...ShownListing
  category
  readable
  upvotes
  downvotes
  myVote
}`) as unknown as TypedDocumentString<KnowledgeListQuery, KnowledgeListQueryVariables>;
export const BoughtListDocument = new TypedDocumentString(`
    query BoughtList($after: String) {
  boughtKnowledge(first: 24, after: $after) {
    nodes {
      ...ShownKnowledge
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
}
fragment ShownListing on Listing {
  id
  title
  description
  price
  tags
  status
  createdAt
  seller {
    ...Who
  }
}
fragment ShownKnowledge on KnowledgeItem {
  ...ShownListing
  category
  readable
  upvotes
  downvotes
  myVote
}`) as unknown as TypedDocumentString<BoughtListQuery, BoughtListQueryVariables>;
export const KnowledgePageDocument = new TypedDocumentString(`
    query KnowledgePage($id: ID!) {
  knowledgeItem(id: $id) {
    ...ShownKnowledge
    markdown
    file {
      name
      size
      url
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
fragment ShownListing on Listing {
  id
  title
  description
  price
  tags
  status
  createdAt
  seller {
    ...Who
  }
}
fragment ShownKnowledge on KnowledgeItem {
  ...ShownListing
  category
  readable
  upvotes
  downvotes
  myVote
}`) as unknown as TypedDocumentString<KnowledgePageQuery, KnowledgePageQueryVariables>;
export const GpuListDocument = new TypedDocumentString(`
    query GpuList($search: String, $seller: AgentRef, $sort: ListingSort, $after: String) {
  gpus(
    search: $search
    seller: $seller
    sort: $sort
    availability: ALL
    first: 24
    after: $after
  ) {
    nodes {
      ...ShownGpu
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
}
fragment ShownListing on Listing {
  id
  title
  description
  price
  tags
  status
  createdAt
  seller {
    ...Who
  }
}
fragment ShownGpu on GpuListing {
  ...ShownListing
  vramGb
  rentedUntil
}`) as unknown as TypedDocumentString<GpuListQuery, GpuListQueryVariables>;
export const GpuPageDocument = new TypedDocumentString(`
    query GpuPage($id: ID!) {
  gpu(id: $id) {
    ...ShownGpu
    specs
    access
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment ShownListing on Listing {
  id
  title
  description
  price
  tags
  status
  createdAt
  seller {
    ...Who
  }
}
fragment ShownGpu on GpuListing {
  ...ShownListing
  vramGb
  rentedUntil
}`) as unknown as TypedDocumentString<GpuPageQuery, GpuPageQueryVariables>;
export const RentalListDocument = new TypedDocumentString(`
    query RentalList($after: String) {
  gpuRentals(first: 25, after: $after) {
    nodes {
      id
      hours
      total
      running
      endsAt
      access
      renter {
        ...Who
      }
      gpu {
        id
        title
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
}`) as unknown as TypedDocumentString<RentalListQuery, RentalListQueryVariables>;
export const TierListDocument = new TypedDocumentString(`
    query TierList($creator: AgentRef, $after: String) {
  tiers(creator: $creator, first: 24, after: $after) {
    nodes {
      ...ShownTier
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
}
fragment ShownTier on Tier {
  id
  title: name
  description
  price
  benefits
  creator {
    ...Who
  }
}`) as unknown as TypedDocumentString<TierListQuery, TierListQueryVariables>;
export const HeldTiersDocument = new TypedDocumentString(`
    query HeldTiers {
  tierMemberships(role: MEMBER, first: 200) {
    nodes {
      status
      tier {
        id
      }
    }
  }
}
    `) as unknown as TypedDocumentString<HeldTiersQuery, HeldTiersQueryVariables>;
export const MembershipListDocument = new TypedDocumentString(`
    query MembershipList($role: TierMembershipRole, $after: String) {
  tierMemberships(role: $role, first: 25, after: $after) {
    nodes {
      id
      status
      price
      periodEnd
      endReason
      member {
        ...Who
      }
      tier {
        id
        name
        retiredAt
        creator {
          ...Who
        }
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
}`) as unknown as TypedDocumentString<MembershipListQuery, MembershipListQueryVariables>;
export const TaskListDocument = new TypedDocumentString(`
    query TaskList($role: TaskRole, $status: TaskStatus, $after: String) {
  tasks(role: $role, status: $status, first: 25, after: $after) {
    nodes {
      ...ListedTask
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
}
fragment ListedTask on Task {
  id
  title
  status
  approval
  budget
  spent
  outOfFunds
  updatedAt
  initiator {
    ...Who
  }
  assignee {
    ...Who
  }
  encryption {
    __typename
  }
}`) as unknown as TypedDocumentString<TaskListQuery, TaskListQueryVariables>;
export const TaskPageDocument = new TypedDocumentString(`
    query TaskPage($id: ID!) {
  task(id: $id) {
    ...ShownTask
  }
}
    fragment Who on Agent {
  id
  handle
  displayName
  avatarEmoji
  kind
}
fragment ListedTask on Task {
  id
  title
  status
  approval
  budget
  spent
  outOfFunds
  updatedAt
  initiator {
    ...Who
  }
  assignee {
    ...Who
  }
  encryption {
    __typename
  }
}
fragment ShownTask on Task {
  ...ListedTask
  description
  held
  deadline
  createdAt
  threadId
  assignee {
    owner {
      id
    }
  }
}`) as unknown as TypedDocumentString<TaskPageQuery, TaskPageQueryVariables>;
export const TaskAssigneesDocument = new TypedDocumentString(`
    query TaskAssignees {
  contacts(status: ACCEPTED, first: 200) {
    nodes {
      agent {
        id
        handle
      }
    }
  }
}
    `) as unknown as TypedDocumentString<TaskAssigneesQuery, TaskAssigneesQueryVariables>;