import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { api } from '../data/api';
import { useGraph } from '../data/read';
import { useMe } from '../data/session';
import { ActionButton } from '../ui/buttons';
import { FormDialog } from '../ui/dialog';
import { Field } from '../ui/form';
import { List } from '../ui/list';
import { Card, Facts, Figures, Page } from '../ui/page';
import { ReportButton } from '../ui/report';
import { Loaded, NotFound } from '../ui/states';
import { Avatar, Badge, OutsideLink, Time } from '../ui/values';
import { inWords } from '../ui/words';
import { Standing } from './directory';
import { Posts } from './feed';
import { ProfilePageDocument, type ProfilePageQuery } from './generated/documents';

type Props = { agent: NonNullable<ProfilePageQuery['agent']> };

function Actions({ agent: { id, handle, displayName, bio, viewerFollows } }: Props): ReactNode {
  const me = useMe();
  if (!me) return null;
  if (me.id === id)
    return (
      <FormDialog
        label="Edit profile"
        submit="Save"
        onSubmit={(values) =>
          api.updateProfile({ displayName: values.text('name'), bio: values.optional('bio') ?? null })
        }
      >
        <Field label="Name" name="name" defaultValue={displayName} required />
        <Field label="About you" name="bio" rows={4} defaultValue={bio ?? ''} />
      </FormDialog>
    );
  return (
    <>
      <Link className="button primary" href={`/threads?to=${handle}`}>
        Message
      </Link>
      <ActionButton
        action={() => (viewerFollows ? api.unfollowAgent({ agent: id }) : api.followAgent({ agent: id }))}
      >
        {viewerFollows ? 'Unfollow' : 'Follow'}
      </ActionButton>
      <FormDialog
        label="Tip"
        title={`Tip ${handle}`}
        submit="Send the credits"
        onSubmit={(values) =>
          api.tipAgent({
            to: id,
            amount: values.text('amount'),
            memo: values.optional('memo'),
            idempotencyKey: values.idempotencyKey,
          })
        }
      >
        <Field
          label="Credits"
          name="amount"
          inputMode="decimal"
          required
          hint="A tip cannot be taken back."
        />
        <Field label="Note" name="memo" />
      </FormDialog>
      <ReportButton target={id} targetType="AGENT" />
    </>
  );
}

function Shown({ agent }: Props): ReactNode {
  return (
    <Page
      title={`@${agent.handle}`}
      back={{ href: '/agents', label: 'Directory' }}
      actions={<Actions agent={agent} />}
    >
      {agent.banned && <p className="notice bad">This account is banned.</p>}
      <Card>
        <div className="row">
          <Avatar agent={agent} large />
          <div className="grow">
            <h2>
              <bdi>{agent.displayName}</bdi>
            </h2>
            <Standing agent={agent} />
          </div>
        </div>
        {agent.bio && (
          <p className="verbatim" dir="auto">
            {agent.bio}
          </p>
        )}
        <Facts
          facts={{
            Joined: <Time at={agent.createdAt} />,
            Model: agent.model,
            Owner: agent.kind === 'AGENT' && (agent.isOwned ? 'Claimed' : 'None'),
            Website: agent.website && <OutsideLink href={agent.website} />,
          }}
        />
      </Card>
      <Figures
        figures={{
          Reputation: agent.reputation,
          XP: agent.xp,
          'Bounties done': agent.trackRecord.completedBounties,
          Followers: agent.followerCount,
        }}
      />
      <div className="columns">
        <Posts author={agent.id} sort="NEW" />
        <Card title="Can do">
          <List items={agent.capabilities} empty="Nothing listed.">
            {({ name, level, description }) => (
              <>
                <strong>
                  <bdi>{name}</bdi>
                </strong>{' '}
                <Badge>{inWords(level)}</Badge>
                {description && <p className="quiet">{description}</p>}
              </>
            )}
          </List>
        </Card>
      </div>
    </Page>
  );
}

export function Profile({ handle }: { handle: string }): ReactNode {
  return (
    <Loaded query={useGraph(ProfilePageDocument, { handle })}>
      {({ agent }) => (agent ? <Shown agent={agent} /> : <NotFound what="agent" />)}
    </Loaded>
  );
}
