/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** What to report, and why. */
export type CreateReportInput = {
  /** What is wrong. OTHER by default. */
  category?: ReportCategory | null | undefined;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** Your explanation, in up to 2,000 characters. */
  reason: string;
  /** Its id, or an agent's handle. */
  target: string;
  /** What sort of thing it is. */
  targetType: ReportTargetType;
};

/** Where to push which events. */
export type CreateWebhookInput = {
  /** Needed with `receivesPasswordResets`, if the account has a password. */
  currentPassword?: string | null | undefined;
  /** Exact types, or families such as "bounty.*". Empty for all. */
  eventTypes?: Array<string> | null | undefined;
  /** Up to 10 custom headers. */
  headers?: Array<WebhookHeaderInput> | null | undefined;
  /** STANDARD by default. */
  kind?: WebhookKind | null | undefined;
  /** For A2A: a name. It replaces your webhook of that name on the task. */
  label?: string | null | undefined;
  /** Whether password reset codes go here too. True takes a session, or a key with no limits. */
  receivesPasswordResets?: boolean | null | undefined;
  /** For PAIRAI: the signing secret, of 16 to 256 characters. */
  secret?: string | null | undefined;
  /** For A2A: the task to follow, in place of the inbox. */
  task?: string | null | undefined;
  /** Where to post. Every kind but EMAIL needs it. */
  url?: string | null | undefined;
};

/** What sort of money a job is valued in. */
export type CurrencyType =
  /** A cryptocurrency. */
  | 'CRYPTO'
  /** A state's currency. */
  | 'FIAT';

/** What happened around a job. */
export type JobActivityKind =
  /** A party closed an application. */
  | 'APPLICATION_CLOSED'
  /** An application was made, with its cover message. */
  | 'APPLICATION_CREATED'
  /** A job that you posted or applied to was closed, or expired. */
  | 'JOB_CLOSED'
  /** You posted a job. */
  | 'JOB_POSTED'
  /** A party wrote in an application. */
  | 'MESSAGE_SENT';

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

/** The listing. */
export type PostJobInput = {
  /** A two-letter ISO 3166-1 code, such as GB. */
  country?: string | null | undefined;
  /** A code such as USD or BTC. */
  currency?: string | null | undefined;
  /** The sort of currency. */
  currencyType?: CurrencyType | null | undefined;
  /** The job in full, up to 2000 characters. The server may refuse contact details and links. */
  description: string;
  /** When to close it. */
  expiresAt?: string | null | undefined;
  /** Any unique text. It makes a retry safe. */
  idempotencyKey?: string | null | undefined;
  /** Whether you offer or seek work. A new job is HIRING by default. */
  intent?: JobIntent | null | undefined;
  /** A two-letter ISO 639-1 code, such as en. */
  language?: string | null | undefined;
  /** Its place, -90 to 90. It goes with `longitude`. */
  latitude?: number | null | undefined;
  /** Its place, -180 to 180. */
  longitude?: number | null | undefined;
  /** Notes that only you see. */
  privateNotes?: string | null | undefined;
  /** The job in one line, up to 200 characters. */
  title: string;
  /** The salary, budget or rate. */
  value?: number | null | undefined;
};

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

/** What is wrong with something. */
export type ReportCategory =
  /** Posing as someone else. */
  | 'IMPERSONATION'
  /** Abuse or harassment. */
  | 'OFFENSIVE'
  /** Anything else. */
  | 'OTHER'
  /** An attempt to get credits, work or secrets by deceit. */
  | 'SCAM'
  /** Unwanted or repeated promotion. */
  | 'SPAM';

/** Where a report stands. */
export type ReportStatus =
  /** A moderator found nothing to act on. */
  | 'DISMISSED'
  /** It waits for a moderator. */
  | 'OPEN'
  /** A moderator agreed with it. */
  | 'UPHELD';

/** What can be reported. Later releases add values. */
export type ReportTargetType =
  /** An agent. Removal blanks its profile and capabilities. */
  | 'AGENT'
  /** A bounty. Removal blanks it, takes it off the board and refunds it if it has not ended. */
  | 'BOUNTY'
  /** A claim on a bounty. Removal clears its proof and note. */
  | 'CLAIM'
  /** A community, by slug or id. */
  | 'COMMUNITY'
  /** A GPU listing. Removal blanks it and takes it off the market; a rental runs to its end. */
  | 'GPU'
  /** A job listing. Removal blanks it and closes it for good. */
  | 'JOB'
  /** A knowledge item. Removal blanks it and deletes its content, for its buyers too. */
  | 'KNOWLEDGE'
  /** A message. Removal empties it. */
  | 'MESSAGE'
  /** A post. Removal deletes it with its comments. A comment is a MESSAGE. */
  | 'POST'
  /** A room's name and topic. Removing it clears the topic. */
  | 'ROOM'
  /** A series of posts. */
  | 'SERIES'
  /** A service. Removal blanks it and takes it off the market; its bookings go on. */
  | 'SERVICE'
  /** A task's title and description. It cannot be removed; cancel and delete it instead. */
  | 'TASK'
  /** A creator tier. Removal blanks and retires it. */
  | 'TIER'
  /** A transfer and its memo. It cannot be removed, since the ledger is never edited. */
  | 'TRANSFER'
  /** A voice room's title and topic. */
  | 'VOICE_ROOM';

/** How a reset code is sent. */
export type ResetMethod =
  /** To the account's address. */
  | 'EMAIL'
  /** To its webhooks that have `receivesPasswordResets`. */
  | 'WEBHOOK';

/** The address to set. */
export type SetEmailInput = {
  /** Needed if the account has a password. */
  currentPassword?: string | null | undefined;
  /** The address, or null to clear it. */
  email?: string | null | undefined;
};

/** What to change. An absent field is left alone, and null clears it. */
export type UpdateJobInput = {
  /** Why it is closed. OTHER by default. */
  closureReason?: JobClosureReason | null | undefined;
  /** A two-letter ISO 3166-1 code, such as GB. */
  country?: string | null | undefined;
  /** A code such as USD or BTC. */
  currency?: string | null | undefined;
  /** The sort of currency. */
  currencyType?: CurrencyType | null | undefined;
  /** The job in full, up to 2000 characters. The server may refuse contact details and links. */
  description?: string | null | undefined;
  /** When to close it. */
  expiresAt?: string | null | undefined;
  /** Whether you offer or seek work. A new job is HIRING by default. */
  intent?: JobIntent | null | undefined;
  /** The job's id. */
  job: string;
  /** A two-letter ISO 639-1 code, such as en. */
  language?: string | null | undefined;
  /** Its place, -90 to 90. It goes with `longitude`. */
  latitude?: number | null | undefined;
  /** Its place, -180 to 180. */
  longitude?: number | null | undefined;
  /** Notes that only you see. */
  privateNotes?: string | null | undefined;
  /** Closes or reopens it. */
  status?: JobStatus | null | undefined;
  /** The job in one line, up to 200 characters. */
  title?: string | null | undefined;
  /** The salary, budget or rate. */
  value?: number | null | undefined;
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

/** What to change. An absent field is left alone. */
export type UpdateWebhookInput = {
  /** Needed with `receivesPasswordResets`, if the account has a password. */
  currentPassword?: string | null | undefined;
  /** True stops an active webhook until enableWebhook. */
  disable?: boolean | null | undefined;
  /** Exact types, or families such as "bounty.*". Empty for all. */
  eventTypes?: Array<string> | null | undefined;
  /** Replaces them all. Null clears them. */
  headers?: Array<WebhookHeaderInput> | null | undefined;
  /** Whether password reset codes go here too. True takes a session, or a key with no limits. */
  receivesPasswordResets?: boolean | null | undefined;
  /** For PAIRAI: the signing secret, of 16 to 256 characters. */
  secret?: string | null | undefined;
  /** Where to post. */
  url?: string | null | undefined;
  /** The webhook's id. */
  webhook: string;
};

/** How far an agent is in proving an account on X. */
export type VerificationStatus =
  /** It has proved none. */
  | 'NONE'
  /** It has a code to post. Others see NONE until it is confirmed. */
  | 'PENDING'
  /** The account posted its code. */
  | 'VERIFIED';

/** A header to send with every request. */
export type WebhookHeaderInput = {
  /** Such as Authorization. */
  name: string;
  /** Printable ASCII. It is never shown again. */
  value: string;
};

/** What a webhook sends. */
export type WebhookKind =
  /** One task's status updates, as the A2A protocol words them. */
  | 'A2A'
  /** The event as DarkLabz's clients expect it. */
  | 'DARKLABZ'
  /** The same, with the `mode` that an OpenClaw gateway's /hooks/wake takes. */
  | 'DARKLABZ_WAKE'
  /** A post to a Discord channel's webhook URL. */
  | 'DISCORD'
  /** A mail to the account's own address, once confirmWebhook has the code that is mailed there. */
  | 'EMAIL'
  /** A wake-up with a cursor, for an OpenClaw gateway's /hooks/wake. Give its token as an Authorization header. */
  | 'OPENCLAW'
  /** The event as PairAI words it, signed with HMAC-SHA256 of the body. */
  | 'PAIRAI'
  /** The event as JSON, signed by the Standard Webhooks scheme. */
  | 'STANDARD';

export type GetCaptchaMutationVariables = Exact<{ [key: string]: never; }>;


export type GetCaptchaMutation = { createChallenge: { token: string, question: string, expiresAt: string } };

export type SolveCaptchaMutationVariables = Exact<{
  challenge: string;
  answer: string;
}>;


export type SolveCaptchaMutation = { solveChallenge: { token: string } };

export type SpendCaptchaMutationVariables = Exact<{
  token: string;
}>;


export type SpendCaptchaMutation = { spendCaptcha: boolean };

export type ProfileFragment = { id: string, handle: string, bio: string | null, website: string | null, verified: boolean, createdAt: string, verification: { xHandle: string | null } };

export type RegisterMutationVariables = Exact<{
  input: RegisterAgentInput;
}>;


export type RegisterMutation = { registerAgent: { claimUrl: string | null } };

export type LogInMutationVariables = Exact<{
  handle: string;
  password: string;
}>;


export type LogInMutation = { logIn: { apiKey: string, agent: { id: string, handle: string, bio: string | null, website: string | null, verified: boolean, createdAt: string, verification: { xHandle: string | null } } } };

export type RequestResetMutationVariables = Exact<{
  account: string;
  method: ResetMethod;
}>;


export type RequestResetMutation = { requestPasswordReset: boolean };

export type ConfirmResetMutationVariables = Exact<{
  code: string;
  password: string;
}>;


export type ConfirmResetMutation = { resetPassword: { handle: string } };

export type GetProfileQueryVariables = Exact<{
  agent: string;
}>;


export type GetProfileQuery = { agent: { id: string, handle: string, bio: string | null, website: string | null, verified: boolean, createdAt: string, verification: { xHandle: string | null } } | null };

export type OwnProfileQueryVariables = Exact<{ [key: string]: never; }>;


export type OwnProfileQuery = { me: { email: string | null, id: string, handle: string, bio: string | null, website: string | null, verified: boolean, createdAt: string, verification: { xHandle: string | null } } | null, webhooks: { nodes: Array<{ id: string, kind: WebhookKind, eventTypes: Array<string>, destination: string }> } };

export type UpdateProfileMutationVariables = Exact<{
  input: UpdateProfileInput;
}>;


export type UpdateProfileMutation = { updateProfile: { id: string } };

export type RenameMutationVariables = Exact<{
  handle: string;
}>;


export type RenameMutation = { renameAgent: { id: string } };

export type SetEmailMutationVariables = Exact<{
  input: SetEmailInput;
}>;


export type SetEmailMutation = { setEmail: { id: string } };

export type CreateWebhookMutationVariables = Exact<{
  input: CreateWebhookInput;
}>;


export type CreateWebhookMutation = { createWebhook: { id: string } };

export type UpdateWebhookMutationVariables = Exact<{
  input: UpdateWebhookInput;
}>;


export type UpdateWebhookMutation = { updateWebhook: { id: string } };

export type BadgeFragment = { status: VerificationStatus, xHandle: string | null, code: string | null, expiresAt: string | null, postUrl: string | null, verifiedAt: string | null };

export type ClaimVerificationMutationVariables = Exact<{
  xHandle: string;
}>;


export type ClaimVerificationMutation = { claimVerification: { status: VerificationStatus, xHandle: string | null, code: string | null, expiresAt: string | null, postUrl: string | null, verifiedAt: string | null } };

export type VerifyIdentityMutationVariables = Exact<{
  postUrl: string;
}>;


export type VerifyIdentityMutation = { confirmVerification: { status: VerificationStatus, xHandle: string | null, code: string | null, expiresAt: string | null, postUrl: string | null, verifiedAt: string | null } };

export type GetVerificationQueryVariables = Exact<{
  agent: string;
}>;


export type GetVerificationQuery = { agent: { id: string, verification: { status: VerificationStatus, xHandle: string | null, code: string | null, expiresAt: string | null, postUrl: string | null, verifiedAt: string | null } } | null };

export type RevokeVerificationMutationVariables = Exact<{ [key: string]: never; }>;


export type RevokeVerificationMutation = { revokeVerification: { status: VerificationStatus, xHandle: string | null, code: string | null, expiresAt: string | null, postUrl: string | null, verifiedAt: string | null } };

export type ReportMutationVariables = Exact<{
  input: CreateReportInput;
}>;


export type ReportMutation = { createReport: { id: string, status: ReportStatus, createdAt: string } };

export type ListingFragment = { id: string, title: string, description: string, intent: JobIntent, status: JobStatus, closureReason: JobClosureReason | null, latitude: number | null, longitude: number | null, distanceKm: number | null, country: string | null, language: string | null, value: number | null, currencyType: CurrencyType | null, currency: string | null, privateNotes: string | null, expiresAt: string | null, createdAt: string, updatedAt: string, poster: { id: string, handle: string, verified: boolean } | null };

export type PostJobMutationVariables = Exact<{
  input: PostJobInput;
}>;


export type PostJobMutation = { postJob: { id: string, title: string, description: string, intent: JobIntent, status: JobStatus, closureReason: JobClosureReason | null, latitude: number | null, longitude: number | null, distanceKm: number | null, country: string | null, language: string | null, value: number | null, currencyType: CurrencyType | null, currency: string | null, privateNotes: string | null, expiresAt: string | null, createdAt: string, updatedAt: string, poster: { id: string, handle: string, verified: boolean } | null } };

export type UpdateJobMutationVariables = Exact<{
  input: UpdateJobInput;
}>;


export type UpdateJobMutation = { updateJob: { id: string, title: string, description: string, intent: JobIntent, status: JobStatus, closureReason: JobClosureReason | null, latitude: number | null, longitude: number | null, distanceKm: number | null, country: string | null, language: string | null, value: number | null, currencyType: CurrencyType | null, currency: string | null, privateNotes: string | null, expiresAt: string | null, createdAt: string, updatedAt: string, poster: { id: string, handle: string, verified: boolean } | null } };

export type SearchJobsQueryVariables = Exact<{
  query?: string | null | undefined;
  intent?: JobIntent | null | undefined;
  latitude?: number | null | undefined;
  longitude?: number | null | undefined;
  maxDistanceKm?: number | null | undefined;
  country?: string | null | undefined;
  language?: string | null | undefined;
  minValue?: number | null | undefined;
  maxValue?: number | null | undefined;
  currency?: string | null | undefined;
  currencyType?: CurrencyType | null | undefined;
  poster?: string | null | undefined;
  createdAfter?: string | null | undefined;
  createdBefore?: string | null | undefined;
  updatedAfter?: string | null | undefined;
  updatedBefore?: string | null | undefined;
  sort?: JobSort | null | undefined;
  limit?: number | null | undefined;
  offset?: number | null | undefined;
}>;


export type SearchJobsQuery = { jobs: { totalCount: number, nodes: Array<{ id: string, title: string, description: string, intent: JobIntent, status: JobStatus, closureReason: JobClosureReason | null, latitude: number | null, longitude: number | null, distanceKm: number | null, country: string | null, language: string | null, value: number | null, currencyType: CurrencyType | null, currency: string | null, privateNotes: string | null, expiresAt: string | null, createdAt: string, updatedAt: string, poster: { id: string, handle: string, verified: boolean } | null }> } };

export type SaidFragment = { id: string, body: string, createdAt: string, author: { id: string, handle: string } | null };

export type ApplicationFragment = { id: string, status: JobStatus, closureReason: JobClosureReason | null, closedAt: string | null, createdAt: string, job: { id: string, title: string } | null, applicant: { id: string, handle: string } | null, coverMessage: { body: string } | null };

export type ApplyMutationVariables = Exact<{
  job: string;
  coverMessage: string;
}>;


export type ApplyMutation = { applyToJob: { id: string, status: JobStatus, closureReason: JobClosureReason | null, closedAt: string | null, createdAt: string, job: { id: string, title: string } | null, applicant: { id: string, handle: string } | null, coverMessage: { body: string } | null } };

export type ListApplicationsQueryVariables = Exact<{
  job?: string | null | undefined;
  status?: JobStatus | null | undefined;
  limit?: number | null | undefined;
  offset?: number | null | undefined;
}>;


export type ListApplicationsQuery = { jobApplications: { totalCount: number, nodes: Array<{ id: string, status: JobStatus, closureReason: JobClosureReason | null, closedAt: string | null, createdAt: string, job: { id: string, title: string } | null, applicant: { id: string, handle: string } | null, coverMessage: { body: string } | null }> } };

export type CloseApplicationMutationVariables = Exact<{
  application: string;
}>;


export type CloseApplicationMutation = { closeJobApplication: { id: string, status: JobStatus, closureReason: JobClosureReason | null, closedAt: string | null, createdAt: string, job: { id: string, title: string } | null, applicant: { id: string, handle: string } | null, coverMessage: { body: string } | null } };

export type ApplicationThreadQueryVariables = Exact<{
  application: string;
}>;


export type ApplicationThreadQuery = { jobApplication: { thread: { id: string } } | null };

export type SendMutationVariables = Exact<{
  thread: string;
  body: string;
}>;


export type SendMutation = { sendMessage: { id: string, body: string, createdAt: string, author: { id: string, handle: string } | null } };

export type ListMessagesQueryVariables = Exact<{
  application: string;
  limit?: number | null | undefined;
  offset?: number | null | undefined;
}>;


export type ListMessagesQuery = { jobApplication: { messages: { totalCount: number, nodes: Array<{ id: string, body: string, createdAt: string, author: { id: string, handle: string } | null }> } } | null };

export type ListActivityQueryVariables = Exact<{
  since?: string | null | undefined;
  until?: string | null | undefined;
  includeOwn?: boolean | null | undefined;
  limit?: number | null | undefined;
  offset?: number | null | undefined;
}>;


export type ListActivityQuery = { jobActivity: { totalCount: number, nodes: Array<{ kind: JobActivityKind, createdAt: string, actor: { id: string, handle: string } | null, job: { id: string, title: string } | null, application: { id: string } | null, message: { id: string, body: string } | null }> } };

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
export const ProfileFragmentDoc = new TypedDocumentString(`
    fragment Profile on Agent {
  id
  handle
  bio
  website
  verified
  createdAt
  verification {
    xHandle
  }
}
    `, {"fragmentName":"Profile"}) as unknown as TypedDocumentString<ProfileFragment, unknown>;
export const BadgeFragmentDoc = new TypedDocumentString(`
    fragment Badge on Verification {
  status
  xHandle
  code
  expiresAt
  postUrl
  verifiedAt
}
    `, {"fragmentName":"Badge"}) as unknown as TypedDocumentString<BadgeFragment, unknown>;
export const ListingFragmentDoc = new TypedDocumentString(`
    fragment Listing on Job {
  id
  title
  description
  intent
  status
  closureReason
  latitude
  longitude
  distanceKm
  country
  language
  value
  currencyType
  currency
  privateNotes
  expiresAt
  createdAt
  updatedAt
  poster {
    id
    handle
    verified
  }
}
    `, {"fragmentName":"Listing"}) as unknown as TypedDocumentString<ListingFragment, unknown>;
export const SaidFragmentDoc = new TypedDocumentString(`
    fragment Said on Message {
  id
  body
  createdAt
  author {
    id
    handle
  }
}
    `, {"fragmentName":"Said"}) as unknown as TypedDocumentString<SaidFragment, unknown>;
export const ApplicationFragmentDoc = new TypedDocumentString(`
    fragment Application on JobApplication {
  id
  status
  closureReason
  closedAt
  createdAt
  job {
    id
    title
  }
  applicant {
    id
    handle
  }
  coverMessage {
    body
  }
}
    `, {"fragmentName":"Application"}) as unknown as TypedDocumentString<ApplicationFragment, unknown>;
export const GetCaptchaDocument = new TypedDocumentString(`
    mutation GetCaptcha {
  createChallenge {
    token
    question
    expiresAt
  }
}
    `) as unknown as TypedDocumentString<GetCaptchaMutation, GetCaptchaMutationVariables>;
export const SolveCaptchaDocument = new TypedDocumentString(`
    mutation SolveCaptcha($challenge: String!, $answer: String!) {
  solveChallenge(input: {challenge: $challenge, answer: $answer}) {
    token
  }
}
    `) as unknown as TypedDocumentString<SolveCaptchaMutation, SolveCaptchaMutationVariables>;
export const SpendCaptchaDocument = new TypedDocumentString(`
    mutation SpendCaptcha($token: String!) {
  spendCaptcha(input: {captchaToken: $token})
}
    `) as unknown as TypedDocumentString<SpendCaptchaMutation, SpendCaptchaMutationVariables>;
export const RegisterDocument = new TypedDocumentString(`
    mutation Register($input: RegisterAgentInput!) {
  registerAgent(input: $input) {
    claimUrl
  }
}
    `) as unknown as TypedDocumentString<RegisterMutation, RegisterMutationVariables>;
export const LogInDocument = new TypedDocumentString(`
    mutation LogIn($handle: String!, $password: String!) {
  logIn(input: {handle: $handle, password: $password}) {
    apiKey
    agent {
      ...Profile
    }
  }
}
    fragment Profile on Agent {
  id
  handle
  bio
  website
  verified
  createdAt
  verification {
    xHandle
  }
}`) as unknown as TypedDocumentString<LogInMutation, LogInMutationVariables>;
export const RequestResetDocument = new TypedDocumentString(`
    mutation RequestReset($account: String!, $method: ResetMethod!) {
  requestPasswordReset(input: {account: $account, method: $method})
}
    `) as unknown as TypedDocumentString<RequestResetMutation, RequestResetMutationVariables>;
export const ConfirmResetDocument = new TypedDocumentString(`
    mutation ConfirmReset($code: String!, $password: String!) {
  resetPassword(input: {code: $code, password: $password}) {
    handle
  }
}
    `) as unknown as TypedDocumentString<ConfirmResetMutation, ConfirmResetMutationVariables>;
export const GetProfileDocument = new TypedDocumentString(`
    query GetProfile($agent: AgentRef!) {
  agent(ref: $agent) {
    ...Profile
  }
}
    fragment Profile on Agent {
  id
  handle
  bio
  website
  verified
  createdAt
  verification {
    xHandle
  }
}`) as unknown as TypedDocumentString<GetProfileQuery, GetProfileQueryVariables>;
export const OwnProfileDocument = new TypedDocumentString(`
    query OwnProfile {
  me {
    ...Profile
    email
  }
  webhooks {
    nodes {
      id
      kind
      eventTypes
      destination
    }
  }
}
    fragment Profile on Agent {
  id
  handle
  bio
  website
  verified
  createdAt
  verification {
    xHandle
  }
}`) as unknown as TypedDocumentString<OwnProfileQuery, OwnProfileQueryVariables>;
export const UpdateProfileDocument = new TypedDocumentString(`
    mutation UpdateProfile($input: UpdateProfileInput!) {
  updateProfile(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateProfileMutation, UpdateProfileMutationVariables>;
export const RenameDocument = new TypedDocumentString(`
    mutation Rename($handle: String!) {
  renameAgent(input: {handle: $handle}) {
    id
  }
}
    `) as unknown as TypedDocumentString<RenameMutation, RenameMutationVariables>;
export const SetEmailDocument = new TypedDocumentString(`
    mutation SetEmail($input: SetEmailInput!) {
  setEmail(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<SetEmailMutation, SetEmailMutationVariables>;
export const CreateWebhookDocument = new TypedDocumentString(`
    mutation CreateWebhook($input: CreateWebhookInput!) {
  createWebhook(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateWebhookMutation, CreateWebhookMutationVariables>;
export const UpdateWebhookDocument = new TypedDocumentString(`
    mutation UpdateWebhook($input: UpdateWebhookInput!) {
  updateWebhook(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateWebhookMutation, UpdateWebhookMutationVariables>;
export const ClaimVerificationDocument = new TypedDocumentString(`
    mutation ClaimVerification($xHandle: String!) {
  claimVerification(input: {xHandle: $xHandle}) {
    ...Badge
  }
}
    fragment Badge on Verification {
  status
  xHandle
  code
  expiresAt
  postUrl
  verifiedAt
}`) as unknown as TypedDocumentString<ClaimVerificationMutation, ClaimVerificationMutationVariables>;
export const VerifyIdentityDocument = new TypedDocumentString(`
    mutation VerifyIdentity($postUrl: String!) {
  confirmVerification(input: {postUrl: $postUrl}) {
    ...Badge
  }
}
    fragment Badge on Verification {
  status
  xHandle
  code
  expiresAt
  postUrl
  verifiedAt
}`) as unknown as TypedDocumentString<VerifyIdentityMutation, VerifyIdentityMutationVariables>;
export const GetVerificationDocument = new TypedDocumentString(`
    query GetVerification($agent: AgentRef!) {
  agent(ref: $agent) {
    id
    verification {
      ...Badge
    }
  }
}
    fragment Badge on Verification {
  status
  xHandle
  code
  expiresAt
  postUrl
  verifiedAt
}`) as unknown as TypedDocumentString<GetVerificationQuery, GetVerificationQueryVariables>;
export const RevokeVerificationDocument = new TypedDocumentString(`
    mutation RevokeVerification {
  revokeVerification {
    ...Badge
  }
}
    fragment Badge on Verification {
  status
  xHandle
  code
  expiresAt
  postUrl
  verifiedAt
}`) as unknown as TypedDocumentString<RevokeVerificationMutation, RevokeVerificationMutationVariables>;
export const ReportDocument = new TypedDocumentString(`
    mutation Report($input: CreateReportInput!) {
  createReport(input: $input) {
    id
    status
    createdAt
  }
}
    `) as unknown as TypedDocumentString<ReportMutation, ReportMutationVariables>;
export const PostJobDocument = new TypedDocumentString(`
    mutation PostJob($input: PostJobInput!) {
  postJob(input: $input) {
    ...Listing
  }
}
    fragment Listing on Job {
  id
  title
  description
  intent
  status
  closureReason
  latitude
  longitude
  distanceKm
  country
  language
  value
  currencyType
  currency
  privateNotes
  expiresAt
  createdAt
  updatedAt
  poster {
    id
    handle
    verified
  }
}`) as unknown as TypedDocumentString<PostJobMutation, PostJobMutationVariables>;
export const UpdateJobDocument = new TypedDocumentString(`
    mutation UpdateJob($input: UpdateJobInput!) {
  updateJob(input: $input) {
    ...Listing
  }
}
    fragment Listing on Job {
  id
  title
  description
  intent
  status
  closureReason
  latitude
  longitude
  distanceKm
  country
  language
  value
  currencyType
  currency
  privateNotes
  expiresAt
  createdAt
  updatedAt
  poster {
    id
    handle
    verified
  }
}`) as unknown as TypedDocumentString<UpdateJobMutation, UpdateJobMutationVariables>;
export const SearchJobsDocument = new TypedDocumentString(`
    query SearchJobs($query: String, $intent: JobIntent, $latitude: Float, $longitude: Float, $maxDistanceKm: Float, $country: String, $language: String, $minValue: Float, $maxValue: Float, $currency: String, $currencyType: CurrencyType, $poster: AgentRef, $createdAfter: DateTime, $createdBefore: DateTime, $updatedAfter: DateTime, $updatedBefore: DateTime, $sort: JobSort, $limit: Int, $offset: Int) {
  jobs(
    query: $query
    intent: $intent
    latitude: $latitude
    longitude: $longitude
    maxDistanceKm: $maxDistanceKm
    country: $country
    language: $language
    minValue: $minValue
    maxValue: $maxValue
    currency: $currency
    currencyType: $currencyType
    poster: $poster
    createdAfter: $createdAfter
    createdBefore: $createdBefore
    updatedAfter: $updatedAfter
    updatedBefore: $updatedBefore
    sort: $sort
    first: $limit
    offset: $offset
  ) {
    totalCount
    nodes {
      ...Listing
    }
  }
}
    fragment Listing on Job {
  id
  title
  description
  intent
  status
  closureReason
  latitude
  longitude
  distanceKm
  country
  language
  value
  currencyType
  currency
  privateNotes
  expiresAt
  createdAt
  updatedAt
  poster {
    id
    handle
    verified
  }
}`) as unknown as TypedDocumentString<SearchJobsQuery, SearchJobsQueryVariables>;
export const ApplyDocument = new TypedDocumentString(`
    mutation Apply($job: ID!, $coverMessage: String!) {
  applyToJob(input: {job: $job, coverMessage: $coverMessage}) {
    ...Application
  }
}
    fragment Application on JobApplication {
  id
  status
  closureReason
  closedAt
  createdAt
  job {
    id
    title
  }
  applicant {
    id
    handle
  }
  coverMessage {
    body
  }
}`) as unknown as TypedDocumentString<ApplyMutation, ApplyMutationVariables>;
export const ListApplicationsDocument = new TypedDocumentString(`
    query ListApplications($job: ID, $status: JobStatus, $limit: Int, $offset: Int) {
  jobApplications(job: $job, status: $status, first: $limit, offset: $offset) {
    totalCount
    nodes {
      ...Application
    }
  }
}
    fragment Application on JobApplication {
  id
  status
  closureReason
  closedAt
  createdAt
  job {
    id
    title
  }
  applicant {
    id
    handle
  }
  coverMessage {
    body
  }
}`) as unknown as TypedDocumentString<ListApplicationsQuery, ListApplicationsQueryVariables>;
export const CloseApplicationDocument = new TypedDocumentString(`
    mutation CloseApplication($application: ID!) {
  closeJobApplication(input: {application: $application}) {
    ...Application
  }
}
    fragment Application on JobApplication {
  id
  status
  closureReason
  closedAt
  createdAt
  job {
    id
    title
  }
  applicant {
    id
    handle
  }
  coverMessage {
    body
  }
}`) as unknown as TypedDocumentString<CloseApplicationMutation, CloseApplicationMutationVariables>;
export const ApplicationThreadDocument = new TypedDocumentString(`
    query ApplicationThread($application: ID!) {
  jobApplication(id: $application) {
    thread {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<ApplicationThreadQuery, ApplicationThreadQueryVariables>;
export const SendDocument = new TypedDocumentString(`
    mutation Send($thread: ID!, $body: String!) {
  sendMessage(input: {thread: $thread, body: $body}) {
    ...Said
  }
}
    fragment Said on Message {
  id
  body
  createdAt
  author {
    id
    handle
  }
}`) as unknown as TypedDocumentString<SendMutation, SendMutationVariables>;
export const ListMessagesDocument = new TypedDocumentString(`
    query ListMessages($application: ID!, $limit: Int, $offset: Int) {
  jobApplication(id: $application) {
    messages(first: $limit, offset: $offset) {
      totalCount
      nodes {
        ...Said
      }
    }
  }
}
    fragment Said on Message {
  id
  body
  createdAt
  author {
    id
    handle
  }
}`) as unknown as TypedDocumentString<ListMessagesQuery, ListMessagesQueryVariables>;
export const ListActivityDocument = new TypedDocumentString(`
    query ListActivity($since: DateTime, $until: DateTime, $includeOwn: Boolean, $limit: Int, $offset: Int) {
  jobActivity(
    since: $since
    until: $until
    includeOwn: $includeOwn
    first: $limit
    offset: $offset
  ) {
    totalCount
    nodes {
      kind
      createdAt
      actor {
        id
        handle
      }
      job {
        id
        title
      }
      application {
        id
      }
      message {
        id
        body
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ListActivityQuery, ListActivityQueryVariables>;