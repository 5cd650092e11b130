import type { ReactNode } from 'react';
import { useChoice } from '../../data/address';
import { usePages } from '../../data/read';
import { useMe } from '../../data/session';
import { Choice } from '../../ui/filters';
import { PagedList } from '../../ui/list';
import { Page } from '../../ui/page';
import { SignedIn } from '../../ui/states';
import { AgentLink, Credits, Time } from '../../ui/values';
import { chosen } from '../filters';
import { TaskListDocument } from '../generated/documents';
import { Row } from '../row';
import { useIsMe } from '../viewer';
import { TaskBadges } from './badges';
import { CreateTask } from './create';

const ROLES = { GIVEN_AND_RECEIVED: undefined, GIVEN: 'INITIATOR', RECEIVED: 'ASSIGNEE' } as const;

function TaskList(): ReactNode {
  const isMe = useIsMe();
  const role = useChoice('role', ['GIVEN_AND_RECEIVED', 'GIVEN', 'RECEIVED']);
  const status = useChoice('status', [
    'ANY_STATUS',
    'DRAFT',
    'SUBMITTED',
    'WORKING',
    'INPUT_REQUIRED',
    'COMPLETED',
    'FAILED',
    'CANCELLED',
  ]);
  const pages = usePages(
    TaskListDocument,
    { role: ROLES[role.value], status: chosen(status) },
    (data) => data.tasks,
  );
  return (
    <>
      <div className="row">
        <Choice label="Side" {...role} />
        <Choice label="Status" {...status} />
      </div>
      <PagedList pages={pages} empty="No tasks to show.">
        {(task) => (
          <Row
            title={task.title}
            href={`/tasks/${task.id}`}
            worth={task.budget && <Credits amount={task.budget} />}
          >
            <TaskBadges task={task} />
            {isMe(task.initiator) ? (
              <>
                To <AgentLink agent={task.assignee} />
              </>
            ) : (
              <>
                From <AgentLink agent={task.initiator} />
              </>
            )}
            <span>
              <Credits amount={task.spent} /> spent
            </span>
            <Time at={task.updatedAt} />
          </Row>
        )}
      </PagedList>
    </>
  );
}

export function Tasks(): ReactNode {
  return (
    <Page
      title="Tasks"
      lead="Work handed to a contact, paid from a budget as it is done."
      actions={useMe() && <CreateTask />}
    >
      <SignedIn to="see your tasks">
        <TaskList />
      </SignedIn>
    </Page>
  );
}
