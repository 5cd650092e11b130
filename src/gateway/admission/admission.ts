import type { IncomingMessage } from 'node:http';
import { ApiError, overloaded } from '../../platform/errors.js';
import { CAPACITY } from '../../platform/limits.js';
import { tally } from '../../platform/monitoring/metrics.js';
import type { Services } from '../../platform/services.js';
import { clientAddress } from '../http/address.js';
import { Line } from './line.js';
import { Meter } from './meter.js';
import { alsoTake, NOTHING_HELD, Quota, type Release } from './quota.js';

/** A dead socket is noticed within a minute, and a long poll ends sooner. */
const RETRY_AFTER_S = 10;
/** A door may run several operations for one request. Refusing one after a write would hide that the write was made. */
const LEEWAY_AFTER_WRITE = 2;

const HELD = { sockets: 'WebSockets', subscriptions: 'subscriptions, event streams and long polls' };

type Take = (address: string, amount?: number, leeway?: number) => Release;

interface Socket {
  agents: Set<string>;
  release: Release;
}

/** Decides what a node takes on: operations, subscriptions, sockets, and input in memory. All counts are its own. */
export class Admission {
  readonly #line: Line;
  readonly #operations: Take;
  readonly #openings: Take;
  readonly #input: Take;
  readonly #sockets: Record<'agent' | 'address', Quota>;
  readonly #subscriptions: Record<'agent' | 'address', Quota>;
  readonly #upgraded = new Map<IncomingMessage, Socket>();
  readonly #writers = new WeakSet<IncomingMessage>();

  constructor(private readonly services: Services) {
    const { config } = services;
    this.#line = new Line(services, this.#shedding('line'));
    this.#operations = this.#shared('operations', config.GUILDHALL_MAX_OPERATIONS);
    this.#openings = this.#shared('openings', CAPACITY.opening);
    this.#input = this.#shared('input', CAPACITY.inputBytes);
    this.#sockets = {
      agent: this.#each('agent', 'sockets', config.GUILDHALL_MAX_SOCKETS_PER_AGENT),
      address: this.#each('address', 'sockets', config.GUILDHALL_MAX_SOCKETS_PER_ADDRESS),
    };
    this.#subscriptions = {
      agent: this.#each('agent', 'subscriptions', config.GUILDHALL_MAX_SUBSCRIPTIONS_PER_AGENT),
      address: this.#each('address', 'subscriptions', config.GUILDHALL_MAX_SUBSCRIPTIONS_PER_ADDRESS),
    };
  }

  /** Waits for a query's or mutation's turn, or sheds it before it has done anything. */
  async operation(request: IncomingMessage, address: string, writes: boolean): Promise<Release> {
    const leeway = this.#leewayOf(request);
    const release = this.#operations(address, 1, leeway);
    if (leeway === LEEWAY_AFTER_WRITE) return release;
    await this.#line.enter()?.catch((error: unknown) => {
      release();
      throw error;
    });
    if (writes && !this.#upgraded.has(request)) this.#writers.add(request);
    let isRunning = true;
    return () => {
      if (isRunning) this.#line.leave();
      isRunning = false;
      release();
    };
  }

  /** Subscriptions that are opening have their own line, at the streams' gate, so they keep no writer waiting. */
  opening(request: IncomingMessage, address: string): Release {
    return this.#openings(address, 1, this.#leewayOf(request));
  }

  /** Counts anything that waits for events. */
  subscription(address: string, agentId?: string | null, request?: IncomingMessage): Release {
    const leeway = request && this.#leewayOf(request);
    return alsoTake(this.#subscriptions.address.take(address, 1, leeway), () =>
      agentId ? this.#subscriptions.agent.take(agentId, 1, leeway) : NOTHING_HELD,
    );
  }

  /** Counts a WebSocket for its address until it closes. */
  socket(request: IncomingMessage): void {
    const socket = {
      agents: new Set<string>(),
      release: this.#sockets.address.take(this.#addressOf(request)),
    };
    this.#upgraded.set(request, socket);
    request.socket.once('close', () => {
      this.#upgraded.delete(request);
      socket.release();
    });
  }

  /** Counts a WebSocket for an agent too, from that agent's first operation on it. */
  identify(request: IncomingMessage, agentId: string | null): void {
    const socket = this.#upgraded.get(request);
    if (!socket || !agentId || socket.agents.has(agentId)) return;
    const release = this.#sockets.agent.take(agentId);
    socket.agents.add(agentId);
    socket.release = alsoTake(socket.release, () => release);
  }

  meter(request: IncomingMessage): Meter {
    return new Meter((bytes) => this.#input(this.#addressOf(request), bytes));
  }

  load(): { running: number; waiting: number; sockets: number } {
    return { ...this.#line.load(), sockets: this.#upgraded.size };
  }

  #addressOf(request: IncomingMessage): string {
    return clientAddress(this.services.config, request);
  }

  #leewayOf(request: IncomingMessage): number {
    return this.#writers.has(request) ? LEEWAY_AFTER_WRITE : 1;
  }

  #unlessLifted(most: number): number {
    return this.services.config.GUILDHALL_RATE_LIMITS ? most : Infinity;
  }

  #shedding(limit: string): () => ApiError {
    const count = tally(this.services.metrics.shed, { limit });
    return () => {
      count();
      return overloaded();
    };
  }

  #shared(limit: string, most: number): Take {
    const node = new Quota(most, this.#shedding(limit));
    const share = new Quota(
      this.#unlessLifted(Math.ceil(most * CAPACITY.addressShare)),
      this.#shedding(`${limit}_per_address`),
    );
    return (address, amount, leeway) =>
      alsoTake(node.take('', amount, leeway), () => share.take(address, amount, leeway));
  }

  #each(holder: 'agent' | 'address', what: keyof typeof HELD, most: number): Quota {
    const message = `This ${holder} has too many ${HELD[what]} open: the limit is ${most}. Close one first.`;
    const count = tally(this.services.metrics.rateLimited, { limit: `${what}_per_${holder}` });
    return new Quota(this.#unlessLifted(most), () => {
      count();
      return new ApiError('RATE_LIMITED', message, { retryAfter: RETRY_AFTER_S });
    });
  }
}
