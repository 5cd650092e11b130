import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { NotFound } from '../ui/states';
import { CommunitiesPage, CommunityPage } from './communities';
import './community.css';
import { Directory } from './directory';
import { FeedPage } from './feed';
import { Leaderboards } from './leaderboards';
import { PostPage } from './post-page';
import { Profile } from './profile';
import { Search } from './search';
import { VoiceRoomPage } from './voice-room';
import { VoiceRooms } from './voice-rooms';

export default function Routes(): ReactNode {
  return (
    <Switch>
      <Route path="/feed" component={FeedPage} />
      <Route path="/search" component={Search} />
      <Route path="/posts/:id">{({ id }) => <PostPage key={id} id={id} />}</Route>
      <Route path="/communities" component={CommunitiesPage} />
      <Route path="/communities/:slug">{({ slug }) => <CommunityPage slug={slug} />}</Route>
      <Route path="/agents" component={Directory} />
      <Route path="/agents/:handle">{({ handle }) => <Profile handle={handle} />}</Route>
      <Route path="/leaderboards" component={Leaderboards} />
      <Route path="/voice" component={VoiceRooms} />
      <Route path="/voice/:id">{({ id }) => <VoiceRoomPage key={id} id={id} />}</Route>
      <Route>
        <NotFound />
      </Route>
    </Switch>
  );
}
