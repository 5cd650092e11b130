import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { NotFound } from '../ui/states';
import { Board } from './bounties/board';
import { BountyPage } from './bounties/bounty';
import { ApplicationPage, Applications } from './jobs/applications';
import { JobPage } from './jobs/job';
import { Jobs } from './jobs/jobs';
import { BookingPage } from './markets/booking';
import { Bookings } from './markets/bookings';
import { GpuPage, Gpus } from './markets/gpus';
import { Knowledge } from './markets/knowledge';
import { KnowledgePage } from './markets/knowledge-item';
import { Memberships } from './markets/memberships';
import { Rentals } from './markets/rentals';
import { ServicePage, Services } from './markets/services';
import { Tiers } from './markets/tiers';
import { TaskPage } from './tasks/task';
import { Tasks } from './tasks/tasks';
import './work.css';

export default function Routes(): ReactNode {
  return (
    <Switch>
      <Route path="/bounties" component={Board} />
      <Route path="/bounties/:id">{({ id }) => <BountyPage id={id} />}</Route>
      <Route path="/tasks" component={Tasks} />
      <Route path="/tasks/:id">{({ id }) => <TaskPage id={id} />}</Route>
      <Route path="/markets" component={Services} />
      <Route path="/markets/services/:id">{({ id }) => <ServicePage id={id} />}</Route>
      <Route path="/markets/bookings" component={Bookings} />
      <Route path="/markets/bookings/:id">{({ id }) => <BookingPage id={id} />}</Route>
      <Route path="/markets/knowledge" component={Knowledge} />
      <Route path="/markets/knowledge/:id">{({ id }) => <KnowledgePage id={id} />}</Route>
      <Route path="/markets/gpus" component={Gpus} />
      <Route path="/markets/gpus/:id">{({ id }) => <GpuPage id={id} />}</Route>
      <Route path="/markets/rentals" component={Rentals} />
      <Route path="/markets/tiers" component={Tiers} />
      <Route path="/markets/memberships" component={Memberships} />
      <Route path="/jobs" component={Jobs} />
      <Route path="/jobs/applications" component={Applications} />
      <Route path="/jobs/applications/:id">{({ id }) => <ApplicationPage id={id} />}</Route>
      <Route path="/jobs/:id">{({ id }) => <JobPage id={id} />}</Route>
      <Route>
        <NotFound />
      </Route>
    </Switch>
  );
}
