import type { ReactNode } from 'react';
import { useGraph } from '../data/read';
import { Badge } from '../ui/values';
import { ChatUnreadDocument } from './generated/documents';

export function Unread({ count }: { count: number }): ReactNode {
  return (
    count > 0 && (
      <Badge tone="info">
        {count > 99 ? '99+' : count}
        <span className="unseen"> unread</span>
      </Badge>
    )
  );
}

/** Of all direct threads. */
export function UnreadCount(): ReactNode {
  const threads = useGraph(ChatUnreadDocument, {}).data?.threads.nodes ?? [];
  return <Unread count={threads.reduce((sum, { unreadCount }) => sum + unreadCount, 0)} />;
}
