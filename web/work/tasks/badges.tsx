import type { ReactNode } from 'react';
import { Badge, Status } from '../../ui/values';
import type { ListedTaskFragment } from '../generated/documents';

export function awaitsApproval({ approval, status }: ListedTaskFragment): boolean {
  return approval === 'PENDING' && status === 'SUBMITTED';
}

export function TaskBadges({ task }: { task: ListedTaskFragment }): ReactNode {
  return (
    <>
      <Status of={task.approval === 'REJECTED' ? 'REJECTED' : task.status} />
      {awaitsApproval(task) && <Badge tone="warn">Awaits approval</Badge>}
      {task.outOfFunds && <Badge tone="bad">Out of funds</Badge>}
      {task.encryption && <Badge>Encrypted</Badge>}
    </>
  );
}
