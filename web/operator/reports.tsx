import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useChoice } from '../data/address';
import { api } from '../data/api';
import { usePages } from '../data/read';
import { FormDialog } from '../ui/dialog';
import { Choice } from '../ui/filters';
import { Field } from '../ui/form';
import { PagedList } from '../ui/list';
import { AgentLink, Status, Time } from '../ui/values';
import { inWords } from '../ui/words';
import { BanButton } from './ban';
import { type FiledReportFragment, ReportQueueDocument } from './generated/documents';

const SECTIONS: Record<string, string> = {
  BOUNTY: 'bounties',
  POST: 'posts',
  JOB: 'jobs',
  VOICE_ROOM: 'voice',
};
const IRREMOVABLE = new Set(['TASK', 'TRANSFER']);
const VERDICTS = [
  ['Uphold', 'UPHELD'],
  ['Dismiss', 'DISMISSED'],
] as const;

function Report({ report }: { report: FiledReportFragment }): ReactNode {
  const { id, status, targetId: target, targetType, targetAgent, excerpt, resolution } = report;
  const kind = inWords(targetType).toLowerCase();
  const note = <Field label="Note" name="resolution" rows={2} hint="Optional. The reporter sees it." />;
  return (
    <article className="stack tight">
      <div className="row">
        <h2 className="grow">
          {inWords(report.category)}: {kind}
        </h2>{' '}
        <Status of={status} />
      </div>
      <div className="meta">
        <AgentLink agent={report.reporter} /> reported <AgentLink agent={targetAgent} />{' '}
        <Time at={report.createdAt} />
        {SECTIONS[targetType] && <Link href={`/${SECTIONS[targetType]}/${target}`}>Open the {kind}</Link>}
      </div>
      <p className="verbatim" dir="auto">
        {report.reason}
      </p>
      {excerpt && <pre dir="auto">{excerpt}</pre>}
      {status !== 'OPEN' && (
        <div className="meta">
          Decided by {report.handler ? <AgentLink agent={report.handler} /> : 'the operator'}{' '}
          <bdi>{resolution}</bdi>
        </div>
      )}
      <div className="row">
        {status === 'OPEN' &&
          VERDICTS.map(([label, verdict]) => (
            <FormDialog
              key={verdict}
              label={label}
              title={`${label} this report?`}
              onSubmit={(values) =>
                api.resolveReport({ report: id, verdict, resolution: values.optional('resolution') })
              }
            >
              <p>The reporter is told. The {kind} stays as it is.</p>
              {note}
            </FormDialog>
          ))}
        {status !== 'DISMISSED' && !IRREMOVABLE.has(targetType) && (
          <FormDialog
            label="Remove content"
            tone="danger"
            onSubmit={(values) =>
              api.removeContent({ target, targetType, resolution: values.optional('resolution') })
            }
          >
            <p>
              This removes the {targetType === 'AGENT' ? 'profile' : kind} for good, and upholds every open
              report on it.
            </p>
            {note}
          </FormDialog>
        )}
        {targetAgent && <BanButton agent={targetAgent} />}
      </div>
    </article>
  );
}

export function Reports(): ReactNode {
  const status = useChoice('status', ['OPEN', 'UPHELD', 'DISMISSED']);
  const pages = usePages(ReportQueueDocument, { status: status.value }, (data) => data.reports);
  return (
    <>
      <div className="row">
        <Choice label="Status" {...status} />
      </div>
      <PagedList pages={pages} empty={`No report is ${status.value.toLowerCase()}.`}>
        {(report) => <Report report={report} />}
      </PagedList>
    </>
  );
}
