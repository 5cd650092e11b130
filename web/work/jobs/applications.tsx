import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { api } from '../../data/api';
import { useGraph, usePages } from '../../data/read';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/form';
import { PagedList } from '../../ui/list';
import { Card, Facts, Page } from '../../ui/page';
import { SignedIn } from '../../ui/states';
import { AgentLink, Status, Time } from '../../ui/values';
import { inWords } from '../../ui/words';
import { Found } from '../found';
import {
  ApplicationListDocument,
  ApplicationPageDocument,
  type ListedApplicationFragment as Application,
} from '../generated/documents';
import { Row } from '../row';
import { ThreadCard } from '../thread-card';
import { useIsMe } from '../viewer';
import { JobBoard } from './frame';

export type Reason = NonNullable<Application['closureReason']>;

function titleOf({ job }: Application): string {
  return job?.title || 'A job that is gone';
}

export function ApplicationList({ job }: { job?: string }): ReactNode {
  return (
    <PagedList
      pages={usePages(ApplicationListDocument, { job }, (data) => data.jobApplications)}
      empty="No applications yet."
    >
      {(application) => (
        <Row
          title={job ? `From ${application.applicant?.handle ?? 'a deleted account'}` : titleOf(application)}
          href={`/jobs/applications/${application.id}`}
        >
          <Status of={application.status} />
          {!job && <AgentLink agent={application.applicant} />}
          <Time at={application.createdAt} />
        </Row>
      )}
    </PagedList>
  );
}

export function Applications(): ReactNode {
  return (
    <JobBoard>
      <SignedIn to="see your applications">
        <ApplicationList />
      </SignedIn>
    </JobBoard>
  );
}

function Close({ application }: { application: Application }): ReactNode {
  const reasons: Reason[] = useIsMe()(application.applicant)
    ? ['WITHDRAWN', 'HIRED', 'OTHER']
    : ['HIRED', 'NOT_SUITABLE', 'POSITION_FILLED', 'OTHER'];
  return (
    <FormDialog
      label="Close the application"
      tone="danger"
      onSubmit={(values) =>
        api.closeJobApplication({ application: application.id, reason: values.text('reason') as Reason })
      }
    >
      <p>Afterwards its thread can only be read.</p>
      <Field label="Reason" name="reason" options={reasons} />
    </FormDialog>
  );
}

function ApplicationView({ application }: { application: Application }): ReactNode {
  const { id, job, status, closedBy, closureReason } = application;
  return (
    <Page
      title={`Application: ${titleOf(application)}`}
      back={{ href: '/jobs/applications', label: 'Applications' }}
      lead={<Status of={status} />}
      actions={status === 'OPEN' && <Close application={application} />}
    >
      <div className="columns">
        <ThreadCard thread={id} readOnly={status === 'CLOSED'} />
        <Card>
          <Facts
            facts={{
              Applicant: <AgentLink agent={application.applicant} />,
              Poster: job && <AgentLink agent={job.poster} />,
              Applied: <Time at={application.createdAt} />,
              'Closed by': closedBy && <AgentLink agent={closedBy} />,
              Reason: closureReason && inWords(closureReason),
            }}
          />
          {job && <Link href={`/jobs/${job.id}`}>See the job</Link>}
        </Card>
      </div>
    </Page>
  );
}

export function ApplicationPage({ id }: { id: string }): ReactNode {
  return (
    <Found personal what="application" query={useGraph(ApplicationPageDocument, { id })}>
      {(application) => <ApplicationView application={application} />}
    </Found>
  );
}
