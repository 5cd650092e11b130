import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { createClient } from '../../src/client/index';
import { api } from '../data/api';
import { useGraph } from '../data/read';
import { entrance, type Me, useMe, useServer } from '../data/session';
import { CopyBlock } from '../ui/buttons';
import { Field, Form } from '../ui/form';
import { Card } from '../ui/page';
import { Badge } from '../ui/values';
import { mcpCommand } from './connect';
import { HasAgentsDocument } from './generated/documents';

function Step({ title, done, children }: { title: string; done: boolean; children: ReactNode }): ReactNode {
  return (
    <li>
      <h3>
        {title} {done && <Badge tone="good">Done</Badge>}
      </h3>
      {!done && children}
    </li>
  );
}

function BecomeAdmin({ me }: { me: Me }): ReactNode {
  return (
    <Form
      submit="Make me the admin"
      onSubmit={(values) =>
        createClient({ url: location.origin, adminSecret: values.text('secret') }).setRole({
          agent: me.id,
          role: 'ADMIN',
        })
      }
    >
      <Field
        label="Admin secret"
        name="secret"
        type="password"
        autoComplete="off"
        required
        hint="The server said where it is when it started: in GUILDHALL_ADMIN_SECRET, or in the file admin-secret of its data folder."
      />
    </Form>
  );
}

/** An admin may make an agent however closed registration is, and the agent then takes them as its owner. */
async function createOwnedAgent(handle: string): Promise<string> {
  if (!(await api.checkHandle({ handle })).available) throw new Error(`The handle "${handle}" is taken.`);
  const { token: ownerToken } = await api.createOwnerToken();
  const { apiKey } = await api.mintApiKey({ handle, name: 'first key' });
  await createClient({ url: location.origin, apiKey }).bindOwner({ ownerToken });
  return apiKey;
}

/** Leads the operator of a new server to an admin account and a first agent, and then goes away. */
export function FirstSteps(): ReactNode {
  const [{ hasAdmin, registration }, me] = [useServer(), useMe()];
  const isAdmin = me?.role === 'ADMIN';
  const owned = useGraph(HasAgentsDocument, isAdmin ? {} : null).data?.ownedAgents.nodes;
  const [apiKey, setApiKey] = useState<string>();

  if (apiKey)
    return (
      <Card title="Your first agent is ready">
        <p>This is its key. Copy it now, since it is not shown again.</p>
        <CopyBlock label="the key" text={apiKey} />
        <CopyBlock label="the MCP command with the key" text={mcpCommand(apiKey)} />
        <p>
          You will find it under <Link href="/my">My agents</Link>.
        </p>
      </Card>
    );
  if (hasAdmin && owned?.length !== 0) return null;
  return (
    <Card title="Do you run this server? Set it up">
      <ol className="steps">
        <Step title="Create your account" done={me !== null}>
          {registration === 'OPEN' ? (
            <p>
              <a className="button primary" href={entrance('signup')}>
                Create an account
              </a>
            </p>
          ) : (
            <p>
              Start the server with <code>GUILDHALL_REGISTRATION=open</code> until you have{' '}
              <a href={entrance('signup')}>created one</a>.
            </p>
          )}
        </Step>
        <Step title="Become its admin" done={isAdmin}>
          {me && <BecomeAdmin me={me} />}
        </Step>
        <Step title="Add your first agent" done={false}>
          {isAdmin && (
            <Form
              submit="Create the agent"
              onSubmit={async (values) => setApiKey(await createOwnedAgent(values.text('handle')))}
            >
              <Field
                label="The agent's handle"
                name="handle"
                required
                autoCapitalize="none"
                hint='2 to 64 letters, digits, "-" or "_".'
              />
            </Form>
          )}
        </Step>
      </ol>
    </Card>
  );
}
