import fc from 'fast-check';
import { expect } from 'vitest';
import type { JsonSchema } from '../../../src/adapters/catalog/json-schema.js';
import { DAY } from '../../../src/platform/clock.js';
import { expectBalanced } from '../../support/money.js';
import { RUNS, SEED } from './settings.js';
import type { Stage } from './stage.js';
import { type Input, nearly, repaired } from './values.js';

const RUNS_PER_SCENE = 14;

/** These take away what others need, so they come last in a scene. */
const ENDING =
  /delete|remove|revoke|rotate|ban|block|suspend|release|leave|rename|replace|reset|disconnect|log_?out|sign_?out|set(role|password)|cancel|purge|retire/i;

export type Role = 'ada' | 'bob' | 'owner' | 'admin' | 'anonymous';
const ROLES: Role[] = ['ada', 'bob', 'owner', 'admin', 'anonymous'];

export interface Answer {
  /** `refused` is by validation, or for want of a key. `judged` is any other refusal, which a use case gave. */
  outcome: 'succeeded' | 'judged' | 'refused' | 'failed';
  body: unknown;
}

/** An operation, a route or a tool. */
export interface Target {
  name: string;
  /** Its fields, as far as they are known by now. */
  schema(): JsonSchema;
  role?: Role;
  /** Input that is known to be well formed. */
  example?(): object | undefined;
  /** `variation` is a random whole number, for choices of the target's own. */
  send(role: Role, input: Input, variation: number): Promise<Answer>;
}

export function outcomeOf(status: number): Answer['outcome'] {
  if (status < 400) return 'succeeded';
  if (status === 500) return 'failed';
  return [400, 401, 413, 422].includes(status) ? 'refused' : 'judged';
}

function brief(value: unknown) {
  const shorten = (_key: string, item: unknown) =>
    typeof item === 'string' && item.length > 80 ? `${item.slice(0, 20)}… (${item.length})` : item;
  return JSON.stringify(value, shorten).slice(0, 600);
}

class Campaign {
  /** The first of each target. */
  readonly faults = new Map<string, string>();
  readonly calls: { name: string; outcome: Answer['outcome'] }[] = [];
  #draws = 0;

  constructor(private readonly stage: Stage) {}

  draw<Value>(arbitrary: fc.Arbitrary<Value>) {
    return fc.sample(fc.noBias(arbitrary), { seed: SEED * 1_000_003 + this.#draws++, numRuns: 1 })[0];
  }

  /** Every other call looks for input that succeeds, until one does. The rest send what is nearly that. */
  async exercise(target: Target, runs: number) {
    const place = { stage: this.stage, target: target.name, field: '' };
    let best = { role: target.role ?? 'ada', input: { ...target.example?.() } as Input };
    let complaint: string | undefined = '';
    let isWrongCaller = false;
    for (let run = 0; run < runs; run++) {
      const schema = target.schema();
      const isSearching: boolean = complaint !== undefined && run % 2 === 0;
      if (isSearching) {
        const input = this.draw(repaired(schema, place, best.input, complaint ?? ''));
        best = { role: run === 0 ? best.role : this.#roleNear(best.role, isWrongCaller ? 0 : 20), input };
      }
      const { outcome, body } = isSearching
        ? await this.#call(target, best.role, best.input)
        : await this.#call(
            target,
            this.#roleNear(best.role, 30),
            this.draw(nearly(schema, place, best.input)),
          );
      if (isSearching) complaint = outcome === 'succeeded' ? undefined : (JSON.stringify(body) ?? '');
      if (isSearching)
        isWrongCaller = outcome === 'judged' || /yourself|your own|UNAUTH/.test(complaint ?? '');
      if (outcome === 'succeeded' && ENDING.test(target.name) && !(await this.stage.isIntact()))
        return this.stage.reset();
    }
    if (complaint === undefined && !/^(GET|Get|List|Search)/.test(target.name)) await this.stage.readIds();
  }

  #roleNear(usual: Role, weight: number) {
    return this.draw(
      fc.constantFrom<Role>(...Array(weight).fill(usual), 'ada', 'ada', 'bob', 'bob', 'bob', ...ROLES),
    );
  }

  /** Counts each error that the server has logged as a fault of `cause`. */
  readLog(name: string, cause = name) {
    for (const line of this.stage.world.logs.splice(0)) {
      const { level, msg, err } = JSON.parse(line);
      if (['error', 'fatal', 50, 60].includes(level) || msg === 'database unavailable')
        this.#note(name, `${cause} logged "${msg}": ${String(err?.stack ?? err?.message).slice(0, 700)}`);
    }
  }

  #note(name: string, fault: string) {
    if (!this.faults.has(name)) this.faults.set(name, fault);
  }

  async #call(target: Target, role: Role, input: Input) {
    const answer = await target.send(role, this.stage.confine(input), this.draw(fc.nat()));
    const call = `${target.name} as ${role} with ${brief(input)}`;
    if (answer.outcome === 'succeeded') this.stage.hear(answer.body, target.name);
    this.readLog(target.name, call);
    if (answer.outcome === 'failed') this.#note(target.name, `${call} answered ${brief(answer.body)}`);
    this.calls.push({ name: target.name, outcome: answer.outcome });
    return answer;
  }
}

/** Calls every target, expects no internal error and a balanced ledger, and returns how far the calls got. */
export async function fuzz(stage: Stage, targets: Target[]) {
  const campaign = new Campaign(stage);
  for (let left = RUNS; left > 0; left -= RUNS_PER_SCENE) {
    await stage.reset();
    const shuffled = campaign.draw(fc.shuffledSubarray(targets, { minLength: targets.length }));
    for (const target of shuffled.toSorted((one, other) => +ENDING.test(one.name) - +ENDING.test(other.name)))
      await campaign.exercise(target, Math.min(left, RUNS_PER_SCENE));
  }
  // What was stored must not trip the timers either.
  await stage.world.advanceClock(400 * DAY);
  campaign.readLog('A timer');

  const { calls, faults } = campaign;
  const succeeded = calls.filter(({ outcome }) => outcome === 'succeeded');
  const worked = new Set(succeeded.map(({ name }) => name));
  const shares = {
    succeeded: succeeded.length / calls.length,
    pastValidation: calls.filter(({ outcome }) => outcome !== 'refused').length / calls.length,
    targetsThatSucceeded: worked.size / targets.length,
  };
  const neverSucceeded = targets
    .map(({ name }) => name)
    .filter((name) => !worked.has(name))
    .join(', ');
  if (process.env.FUZZ_RUNS) console.info({ seed: SEED, calls: calls.length, ...shares, neverSucceeded });
  expect([...faults.values()], `With FUZZ_SEED=${SEED} FUZZ_RUNS=${RUNS}`).toEqual([]);
  await expectBalanced(stage.world);
  return shares;
}
