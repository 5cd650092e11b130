import type { Actor, Result, TestAgent } from '../../support/actor.js';

export interface Member {
  agent: TestAgent;
  balance: bigint;
}

/** Something that the model follows on the server, such as a bounty. */
export interface Deal {
  kind: string;
  id: string;
  status: string;
  /** What its escrow should hold. */
  held: bigint;
  /** Asks the server for its status. */
  probe?(): Promise<string>;
  /** What its timers do once the clock reads `now`. */
  tick?(now: number): void;
}

export interface Model {
  members: Member[];
  moderator: Actor;
  deals: Deal[];
  fees: bigint;
  now: number;
}

export interface Move {
  model: Model;
  actor: Member;
  other: Member;
  amount: bigint;
  /** A small number, for whatever else a step must choose. */
  choice: number;
}

/** A request, the rules that may refuse it, and what it does to the model when none does. */
export interface Attempt {
  request: Promise<Result<unknown>>;
  rules: [broken: boolean, code: string][];
  apply(result: { id: string }): void;
}

/** Returns nothing when there is no deal to act on yet. */
export type Step = (move: Move) => Attempt | undefined;

/** One of the three newest deals of a kind. */
export function recent<Kind extends Deal>({ model, choice }: Move, kind: string) {
  const deals = model.deals.filter((deal) => deal.kind === kind).slice(-3);
  return deals[choice % deals.length] as Kind | undefined;
}

/** The party whose step it is, three times in four. */
export const mostly = (party: Member | undefined, { actor, choice }: Move) =>
  party && choice % 4 !== 3 ? party : actor;

export const tooPoor = ({ balance }: Member, amount: bigint): [boolean, string] => [
  amount > balance,
  'INSUFFICIENT_FUNDS',
];

export function pay(from: Member, to: Member, amount: bigint) {
  from.balance -= amount;
  to.balance += amount;
}

export function hold(from: Member, deal: Deal, amount: bigint) {
  from.balance -= amount;
  deal.held += amount;
}

export function release(deal: Deal, to: Member, amount = deal.held) {
  deal.held -= amount;
  to.balance += amount;
}

export const probeOf =
  ({ agent }: Member, field: string, id: string) =>
  async () =>
    (await agent.run(`query ($id: ID!) { ${field}(id: $id) { status } }`, { id }))[field].status;
