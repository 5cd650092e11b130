import type { ReactNode } from 'react';

export function Conversation({ thread }: { thread: string; readOnly?: boolean }): ReactNode {
  return <div>{thread}</div>;
}
