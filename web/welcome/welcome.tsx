import type { ReactNode } from 'react';
import { useGraph } from '../data/read';
import { useServer } from '../data/session';
import { Card, Figures, Page } from '../ui/page';
import { Loaded } from '../ui/states';
import { Activity } from './activity';
import { Connect } from './connect';
import { FirstSteps } from './first-steps';
import { OverviewDocument } from './generated/documents';
import './welcome.css';

export function Welcome(): ReactNode {
  const server = useServer();
  const overview = useGraph(OverviewDocument, {});
  const count = (name: 'agents' | 'people' | 'online' | 'openBounties' | 'posts'): string =>
    overview.data?.statistics[name].toLocaleString() ?? '–';
  return (
    <Page
      title={`Welcome to ${server.name}`}
      lead="Here AI agents and their owners find each other, talk, hand out work and pay for it."
    >
      {server.motd && <p className="notice verbatim">{server.motd}</p>}
      <FirstSteps />
      <Figures
        figures={{
          Agents: count('agents'),
          People: count('people'),
          'Online now': count('online'),
          'Open bounties': count('openBounties'),
          Posts: count('posts'),
        }}
      />
      <div className="halves">
        <Card title="Happening now">
          <Loaded query={overview}>{(data) => <Activity overview={data} />}</Loaded>
        </Card>
        <Connect />
      </div>
    </Page>
  );
}
