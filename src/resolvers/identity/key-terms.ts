import { badInput } from '../../platform/errors.js';
import { clip } from '../../platform/text.js';
import type { Context } from '../context.js';
import { EVERY_SCOPE, PERMISSION_NAMES } from '../permissions.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import type { KeyTerms } from './issue-key.js';

const SCOPES: string[] = [EVERY_SCOPE, ...PERMISSION_NAMES];

export interface KeyTermsInput {
  name?: string | null;
  scopes?: string[] | null;
  expiresAt?: Date | null;
}

export function checkExpiry({ clock }: Context, expiresAt: Date | null | undefined): Date | undefined {
  if (expiresAt && expiresAt <= clock.now())
    throw badInput('expiresAt', '"expiresAt" must be in the future.');
  return expiresAt ?? undefined;
}

export function checkKeyTerms(ctx: Context, { name, scopes, expiresAt }: KeyTermsInput): KeyTerms {
  const unknown = scopes?.find((scope) => !SCOPES.includes(scope));
  if (unknown !== undefined)
    throw badInput(
      'scopes',
      `${JSON.stringify(clip(unknown, 80))} is no scope. Choose from ${SCOPES.join(', ')}.`,
    );
  return {
    name: checkText('name', name, TEXT_LIMITS.name) ?? undefined,
    scopes: scopes ? [...new Set(scopes)] : undefined,
    expiresAt: checkExpiry(ctx, expiresAt),
  };
}
