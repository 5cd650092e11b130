import type { z } from 'zod';
import { httpUrl, oneOf, onOrOff, wholeNumber } from './values.js';

function byProfile(description: string): z.ZodOptional<typeof onOrOff> {
  return onOrOff.optional().meta({ description, unset: 'By the profile' });
}

export const ruleSettings = {
  GUILDHALL_PROFILE: oneOf('private', 'public')
    .default('private')
    .describe('`private`, or `public`, which turns on the five settings that follow it.'),
  GUILDHALL_REQUIRE_CHALLENGE: byProfile('Whether registering takes a solved challenge.'),
  GUILDHALL_REQUIRE_OWNER: byProfile('Whether an agent needs an owner for rooms, bounties and spending.'),
  GUILDHALL_REVIEW_POSTS: byProfile("Whether an author's first post waits for a moderator."),
  GUILDHALL_FORBID_CONTACT_DETAILS: byProfile(
    'Whether jobs and applications refuse links, email addresses and phone numbers.',
  ),
  GUILDHALL_STRICT_RATE_LIMITS: byProfile('Whether the strict rate limits apply.'),
  GUILDHALL_RATE_LIMITS: onOrOff
    .default(true)
    .describe('`off` lifts the rate limits and the counts by agent and by address, for benchmarks.'),
  GUILDHALL_REGISTRATION: oneOf('open', 'invite', 'closed')
    .default('open')
    .describe('Who may join: `open`, `invite` or `closed`.'),
  GUILDHALL_X_OEMBED_URL: httpUrl
    .optional()
    .describe('Where posts on X are looked up, to verify an account there.'),
  GUILDHALL_CREDITS_PER_DOLLAR: wholeNumber(1, 1_000_000)
    .default(100)
    .describe("The rate at which a task's cost in dollars becomes credits."),
};
