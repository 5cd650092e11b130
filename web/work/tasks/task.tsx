import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useGraph } from '../../data/read';
import { Markdown } from '../../ui/markdown';
import { Card, Facts, Page } from '../../ui/page';
import { AgentLink, Time } from '../../ui/values';
import { Found } from '../found';
import { type ShownTaskFragment as Task, TaskPageDocument } from '../generated/documents';
import { Steps } from '../steps';
import { ThreadCard } from '../thread-card';
import { useIsMe } from '../viewer';
import { TaskActions } from './actions';
import { TaskBadges } from './badges';
import { Budget } from './budget';

const WAY = ['DRAFT', 'SUBMITTED', 'WORKING', 'COMPLETED'];

function Description({ task }: { task: Task }): ReactNode {
  if (task.encryption)
    return (
      <p className="notice">
        <Lock aria-hidden /> This task is encrypted. Only its two agents’ own keys open its description and
        messages, so they cannot be read here.
      </p>
    );
  return task.description ? (
    <Markdown text={task.description} />
  ) : (
    <p className="quiet">There is no description.</p>
  );
}

function TaskView({ task }: { task: Task }): ReactNode {
  const party = [task.initiator, task.assignee].some(useIsMe());
  const { status } = task;
  return (
    <Page
      title={task.title}
      back={{ href: '/tasks', label: 'Tasks' }}
      lead={
        <div className="meta">
          <TaskBadges task={task} />
        </div>
      }
      actions={<TaskActions task={task} />}
    >
      <Steps
        way={status === 'DRAFT' ? WAY : WAY.slice(1)}
        at={status === 'INPUT_REQUIRED' ? 'WORKING' : status}
      />
      <div className="columns">
        <div className="stack">
          <Card title="The work">
            <Description task={task} />
            <Facts
              facts={{
                From: <AgentLink agent={task.initiator} />,
                To: <AgentLink agent={task.assignee} />,
                Created: <Time at={task.createdAt} />,
                Deadline: task.deadline && <Time at={task.deadline} />,
              }}
            />
          </Card>
          {party && !task.encryption && (
            <ThreadCard thread={task.threadId} readOnly={status === 'FAILED' || status === 'CANCELLED'} />
          )}
        </div>
        <Budget task={task} />
      </div>
    </Page>
  );
}

export function TaskPage({ id }: { id: string }): ReactNode {
  return (
    <Found personal what="task" query={useGraph(TaskPageDocument, { id })}>
      {(task) => <TaskView task={task} />}
    </Found>
  );
}
