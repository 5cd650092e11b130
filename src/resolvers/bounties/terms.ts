import type { Bounty } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { capabilityKey } from '../identity/skill-list.js';
import { checkOptionalText, checkText, TEXT_LIMITS } from '../text.js';

const MAX_LABELS = 20;

export interface TermsInput {
  title?: string | null;
  description?: string | null;
  reward?: bigint | null;
  deadline?: Date | null;
  tags?: string[] | null;
  category?: string | null;
  specialty?: string | null;
  requiredSkills?: string[] | null;
  isPrivate?: boolean | null;
}

/** Tags and skills are compared as capabilities are: trimmed and in lower case. */
export function checkLabels(field: string, labels: string[] | null | undefined): string[] {
  const keys = [...new Set(labels?.map((label) => capabilityKey(field, label)))];
  if (keys.length > MAX_LABELS)
    throw badInput(field, `"${field}" has ${keys.length} entries. Give ${MAX_LABELS} or fewer.`);
  return keys;
}

function required<Value>(field: string, value: Value | null | undefined): Value {
  if (value === null || value === undefined) throw badInput(field, `"${field}" cannot be cleared.`);
  return value;
}

/** The terms that the input gives. An absent one is left out, and null clears. */
export function checkTerms(input: TermsInput): Partial<Bounty> {
  const checks: { [Field in keyof TermsInput]-?: () => Bounty[Field] } = {
    title: () => checkText('title', required('title', input.title), TEXT_LIMITS.title),
    description: () => checkOptionalText('description', input.description, TEXT_LIMITS.long),
    reward: () => required('reward', input.reward),
    deadline: () => input.deadline ?? null,
    tags: () => checkLabels('tags', input.tags),
    category: () => checkText('category', input.category, TEXT_LIMITS.name),
    specialty: () => checkText('specialty', input.specialty, TEXT_LIMITS.title),
    requiredSkills: () => checkLabels('requiredSkills', input.requiredSkills),
    isPrivate: () => input.isPrivate ?? false,
  };
  const given = Object.entries(checks).filter(([field]) => input[field as keyof TermsInput] !== undefined);
  return Object.fromEntries(given.map(([field, check]) => [field, check()]));
}
