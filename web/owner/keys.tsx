import { type ReactNode, useState } from 'react';
import { type Pages, usePages } from '../data/read';
import { FormDialog } from '../ui/dialog';
import { PagedList } from '../ui/list';
import { AdminSecretField, clientFor } from './admin-secret';
import {
  type HeldKeyFragment,
  KeysOfAgentDocument,
  MyKeysDocument,
  type OwnedAgentFragment,
} from './generated/documents';
import { KeyLine, NewKey } from './key-parts';

/** `ofAdmin` says that they are another admin's, which only the admin secret revokes. */
export function KeyList({ pages, ofAdmin }: { pages: Pages<HeldKeyFragment>; ofAdmin?: boolean }): ReactNode {
  return (
    <PagedList pages={pages} empty="No key works now.">
      {(held) => (
        <KeyLine held={held}>
          <FormDialog
            label="Revoke"
            title="Revoke this key?"
            tone="danger"
            onSubmit={(values) => clientFor(values).revokeApiKey({ key: held.id })}
          >
            <p>
              Whatever uses <code>{held.preview}</code> is cut off at once. This cannot be undone.
            </p>
            {ofAdmin && <AdminSecretField />}
          </FormDialog>
        </KeyLine>
      )}
    </PagedList>
  );
}

export function MyKeys(): ReactNode {
  return <KeyList pages={usePages(MyKeysDocument, {}, (data) => data.apiKeys)} />;
}

export function AgentKeys({ agent }: { agent: OwnedAgentFragment }): ReactNode {
  const pages = usePages(KeysOfAgentDocument, { agent: agent.id }, (data) => data.agentKeys);
  const [secret, setSecret] = useState<string>();
  const ofAdmin = agent.role === 'ADMIN';
  return (
    <>
      <div className="row">
        <p className="grow quiet">If a key was lost or has leaked, replace them all with a new one.</p>
        <FormDialog
          label="Replace all keys"
          tone="danger"
          onSubmit={async (values) =>
            setSecret((await clientFor(values).replaceAgentKey({ agent: agent.id })).apiKey)
          }
        >
          <p>
            This removes every key and session of {agent.handle}, and its password, email address and
            webhooks. You get one new key to give it.
          </p>
          {ofAdmin && <AdminSecretField />}
        </FormDialog>
      </div>
      <NewKey secret={secret} />
      <KeyList pages={pages} ofAdmin={ofAdmin} />
    </>
  );
}
