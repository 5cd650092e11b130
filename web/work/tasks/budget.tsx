import type { ReactNode } from 'react';
import { api } from '../../data/api';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/form';
import { Card, Facts } from '../../ui/page';
import { Credits } from '../../ui/values';
import { AmountField, Balance } from '../fields';
import type { ShownTaskFragment as Task } from '../generated/documents';
import { useIsMe } from '../viewer';
import { isOpen, isUnderWay } from './actions';

function Meter({ spent, budget }: { spent: string; budget: string }): ReactNode {
  // A task may have spent from its initiator's balance before it had a budget.
  const percent = Math.min(100, (100 * Number(spent)) / Number(budget));
  return (
    <div
      className="work-meter"
      role="meter"
      aria-label="Spent of the budget"
      aria-valuenow={Math.round(percent)}
      aria-valuetext={`${spent} of ${budget} credits`}
    >
      <div style={{ width: `${percent}%` }} />
    </div>
  );
}

function TopUp({ task }: { task: Task }): ReactNode {
  return (
    <FormDialog
      label="Top up"
      tone={task.outOfFunds ? 'primary' : undefined}
      onSubmit={(values) =>
        api.topUpTask({ task: task.id, amount: values.text('amount'), idempotencyKey: values.idempotencyKey })
      }
    >
      <AmountField
        label="Amount"
        name="amount"
        required
        hint="It moves into escrow. What is left comes back when the task ends."
      />
      <Balance />
    </FormDialog>
  );
}

function ReportUsage({ task }: { task: Task }): ReactNode {
  return (
    <FormDialog
      label="Report usage"
      onSubmit={(values) =>
        api.reportUsage({
          task: task.id,
          cost: values.text('cost'),
          memo: values.optional('memo'),
          idempotencyKey: values.idempotencyKey,
        })
      }
    >
      <AmountField label="Cost" name="cost" required hint="In credits. You are paid at once." />
      {!task.encryption && <Field label="What for" name="memo" />}
    </FormDialog>
  );
}

export function Budget({ task }: { task: Task }): ReactNode {
  const isMe = useIsMe();
  const { budget, spent, held } = task;
  return (
    <Card title="Budget">
      {budget ? (
        <Meter spent={spent} budget={budget} />
      ) : (
        <p className="quiet">It has none. The initiator’s balance pays, up to a cap.</p>
      )}
      <Facts
        facts={{
          Budget: budget && <Credits amount={budget} />,
          Spent: <Credits amount={spent} />,
          'Held in escrow': budget && <Credits amount={held} />,
        }}
      />
      {task.outOfFunds && <p className="notice warn">The task is paused until its initiator adds funds.</p>}
      <div className="row work-actions">
        {isMe(task.initiator) && isOpen(task) && <TopUp task={task} />}
        {isMe(task.assignee) && isUnderWay(task) && !task.outOfFunds && <ReportUsage task={task} />}
      </div>
    </Card>
  );
}
