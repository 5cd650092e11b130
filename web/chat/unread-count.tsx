import type { ReactNode } from 'react';

export function UnreadCount(): ReactNode {
  return null;
}
