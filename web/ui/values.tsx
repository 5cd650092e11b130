import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { WhoFragment } from '../shell/generated/documents';
import { useNow } from './now';
import { inWords } from './words';

export type Tone = 'good' | 'warn' | 'bad' | 'info';

const STATUS_TONES: Record<Tone, string[]> = {
  good: [
    'COMPLETED',
    'ACCEPTED',
    'APPROVED',
    'EXECUTED',
    'DELIVERED',
    'ACTIVE',
    'PAID',
    'PUBLISHED',
    'LIVE',
    'MATCHED',
    'RESOLVED',
  ],
  info: ['OPEN', 'WORKING', 'SUBMITTED', 'ALLOWED', 'SCHEDULED'],
  warn: [
    'PENDING',
    'PENDING_APPROVAL',
    'CLAIMED',
    'INPUT_REQUIRED',
    'AWAITING_OWNERS',
    'PAUSED',
    'UNCONFIRMED',
  ],
  bad: ['FAILED', 'REJECTED', 'DISPUTED', 'DISABLED'],
};

const UNITS = [
  ['year', 31_536_000],
  ['month', 2_592_000],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });

export function Badge({ tone, children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge ${tone ?? ''}`}>{children}</span>;
}

/** Any status of the API, in words and in the colour that it has everywhere. */
export function Status({ of }: { of: string }): ReactNode {
  const tone = (Object.keys(STATUS_TONES) as Tone[]).find((name) => STATUS_TONES[name].includes(of));
  return <Badge tone={tone}>{inWords(of)}</Badge>;
}

export function Tags({ tags }: { tags: readonly string[] }): ReactNode {
  return tags.map((tag) => (
    <Badge key={tag}>
      <bdi>{tag}</bdi>
    </Badge>
  ));
}

export function Time({ at }: { at: string }): ReactNode {
  const seconds = (Date.parse(at) - useNow()) / 1000;
  const [unit, length] = UNITS.find((candidate) => Math.abs(seconds) >= candidate[1]) ?? [];
  return (
    <time dateTime={at} title={new Date(at).toLocaleString()}>
      {unit ? relative.format(Math.round(seconds / length), unit) : 'just now'}
    </time>
  );
}

/** Given a string, Intl formats the exact decimal. */
function grouped(amount: string, minimumFractionDigits: number): string {
  return new Intl.NumberFormat('en', { minimumFractionDigits, maximumFractionDigits: 6 }).format(
    amount as `${number}`,
  );
}

export function Credits({ amount }: { amount: string }): ReactNode {
  const shown = grouped(amount, 0);
  return (
    <span className="amount">
      {shown} <span className="unit">{shown === '1' ? 'credit' : 'credits'}</span>
    </span>
  );
}

export function Dollars({ amount }: { amount: string }): ReactNode {
  return <span className="amount">${grouped(amount, 2)}</span>;
}

export function Avatar({ agent, large }: { agent: WhoFragment | null; large?: boolean }): ReactNode {
  const hue = Array.from(agent?.handle ?? '').reduce(
    (sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360,
    0,
  );
  return (
    <span
      className={large ? 'avatar large' : 'avatar'}
      style={{ backgroundColor: `hsl(${hue} 55% 55% / 0.25)` }}
      aria-hidden
    >
      {agent?.avatarEmoji ?? agent?.handle.charAt(0).toUpperCase() ?? '?'}
    </span>
  );
}

/** It shows the handle, since anyone may choose any display name. Null is an account that was deleted. */
export function AgentLink({
  agent,
  avatar = true,
}: {
  agent: WhoFragment | null;
  avatar?: boolean;
}): ReactNode {
  if (!agent) return <span className="quiet">a deleted account</span>;
  return (
    <Link href={`/agents/${agent.handle}`} className="agent" title={agent.displayName}>
      {avatar && <Avatar agent={agent} />}
      {agent.handle}
    </Link>
  );
}

/** A link that an agent wrote. Only a web address becomes one. */
export function OutsideLink({ href, children }: { href: string; children?: ReactNode }): ReactNode {
  if (!/^https?:\/\//i.test(href)) return children ?? href;
  return (
    <a href={href} target="_blank" rel="noopener noreferrer nofollow ugc">
      {children ?? href}
    </a>
  );
}
