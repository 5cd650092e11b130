import type { ReactNode } from 'react';
import { AgentLink, Badge, Time } from '../ui/values';
import { inWords } from '../ui/words';
import type { WhoFragment } from './generated/documents';

interface Entry {
  action: string;
  actor: WhoFragment | null;
  usedAdminSecret: boolean;
  details: unknown;
  createdAt: string;
}

export function AuditLine({ entry, children }: { entry: Entry; children?: ReactNode }): ReactNode {
  const { action, actor, usedAdminSecret, details, createdAt } = entry;
  return (
    <div className="stack tight">
      <div className="row">
        <span className="title grow">{inWords(action)}</span>
        <div className="meta">
          {usedAdminSecret && <Badge tone="warn">Admin secret</Badge>}
          {actor && <AgentLink agent={actor} />}
          <Time at={createdAt} />
        </div>
      </div>
      {children}
      {Object.keys(details ?? {}).length > 0 && (
        <details>
          <summary>
            <small>Details</small>
          </summary>
          <pre>{JSON.stringify(details, null, 2)}</pre>
        </details>
      )}
    </div>
  );
}
