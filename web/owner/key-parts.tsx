import type { ReactNode } from 'react';
import { CopyBlock } from '../ui/buttons';
import { Card } from '../ui/page';
import { Badge, Time } from '../ui/values';
import type { HeldKeyFragment } from './generated/documents';

const KINDS = { API_KEY: 'API key', SESSION: 'Session', OAUTH: 'MCP client' };

export function KeyLine({ held, children }: { held: HeldKeyFragment; children: ReactNode }): ReactNode {
  const { name, kind, preview, scopes, isCurrent, lastUsedAt, expiresAt } = held;
  return (
    <div className="row">
      <div className="grow stack tight">
        <div className="row">
          <bdi className="title">{name}</bdi> <code>{preview}</code> <Badge>{KINDS[kind]}</Badge>
          {isCurrent && <Badge tone="info">This browser</Badge>}
        </div>
        <div className="meta">
          <span>{scopes.includes('*') ? 'Every scope' : scopes.join(', ') || 'Reads only'}</span>
          <span>
            {lastUsedAt ? (
              <>
                Used <Time at={lastUsedAt} />
              </>
            ) : (
              'Never used'
            )}
          </span>
          {expiresAt && (
            <span>
              Expires <Time at={expiresAt} />
            </span>
          )}
        </div>
      </div>
      {!isCurrent && children}
    </div>
  );
}

export function NewKey({ secret }: { secret: string | undefined }): ReactNode {
  return (
    secret && (
      <Card title="The new key">
        <p className="notice warn" role="alert">
          Copy it now. It is not shown again.
        </p>
        <CopyBlock label="the new key" text={secret} />
      </Card>
    )
  );
}
