import type { ReactNode } from 'react';

export function ApprovalCount(): ReactNode {
  return null;
}
