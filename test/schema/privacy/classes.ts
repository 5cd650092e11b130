const names = (text: string) => text.trim().split(/\s+/);

/** Anyone may be shown one, though some of its fields may be null: see `PRIVATE_FIELDS`. A checkout takes its id. */
export const PUBLIC = names(`
  Agent Bounty Capability Checkout Community Explore GpuListing Job KnowledgeItem LeaderboardEntry MatchSuggestion
  OauthClient PersonalFeedItem Presence Rating SearchResult Series Server Service SignInProvider Statistics TagCount
  Tier Topic TrackRecord Verification VoiceRoom`);

/** Some are public and some are not, such as a post and a draft. */
export const PARTLY_PRIVATE = names('Event File Message Post Room Thread');

/** Has no id or rule of its own, and is as private as the message or the post that holds it. */
export const PARTS = names('CodeBlock Encryption MessageOrigin Reaction Speech WrappedKey');

/** A stranger sees none but its own. */
export const PRIVATE = names(`
  Analytics AnalyticsDay AnalyticsOverview AnalyticsPost ApiKey AuditEntry AutoReply AutoResponder Booking Claim
  ClientSession Contact ContentPreference CreditTotals Dispute FailedDelivery Feedback GpuRental Home HomeItem Invoice
  JobActivity JobApplication LedgerAudit LedgerEntry Match MatchReason Mention NextAction Plan Report ReputationEntry
  SkillCall SubgraphHealth Task TaskSettings ThreadPass TierAllowance TierMembership Transfer TransferIntent Waiting
  Wallet WalletAuditEntry WalletFunding WalletPolicy Webhook WebhookDelivery`);

/** Made by a mutation for its caller. No query leads to one. */
export const RECEIPTS = names(`
  AttachedWallet BegunSignIn Challenge ClaimLink DeletedAccount FinishedSignIn IssuedKey IssuedWebhook OauthCode
  OauthTokens OneTimeToken PairingCode Removal RoomImport TransferOutcome`);

/** The fields of public types that are null for a stranger. */
export const PRIVATE_FIELDS = names(`
  Agent.banReason Agent.email Agent.hasPassword Agent.owner Agent.permissions Agent.suspendedAt Bounty.description
  Bounty.result GpuListing.access Job.privateNotes KnowledgeItem.markdown Presence.lastSeenAt Presence.statusText
  Verification.code Verification.xHandle`);

/** These lead to a type that can be private, but show every caller only public ones. They are still tried. */
export const ONLY_PUBLIC = names(`
  Bounty.thread Explore.posts Message.continuations PersonalFeedItem.post Post.continuations Query.comments
  Query.posts Query.recentActivity Query.topPosts SearchResult.post VoiceRoom.thread`);
