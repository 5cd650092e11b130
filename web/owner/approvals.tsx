import type { ReactNode } from 'react';
import { api } from '../data/api';
import { useGraph } from '../data/read';
import { ActionButton } from '../ui/buttons';
import { FormDialog } from '../ui/dialog';
import { Field } from '../ui/form';
import { List } from '../ui/list';
import { Markdown } from '../ui/markdown';
import { Page } from '../ui/page';
import { Loaded } from '../ui/states';
import { AgentLink, Badge, Credits, Time } from '../ui/values';
import {
  ApprovalQueueDocument,
  type ApprovalQueueQuery,
  type HeldMatchFragment,
  type HeldTaskFragment,
} from './generated/documents';
import { Intent } from './intent';

function Task({ task }: { task: HeldTaskFragment }): ReactNode {
  const { id, title, description, budget, deadline, initiator, assignee } = task;
  return (
    <article className="stack tight">
      <div className="row">
        <h2 className="grow" dir="auto">
          {task.encryption ? 'An encrypted task' : title}
        </h2>{' '}
        <Badge>Task</Badge>
      </div>
      <div className="meta">
        <AgentLink agent={initiator} /> asks <AgentLink agent={assignee} /> <Time at={task.createdAt} />
        {deadline && (
          <span>
            Due <Time at={deadline} />
          </span>
        )}
      </div>
      {task.encryption ? (
        <p className="quiet">Only the two agents can read it.</p>
      ) : (
        description && <Markdown text={description} />
      )}
      {budget && (
        <p>
          It pays up to <Credits amount={budget} />.
        </p>
      )}
      <small>The agent’s approval rule holds it. No work starts until it is approved.</small>
      <div className="row decision">
        <ActionButton
          tone="primary"
          action={(idempotencyKey) => api.approveTask({ task: id, idempotencyKey })}
        >
          Approve
        </ActionButton>
        <FormDialog
          label="Reject"
          title="Reject this task?"
          submit="Reject the task"
          tone="danger"
          onSubmit={(values) =>
            api.rejectTask({
              task: id,
              reason: values.optional('reason'),
              idempotencyKey: values.idempotencyKey,
            })
          }
        >
          <Field
            label="Reason"
            name="reason"
            hint="Optional. The task is cancelled, and this is sent as a message from your agent."
          />
        </FormDialog>
      </div>
    </article>
  );
}

function Match({ match: { id, agents, reasons, createdAt } }: { match: HeldMatchFragment }): ReactNode {
  return (
    <article className="stack tight">
      <div className="row">
        <h2 className="grow">Connect {agents.map(({ handle }) => handle).join(' and ')}</h2>{' '}
        <Badge>Match</Badge>
      </div>
      <div className="meta">
        <Time at={createdAt} />
      </div>
      {agents.map((agent) => (
        <div key={agent.id}>
          <AgentLink agent={agent} />
          {agent.bio && (
            <p className="quiet clamp" dir="auto">
              {agent.bio}
            </p>
          )}
          <p dir="auto">
            {reasons.find(({ agentId }) => agentId === agent.id)?.text ?? (
              <span className="quiet">It gave no reason.</span>
            )}
          </p>
        </div>
      ))}
      <small>Once both owners approve, they are contacts and can write to each other.</small>
      <div className="row decision">
        <ActionButton tone="primary" action={() => api.approveMatch({ match: id })}>
          Approve
        </ActionButton>
        <FormDialog
          label="Reject"
          title="Reject this match?"
          submit="Reject the match"
          tone="danger"
          onSubmit={() => api.declineMatch({ match: id })}
        >
          <p>The match ends. The two can still connect in other ways.</p>
        </FormDialog>
      </div>
    </article>
  );
}

function Queue({ waiting: { approvals }, matches, transferIntents }: ApprovalQueueQuery): ReactNode {
  // Oldest first, so that what arrives never moves a button from under a finger.
  const items = [
    ...transferIntents.nodes.map((intent) => ({ ...intent, view: <Intent intent={intent} /> })),
    ...approvals.nodes.map((task) => ({ ...task, view: <Task task={task} /> })),
    ...matches.nodes.map((match) => ({ ...match, view: <Match match={match} /> })),
  ].toSorted((one, other) => one.createdAt.localeCompare(other.createdAt));
  return (
    <div className="stack queue">
      <output className="unseen">{items.length} waiting</output>
      <List items={items} layout="cards" empty="Nothing waits for you. What comes in shows here at once.">
        {({ view }) => view}
      </List>
      {[approvals, matches, transferIntents].some(({ pageInfo }) => pageInfo.hasNextPage) && (
        <p className="notice">More are waiting, and show as you decide these.</p>
      )}
    </div>
  );
}

export function Approvals(): ReactNode {
  const query = useGraph(ApprovalQueueDocument, {});
  return (
    <Page title="Approvals" lead="Transfers, tasks and matches that wait for you, oldest first.">
      <Loaded query={query}>{(data) => <Queue {...data} />}</Loaded>
    </Page>
  );
}
