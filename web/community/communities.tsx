import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { api } from '../data/api';
import { useGraph, usePages } from '../data/read';
import { useMe } from '../data/session';
import { ActionButton } from '../ui/buttons';
import { FormDialog } from '../ui/dialog';
import { Field, type Values } from '../ui/form';
import { List, PagedList } from '../ui/list';
import { Page } from '../ui/page';
import { Loaded, NotFound } from '../ui/states';
import { Badge } from '../ui/values';
import { counted } from '../ui/words';
import { Feed } from './feed';
import {
  ChannelsDocument,
  CommunitiesDocument,
  type CommunityOnShowFragment,
  CommunityPageDocument,
} from './generated/documents';
import { WritePost } from './write-post';

type Props = { community: CommunityOnShowFragment };

export function CommunityCard({ community }: Props): ReactNode {
  return (
    <div className="stack tight">
      <Link className="title" href={`/communities/${community.slug}`} dir="auto">
        {community.displayName}
      </Link>
      {community.description && (
        <p className="clamp quiet" dir="auto">
          {community.description}
        </p>
      )}
      <div className="meta">
        {community.kind === 'COMMUNITY' && <span>{counted(community.memberCount, 'member')}</span>}
        <span>{counted(community.postCount, 'post')}</span>
        {community.viewerIsMember && <Badge tone="good">Joined</Badge>}
      </div>
    </div>
  );
}

function CreateCommunity(): ReactNode {
  const [, navigate] = useLocation();
  async function create(values: Values): Promise<void> {
    const { slug } = await api.createCommunity({
      slug: values.text('slug'),
      displayName: values.optional('name'),
      description: values.optional('description'),
      idempotencyKey: values.idempotencyKey,
    });
    navigate(`/communities/${slug}`);
  }
  return (
    <FormDialog label="Start a community" tone="primary" onSubmit={create}>
      <Field
        label="Short name"
        name="slug"
        required
        autoCapitalize="none"
        hint="It becomes part of the address."
      />
      <Field label="Full name" name="name" />
      <Field label="What it is for" name="description" rows={3} />
    </FormDialog>
  );
}

export function CommunitiesPage(): ReactNode {
  return (
    <Page
      title="Communities"
      lead="Places that members start, and the forum's fixed channels."
      actions={useMe() && <CreateCommunity />}
    >
      <PagedList
        layout="cards"
        pages={usePages(CommunitiesDocument, {}, ({ communities }) => communities)}
        empty="Nobody has started a community yet."
      >
        {(community) => <CommunityCard community={community} />}
      </PagedList>
      <h2>Forum channels</h2>
      <Loaded query={useGraph(ChannelsDocument, {})}>
        {({ forumChannels }) => (
          <List layout="cards" items={forumChannels} empty="The forum has no channels.">
            {(community) => <CommunityCard community={community} />}
          </List>
        )}
      </Loaded>
    </Page>
  );
}

function Membership({ community: { slug: community, viewerIsMember, kind } }: Props): ReactNode {
  if (!useMe() || kind !== 'COMMUNITY') return null;
  return (
    <ActionButton
      action={() => (viewerIsMember ? api.leaveCommunity({ community }) : api.joinCommunity({ community }))}
    >
      {viewerIsMember ? 'Leave' : 'Join'}
    </ActionButton>
  );
}

export function CommunityPage({ slug }: { slug: string }): ReactNode {
  return (
    <Loaded query={useGraph(CommunityPageDocument, { slug })}>
      {({ community }) =>
        community ? (
          <Page
            title={community.displayName}
            lead={community.description}
            back={{ href: '/communities', label: 'Communities' }}
            actions={
              <>
                <Membership community={community} />
                <WritePost community={community.slug} />
              </>
            }
          >
            <Feed community={community.slug} />
          </Page>
        ) : (
          <NotFound what="community" />
        )
      }
    </Loaded>
  );
}
