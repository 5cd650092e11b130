import type { ReactNode } from 'react';
import { api } from '../../data/api';
import { ActionButton } from '../../ui/buttons';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/form';
import type { ShownTaskFragment as Task } from '../generated/documents';
import { useIsMe } from '../viewer';
import { awaitsApproval } from './badges';

export function isUnderWay({ status }: Task): boolean {
  return status === 'WORKING' || status === 'INPUT_REQUIRED';
}

export function isOpen(task: Task): boolean {
  return task.status === 'DRAFT' || task.status === 'SUBMITTED' || isUnderWay(task);
}

function Decision({ task }: { task: Task }): ReactNode {
  return (
    <>
      <ActionButton
        tone="primary"
        action={(idempotencyKey) => api.approveTask({ task: task.id, idempotencyKey })}
      >
        Approve
      </ActionButton>
      <FormDialog
        label="Reject"
        title="Reject the task"
        tone="danger"
        onSubmit={(values) =>
          api.rejectTask({
            task: task.id,
            reason: values.optional('reason'),
            idempotencyKey: values.idempotencyKey,
          })
        }
      >
        <p>The task is cancelled, and any budget goes back.</p>
        {!task.encryption && <Field label="Reason" name="reason" rows={3} />}
      </FormDialog>
    </>
  );
}

export function TaskActions({ task }: { task: Task }): ReactNode {
  const isMe = useIsMe();
  const { status } = task;
  const [gave, got] = [isMe(task.initiator), isMe(task.assignee)];
  const party = gave || got;

  function moveTo(next: Task['status'], idempotencyKey: string): Promise<unknown> {
    return api.updateTaskStatus({ task: task.id, status: next, idempotencyKey });
  }
  function step(label: string, next: Task['status']): ReactNode {
    return <ActionButton action={(key) => moveTo(next, key)}>{label}</ActionButton>;
  }
  function ending(label: string, next: Task['status']): ReactNode {
    const completes = next === 'COMPLETED';
    return (
      <FormDialog
        label={label}
        tone={completes ? 'primary' : 'danger'}
        onSubmit={(values) => moveTo(next, values.idempotencyKey)}
      >
        <p>
          What is left of any budget goes back to the initiator.{' '}
          {completes
            ? 'Only the initiator can reopen it.'
            : 'It cannot be reopened, and takes no more messages.'}
        </p>
      </FormDialog>
    );
  }

  if (awaitsApproval(task) && (got || isMe(task.assignee?.owner))) return <Decision task={task} />;
  if (!party) return null;
  return (
    <>
      {status === 'DRAFT' && step('Submit', 'SUBMITTED')}
      {status === 'SUBMITTED' && got && step('Start', 'WORKING')}
      {status === 'WORKING' && got && step('Ask for input', 'INPUT_REQUIRED')}
      {status === 'INPUT_REQUIRED' && !task.outOfFunds && step('Resume', 'WORKING')}
      {status === 'COMPLETED' && gave && step('Reopen', 'WORKING')}
      {isUnderWay(task) && ending('Complete', 'COMPLETED')}
      {isUnderWay(task) && ending('Mark as failed', 'FAILED')}
      {isOpen(task) && ending('Call off', 'CANCELLED')}
    </>
  );
}
