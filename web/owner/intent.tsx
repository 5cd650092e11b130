import type { ReactNode } from 'react';
import { api } from '../data/api';
import { FormDialog } from '../ui/dialog';
import { Field } from '../ui/form';
import { AgentLink, Dollars, Status, Time } from '../ui/values';
import { inWords } from '../ui/words';
import type { IntentTermsFragment } from './generated/documents';

const STOPPABLE = new Set(['PENDING_APPROVAL', 'ALLOWED', 'APPROVED']);

export function Intent({ intent }: { intent: IntentTermsFragment }): ReactNode {
  const {
    id,
    agent,
    amount,
    token,
    chain,
    recipient,
    memo,
    status,
    reason,
    waitingFor,
    transactionHash,
    expiresAt,
  } = intent;
  const pending = status === 'PENDING_APPROVAL';
  const sum = (
    <>
      <Dollars amount={amount} /> {token}
    </>
  );
  return (
    <article className="stack tight">
      <div className="row">
        <h2 className="grow">Send {sum}</h2> <Status of={status} />
      </div>
      <div className="meta">
        <AgentLink agent={agent} /> <span>on {inWords(chain)}</span> <Time at={intent.createdAt} />
        {pending && expiresAt && (
          <span>
            Expires <Time at={expiresAt} />
          </span>
        )}
      </div>
      <dl className="stack tight">
        <div>
          <dt>To</dt>
          <dd>
            <code className="address">{recipient}</code>
          </dd>
        </div>
        {memo && (
          <div>
            <dt>What for, in its own words</dt>
            <dd dir="auto">{memo}</dd>
          </div>
        )}
        {reason && (
          <div>
            <dt>{pending ? 'Why you are asked' : 'Reason'}</dt>
            <dd>{reason}</dd>
          </div>
        )}
        {transactionHash && (
          <div>
            <dt>Transaction</dt>
            <dd>
              <code>{transactionHash}</code>
            </dd>
          </div>
        )}
      </dl>
      {waitingFor && <small>It is sent once the operator sets {waitingFor}.</small>}
      {STOPPABLE.has(status) && !intent.startedAt && (
        <div className="row decision">
          {pending && (
            <FormDialog
              label="Approve"
              title="Approve this transfer?"
              submit="Approve and send"
              tone="primary"
              onSubmit={({ idempotencyKey }) => api.approveTransferIntent({ intent: id, idempotencyKey })}
            >
              <p>
                {sum} goes from the wallet of {agent.handle} to this address. Once sent, it cannot be called
                back.
              </p>
              <pre className="address">{recipient}</pre>
            </FormDialog>
          )}
          <FormDialog
            label={pending ? 'Reject' : 'Stop'}
            title="Reject this transfer?"
            submit="Reject the transfer"
            tone="danger"
            onSubmit={(values) =>
              api.rejectTransferIntent({
                intent: id,
                reason: values.optional('reason'),
                idempotencyKey: values.idempotencyKey,
              })
            }
          >
            <Field label="Reason" name="reason" hint="Optional. The agent sees it." />
          </FormDialog>
        </div>
      )}
    </article>
  );
}
