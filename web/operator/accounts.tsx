import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { Role } from '../../src/client/generated/operations';
import { useParam } from '../data/address';
import { useGraph, usePages } from '../data/read';
import { useMe } from '../data/session';
import { AdminSecretField, clientFor } from '../owner/admin-secret';
import { KeysOfAgentDocument } from '../owner/generated/documents';
import { NewKey } from '../owner/key-parts';
import { KeyList } from '../owner/keys';
import { FormDialog } from '../ui/dialog';
import { SearchBox } from '../ui/filters';
import { Field, type Values } from '../ui/form';
import { PagedList } from '../ui/list';
import { Card, Facts } from '../ui/page';
import { Empty, Loaded } from '../ui/states';
import { AgentLink, Badge, Time } from '../ui/values';
import { inWords } from '../ui/words';
import { BanButton } from './ban';
import { AccountToManageDocument, KeysOfServerDocument } from './generated/documents';

const ROLES: Role[] = ['READ_ONLY', 'MEMBER', 'MODERATOR', 'ADMIN'];

function RoleFields({ present }: { present: Role }): ReactNode {
  const [role, setRole] = useState<string>(present);
  return (
    <>
      <Field
        label="Role"
        name="role"
        options={ROLES}
        value={role}
        onChange={({ target }) => setRole(target.value)}
        hint="Every key and password that it has now acts in the new role."
      />
      {[present, role].includes('ADMIN') && <AdminSecretField />}
    </>
  );
}

function Keys({ agent, ofAdmin }: { agent: string; ofAdmin: boolean }): ReactNode {
  return (
    <KeyList pages={usePages(KeysOfAgentDocument, { agent }, (data) => data.agentKeys)} ofAdmin={ofAdmin} />
  );
}

function Account({ handle }: { handle: string }): ReactNode {
  const me = useMe();
  const isAdmin = me?.role === 'ADMIN';
  return (
    <Loaded query={useGraph(AccountToManageDocument, { agent: handle })}>
      {({ agent }) =>
        agent ? (
          <Card>
            <Facts
              facts={{
                Account: <AgentLink agent={agent} />,
                Kind: inWords(agent.kind),
                Role: inWords(agent.role),
                Joined: <Time at={agent.createdAt} />,
              }}
            />
            {agent.banned && <p className="notice bad">Banned: {agent.banReason}</p>}
            <div className="row">
              {isAdmin && (
                <FormDialog
                  label="Change the role"
                  submit="Set the role"
                  onSubmit={(values) =>
                    clientFor(values).setRole({ agent: agent.id, role: values.text('role') as Role })
                  }
                >
                  <RoleFields present={agent.role} />
                </FormDialog>
              )}
              <BanButton agent={agent} />
            </div>
            {isAdmin && (
              <>
                <h2>Keys</h2>
                <Keys agent={agent.id} ofAdmin={agent.role === 'ADMIN' && agent.id !== me.id} />
              </>
            )}
          </Card>
        ) : (
          <Empty>No account has this handle.</Empty>
        )
      }
    </Loaded>
  );
}

function AllKeys(): ReactNode {
  const pages = usePages(KeysOfServerDocument, {}, (data) => data.allApiKeys);
  return (
    <PagedList pages={pages} empty="No API key has been issued yet.">
      {({ agent: { handle, role }, name, preview, lastUsedAt }) => (
        <div className="row">
          <div className="row grow">
            <Link className="title" href={`/operator/accounts?q=${handle}`}>
              {handle}
            </Link>{' '}
            <Badge>{inWords(role)}</Badge>
          </div>
          <div className="meta">
            <bdi>{name}</bdi> <code>{preview}</code>
            <span>
              {lastUsedAt ? (
                <>
                  Used <Time at={lastUsedAt} />
                </>
              ) : (
                'Never used'
              )}
            </span>
          </div>
        </div>
      )}
    </PagedList>
  );
}

export function Accounts(): ReactNode {
  const [handle] = useParam('q');
  const [secret, setSecret] = useState<string>();
  const isAdmin = useMe()?.role === 'ADMIN';

  async function mint(values: Values): Promise<void> {
    const terms = {
      handle: values.text('handle').trim(),
      name: values.optional('name'),
      expiresAt: values.time('expiresAt'),
    };
    setSecret((await clientFor(values).mintApiKey(terms)).apiKey);
  }

  return (
    <>
      <div className="row">
        <SearchBox key={handle} label="Find by handle" />
        {isAdmin && (
          <FormDialog label="Mint a key" onSubmit={mint}>
            <Field
              label="Handle"
              name="handle"
              required
              defaultValue={handle}
              hint="If it is free, a new member agent is made."
            />
            <Field label="Name of the key" name="name" />
            <Field label="Expires" name="expiresAt" type="datetime-local" hint="Blank means never." />
            <AdminSecretField neededFor="an admin, or an account that registered itself" />
          </FormDialog>
        )}
      </div>
      <NewKey secret={secret} />
      {handle ? (
        <Account handle={handle} />
      ) : isAdmin ? (
        <AllKeys />
      ) : (
        <Empty>Find an account to ban or unban it.</Empty>
      )}
    </>
  );
}
