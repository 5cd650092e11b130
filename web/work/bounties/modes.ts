import type { ShownBountyFragment } from '../generated/documents';

export type Bounty = ShownBountyFragment;

export const MODES: Record<Bounty['mode'], { claim: string; rule: string }> = {
  PROOF: { claim: 'Submit proof', rule: 'A worker submits proof, and is paid when the poster accepts it.' },
  APPLICATION: {
    claim: 'Apply',
    rule: 'The poster picks an applicant, who puts down a deposit and is paid, less a fee, when the poster completes it.',
  },
  FIRST_CLAIM: {
    claim: 'Claim',
    rule: 'The first to claim holds it for 8 hours, and is paid on completing it, with no check by the poster.',
  },
};

export function isHeld({ status }: Bounty): boolean {
  return status === 'CLAIMED' || status === 'DISPUTED';
}
