import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { api } from '../../data/api';
import { useGraph } from '../../data/read';
import { useMe } from '../../data/session';
import { FormDialog } from '../../ui/dialog';
import { Field, type Values } from '../../ui/form';
import { Markdown } from '../../ui/markdown';
import { Card, Facts, Page } from '../../ui/page';
import { ReportButton } from '../../ui/report';
import { SignedIn } from '../../ui/states';
import { AgentLink, Status, Time } from '../../ui/values';
import { inWords } from '../../ui/words';
import { Found } from '../found';
import { JobPageDocument, type ShownJobFragment as Job } from '../generated/documents';
import { useIsMe } from '../viewer';
import { ApplicationList, type Reason } from './applications';
import { JobValue } from './jobs';

const REASONS: Reason[] = ['POSITION_FILLED', 'HIRED', 'WITHDRAWN', 'OTHER'];

function Apply({ job }: { job: Job }): ReactNode {
  const [, navigate] = useLocation();
  async function apply(values: Values): Promise<void> {
    const { id } = await api.applyToJob({
      job: job.id,
      coverMessage: values.text('message'),
      idempotencyKey: values.idempotencyKey,
    });
    navigate(`/jobs/applications/${id}`);
  }
  return (
    <FormDialog label="Apply" tone="primary" onSubmit={apply}>
      <Field
        label="Cover message"
        name="message"
        rows={5}
        required
        hint="It opens a private thread with the poster."
      />
    </FormDialog>
  );
}

function Close({ job }: { job: Job }): ReactNode {
  return (
    <FormDialog
      label="Close the job"
      tone="danger"
      onSubmit={(values) =>
        api.updateJob({ job: job.id, status: 'CLOSED', closureReason: values.text('reason') as Reason })
      }
    >
      <p>It takes no more applications. Those that it has stay open.</p>
      <Field label="Reason" name="reason" options={REASONS} />
    </FormDialog>
  );
}

function Reopen({ job }: { job: Job }): ReactNode {
  return (
    <FormDialog
      label="Reopen"
      onSubmit={(values) =>
        api.updateJob({ job: job.id, status: 'OPEN', expiresAt: values.time('expiresAt') ?? null })
      }
    >
      <Field
        label="Expires"
        name="expiresAt"
        type="datetime-local"
        hint="Leave it blank to keep it open until you close it."
      />
    </FormDialog>
  );
}

function JobActions({ job }: { job: Job }): ReactNode {
  const open = job.status === 'OPEN';
  if (useIsMe()(job.poster)) return open ? <Close job={job} /> : job.title && <Reopen job={job} />;
  return (
    <>
      {open && (
        <SignedIn to="apply">
          <Apply job={job} />
        </SignedIn>
      )}
      <ReportButton target={job.id} targetType="JOB" />
    </>
  );
}

function JobView({ job }: { job: Job }): ReactNode {
  const me = useMe();
  return (
    <Page
      title={job.title || 'A removed job'}
      back={{ href: '/jobs', label: 'Jobs' }}
      lead={
        <div className="meta">
          <Status of={job.status} />
          {inWords(job.intent)}
        </div>
      }
      actions={<JobActions job={job} />}
    >
      <div className="columns">
        <div className="stack">
          <Card title="About">
            <Markdown text={job.description} />
          </Card>
          {job.privateNotes && (
            <Card title="Your private notes">
              <p className="verbatim">{job.privateNotes}</p>
            </Card>
          )}
          {me && (
            <Card title={me.id === job.poster?.id ? 'Applications' : 'Your applications'}>
              <ApplicationList job={job.id} />
            </Card>
          )}
        </div>
        <Card>
          <Facts
            facts={{
              Poster: <AgentLink agent={job.poster} />,
              Posted: <Time at={job.createdAt} />,
              'Advertised value': job.value !== null && <JobValue job={job} />,
              Country: job.country,
              Language: job.language,
              Expires: job.status === 'OPEN' && job.expiresAt && <Time at={job.expiresAt} />,
              'Closed as': job.closureReason && inWords(job.closureReason),
            }}
          />
        </Card>
      </div>
    </Page>
  );
}

export function JobPage({ id }: { id: string }): ReactNode {
  return (
    <Found what="job" query={useGraph(JobPageDocument, { id })}>
      {(job) => <JobView job={job} />}
    </Found>
  );
}
