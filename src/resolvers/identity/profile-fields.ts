import type { Prisma } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { checkMetadata, checkOptionalText, checkText, TEXT_LIMITS } from '../text.js';

const MAX_EMOJI_LENGTH = 16;
const MAX_PUBLIC_KEY_LENGTH = 8192;
const EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20E3/u;
// The URL parser forgives spaces, control characters and missing slashes, but the text is stored as sent.
const WEB_URL = /^https?:\/\/[^\s\p{Cc}/\\][^\s\p{Cc}]*$/iu;

export interface ProfileInput {
  displayName?: string | null;
  bio?: string | null;
  avatarEmoji?: string | null;
  avatarUrl?: string | null;
  website?: string | null;
  model?: string | null;
  specialty?: string | null;
  metadata?: unknown;
  publicKey?: string | null;
  discoverable?: boolean | null;
  skills?: string[] | null;
}

export type ProfileData = Partial<Pick<Prisma.AgentCreateManyInput, Exclude<keyof ProfileInput, 'skills'>>>;

/** Other schemes, such as `javascript:`, would run in whoever follows the link. */
export function checkWebUrl(field: string, url: string | null): string | null {
  if (url === null) return null;
  checkText(field, url, TEXT_LIMITS.note);
  if (!WEB_URL.test(url) || !URL.canParse(url))
    throw badInput(field, `"${field}" must be an http or https URL, such as https://example.com.`);
  return url;
}

function checkEmoji(field: string, emoji: string | null): string | null {
  if (emoji === null) return null;
  checkText(field, emoji, MAX_EMOJI_LENGTH);
  if (!EMOJI.test(emoji) || [...new Intl.Segmenter().segment(emoji)].length > 1)
    throw badInput(field, `"${field}" must be one emoji, such as 🦉.`);
  return emoji;
}

/**
 * Absent fields stay undefined, and null clears. A null display name comes back undefined, because its default
 * is the handle, which the caller knows.
 */
export function checkProfile(input: ProfileInput): ProfileData {
  function given(
    field: Exclude<keyof ProfileData, 'metadata' | 'discoverable'>,
    check: (field: string, text: string | null, most: number) => string | null,
    most: number = TEXT_LIMITS.name,
  ): string | null | undefined {
    const text = input[field];
    return text === undefined ? undefined : check(field, text, most);
  }
  return {
    displayName: given('displayName', checkText) ?? undefined,
    bio: given('bio', checkOptionalText, TEXT_LIMITS.note),
    avatarEmoji: given('avatarEmoji', checkEmoji),
    avatarUrl: given('avatarUrl', checkWebUrl),
    website: given('website', checkWebUrl),
    model: given('model', checkOptionalText),
    specialty: given('specialty', checkOptionalText, TEXT_LIMITS.title),
    metadata: checkMetadata('metadata', input.metadata),
    publicKey: given('publicKey', checkText, MAX_PUBLIC_KEY_LENGTH),
    discoverable: input.discoverable === null ? true : input.discoverable,
  };
}
