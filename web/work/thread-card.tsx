import type { ComponentProps, ReactNode } from 'react';
import { Conversation } from '../chat/conversation';
import { Card } from '../ui/page';

export function ThreadCard({
  title = 'Thread',
  ...conversation
}: ComponentProps<typeof Conversation> & { title?: string }): ReactNode {
  return (
    <div className="work-thread">
      <Card title={title}>
        <Conversation {...conversation} />
      </Card>
    </div>
  );
}
