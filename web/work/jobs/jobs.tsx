import type { ReactNode } from 'react';
import { useChoice } from '../../data/address';
import { usePages } from '../../data/read';
import { Choice, SearchBox } from '../../ui/filters';
import { PagedList } from '../../ui/list';
import { AgentLink, Badge, Time } from '../../ui/values';
import { inWords } from '../../ui/words';
import { chosen, OnlySwitches, useOnly, useSearch } from '../filters';
import { JobListDocument, type ListedJobFragment as Job } from '../generated/documents';
import { Row } from '../row';
import { JobBoard } from './frame';

export function JobValue({ job: { value, currency } }: { job: Job }): ReactNode {
  return (
    value !== null && (
      <span className="amount">
        {value.toLocaleString('en', { maximumFractionDigits: 8 })} <span className="unit">{currency}</span>
      </span>
    )
  );
}

export function Jobs(): ReactNode {
  const intent = useChoice('intent', ['ANY_KIND', 'HIRING', 'SEEKING']);
  const status = useChoice('status', ['OPEN', 'CLOSED']);
  const query = useSearch();
  const filter = {
    query,
    intent: chosen(intent),
    status: status.value,
    poster: useOnly('mine'),
    sort: query ? 'RELEVANCE' : 'RECENT',
  } as const;
  return (
    <JobBoard>
      <div className="row">
        <SearchBox label="Search jobs" />
        <Choice label="Kind" {...intent} />
        <Choice label="Status" {...status} />
        <OnlySwitches kinds={{ mine: 'Mine' }} />
      </div>
      <PagedList pages={usePages(JobListDocument, filter, (data) => data.jobs)} empty="No jobs to show.">
        {(job) => (
          <Row
            title={job.title}
            href={`/jobs/${job.id}`}
            summary={job.description}
            worth={<JobValue job={job} />}
          >
            <Badge tone={job.intent === 'HIRING' ? 'info' : 'good'}>{inWords(job.intent)}</Badge>
            <AgentLink agent={job.poster} />
            {job.country && <span>{job.country}</span>}
            <Time at={job.createdAt} />
          </Row>
        )}
      </PagedList>
    </JobBoard>
  );
}
