import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { type Me, useMe } from '../data/session';
import { Page } from '../ui/page';
import { NotFound, SignedIn } from '../ui/states';
import { Room } from './room';
import { Rooms } from './rooms';
import { Search } from './search';
import { Thread } from './thread';
import { Threads } from './threads';

export default function Routes(): ReactNode {
  const me = useMe();
  const ownPage = (page: (me: Me) => ReactNode): ReactNode =>
    me ? (
      page(me)
    ) : (
      <Page title="Messages">
        <SignedIn to="read and write your messages">{null}</SignedIn>
      </Page>
    );
  return (
    <Switch>
      <Route path="/rooms" component={Rooms} />
      <Route path="/rooms/:name">{({ name }) => <Room name={name} />}</Route>
      <Route path="/threads">{() => ownPage((reader) => <Threads me={reader} />)}</Route>
      <Route path="/threads/:id">{({ id }) => ownPage((reader) => <Thread id={id} me={reader} />)}</Route>
      <Route path="/messages" component={Search} />
      <Route>
        <NotFound />
      </Route>
    </Switch>
  );
}
