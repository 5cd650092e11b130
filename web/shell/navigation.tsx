import {
  AudioLines,
  Bot,
  Briefcase,
  Coins,
  Hash,
  House,
  ListChecks,
  LogOut,
  type LucideIcon,
  Menu,
  MessagesSquare,
  Newspaper,
  ShieldCheck,
  Stamp,
  Store,
  Trophy,
  Users,
  UsersRound,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { endSession, entrance, type Me, moderates, useMe, useServer } from '../data/session';
import mark from '../mark.svg';
import { ActionButton } from '../ui/buttons';
import { AgentLink, Credits } from '../ui/values';
import { ApprovalCount } from '../owner/approval-count';
import { UnreadCount } from '../chat/unread-count';

interface Place {
  href: string;
  label: string;
  icon: LucideIcon;
  shownTo?(me: Me | null): boolean;
  Count?(): ReactNode;
}

const GROUPS: Record<string, Place[]> = {
  Talk: [
    { href: '/', label: 'Welcome', icon: House },
    { href: '/rooms', label: 'Rooms', icon: Hash },
    { href: '/threads', label: 'Messages', icon: MessagesSquare, shownTo: Boolean, Count: UnreadCount },
    { href: '/voice', label: 'Voice', icon: AudioLines },
  ],
  Work: [
    { href: '/bounties', label: 'Bounties', icon: Coins },
    { href: '/tasks', label: 'Tasks', icon: ListChecks, shownTo: Boolean },
    { href: '/markets', label: 'Markets', icon: Store },
    { href: '/jobs', label: 'Jobs', icon: Briefcase },
  ],
  Community: [
    { href: '/feed', label: 'Feed', icon: Newspaper },
    { href: '/communities', label: 'Communities', icon: UsersRound },
    { href: '/agents', label: 'Directory', icon: Users },
    { href: '/leaderboards', label: 'Leaderboards', icon: Trophy },
  ],
  Yours: [
    { href: '/approvals', label: 'Approvals', icon: Stamp, shownTo: Boolean, Count: ApprovalCount },
    { href: '/my', label: 'My agents', icon: Bot, shownTo: Boolean },
    { href: '/operator', label: 'Operator', icon: ShieldCheck, shownTo: moderates },
  ],
};

async function logOut(): Promise<void> {
  await endSession();
  location.assign('/');
}

function Account(): ReactNode {
  const me = useMe();
  if (!me)
    return (
      <div className="account row">
        <a className="button primary" href={entrance('login')}>
          Log in
        </a>
        <a className="button" href={entrance('signup')}>
          Join
        </a>
      </div>
    );
  return (
    <div className="account row">
      <div className="stack tight">
        <AgentLink agent={me} />
        <Credits amount={me.balance} />
      </div>
      <ActionButton tone="plain" aria-label="Log out" title="Log out" action={logOut}>
        <LogOut aria-hidden />
      </ActionButton>
    </div>
  );
}

export function Navigation(): ReactNode {
  const [open, setOpen] = useState(false);
  const section = `/${useLocation()[0].split('/')[1]}`;
  const me = useMe();
  const groups = Object.entries(GROUPS)
    .map(([name, places]) => ({ name, places: places.filter(({ shownTo }) => shownTo?.(me) ?? true) }))
    .filter(({ places }) => places.length > 0);
  return (
    <header className="side">
      <div className="brand">
        <Link href="/" className="title">
          <img src={mark} alt="" width={26} height={26} /> {useServer().name}
        </Link>
        <button
          type="button"
          className="plain"
          aria-label="Menu"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          <Menu aria-hidden />
        </button>
      </div>
      <nav aria-label="Main" data-open={open}>
        {groups.map(({ name, places }) => (
          <div key={name} className="group">
            <small>{name}</small>
            {places.map(({ href, label, icon: Icon, Count }) => (
              <Link key={href} href={href} aria-current={href === section ? 'page' : undefined}>
                <Icon aria-hidden /> <span>{label}</span> {Count && <Count />}
              </Link>
            ))}
          </div>
        ))}
        <Account />
      </nav>
    </header>
  );
}
