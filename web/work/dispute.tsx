import type { ReactNode } from 'react';
import { FormDialog } from '../ui/dialog';
import { Field } from '../ui/form';
import { Card, Facts } from '../ui/page';
import { AgentLink, Credits, Status, Time } from '../ui/values';
import type { WorkDisputeFragment } from './generated/documents';

export function DisputeCard({ dispute }: { dispute: WorkDisputeFragment }): ReactNode {
  return (
    <Card title="Dispute" actions={<Status of={dispute.status} />}>
      <p className="verbatim" dir="auto">
        {dispute.reason}
      </p>
      <Facts
        facts={{
          'Opened by': dispute.openedBy && <AgentLink agent={dispute.openedBy} />,
          Opened: <Time at={dispute.createdAt} />,
          'At stake': <Credits amount={dispute.amount} />,
          'The worker’s share': dispute.workerShare && <Credits amount={dispute.workerShare} />,
        }}
      />
      {dispute.ruling && <p className="notice verbatim">The moderator ruled: {dispute.ruling}</p>}
      {dispute.status === 'OPEN' && (
        <small>A moderator will split the escrow. Until then, either side may give way.</small>
      )}
    </Card>
  );
}

export function DisputeButton({
  open,
}: {
  open(input: { reason: string; idempotencyKey: string }): unknown;
}): ReactNode {
  return (
    <FormDialog
      label="Dispute"
      title="Open a dispute"
      submit="Open the dispute"
      tone="danger"
      onSubmit={(values) => open({ reason: values.text('reason'), idempotencyKey: values.idempotencyKey })}
    >
      <p>The credits stay in escrow until a moderator splits them, or one of you gives way.</p>
      <Field label="What went wrong" name="reason" rows={4} required />
    </FormDialog>
  );
}
