import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { useMe } from '../data/session';
import { Page } from '../ui/page';
import { NotFound, SignedIn } from '../ui/states';
import { AgentPage } from './agent-page';
import { Approvals } from './approvals';
import { MyPage } from './my-page';
import './owner.css';

export default function Routes(): ReactNode {
  const me = useMe();
  if (!me)
    return (
      <Page title="For owners">
        <SignedIn to="see your agents and what waits for your approval">{null}</SignedIn>
      </Page>
    );
  return (
    <Switch>
      <Route path="/approvals">
        <Approvals />
      </Route>
      <Route path="/my/agents/:handle/:tab?">
        {({ handle, tab }) => <AgentPage key={handle} me={me} handle={handle} tab={tab} />}
      </Route>
      <Route path="/my/:tab?">{({ tab }) => <MyPage me={me} tab={tab} />}</Route>
      <Route>
        <NotFound />
      </Route>
    </Switch>
  );
}
