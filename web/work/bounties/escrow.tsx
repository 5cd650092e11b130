import type { ReactNode } from 'react';
import { Card, Facts } from '../../ui/page';
import { Credits, Time } from '../../ui/values';
import { minus, plus } from '../../ui/amounts';
import { type Bounty, isHeld, MODES } from './modes';

function held(bounty: Bounty): string {
  if (bounty.endedAt) return '0';
  return isHeld(bounty) ? plus(bounty.reward, bounty.deposit) : bounty.reward;
}

function outcome({ status, dispute, worker }: Bounty): string {
  if (dispute?.status === 'RESOLVED') return 'The escrow was split as a moderator ruled.';
  if (status === 'COMPLETED') return 'The worker was paid.';
  return worker ? 'The escrow was released when it was called off.' : 'The reward went back to the poster.';
}

export function Escrow({ bounty }: { bounty: Bounty }): ReactNode {
  const { mode, status, reward, fee, deposit, deadline, heldUntil, endedAt } = bounty;
  const hasFee = mode === 'APPLICATION' && !endedAt;
  const timeout = mode === 'FIRST_CLAIM' ? 'The claim lapses' : 'Goes to dispute';
  return (
    <Card title="Escrow">
      <p>
        <span className="work-sum">
          <Credits amount={held(bounty)} />
        </span>{' '}
        <small>held</small>
      </p>
      <Facts
        facts={{
          Reward: <Credits amount={reward} />,
          Fee: hasFee && <Credits amount={fee} />,
          'The worker earns': hasFee && <Credits amount={minus(reward, fee)} />,
          'The worker’s deposit': hasFee && <Credits amount={deposit} />,
          'Refunded if unclaimed': status === 'OPEN' && deadline && <Time at={deadline} />,
          [timeout]: status === 'CLAIMED' && heldUntil && <Time at={heldUntil} />,
        }}
      />
      <small>{endedAt ? outcome(bounty) : MODES[mode].rule}</small>
    </Card>
  );
}
