import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { sessionIdOf } from '../../../src/adapters/dialects/a2achat/ids.js';
import * as op from '../../../src/client/generated/operations.js';
import { DAY } from '../../../src/platform/clock.js';
import { type Scene, setScene } from '../../permissions/scene.js';
import type { TestAgent } from '../../support/actor.js';
import { claim, PASSWORD, signUp, standingOf } from '../../support/credentials.js';
import { say } from '../../support/streams.js';
import { startWorld, type World } from '../../support/world.js';

/** The table whose ids a field, or the last word of a route or an operation, stands for. The first match counts. */
const TABLES: [RegExp, string][] = [
  [/claim$/, 'claims'],
  [/application(messages)?$/, 'job_applications'],
  [/membership$/, 'tier_memberships'],
  [/rental$/, 'gpu_rentals'],
  [/(message|repl(y|yto)|through|target)s?$/, 'messages'],
  [/(post|note|draft|forum|subject)s?$/, 'posts'],
  [/bount(y|ies)$/, 'bounties'],
  [/vakrapitask$/, 'bounties'],
  [/(task|approval)s?$/, 'tasks'],
  [/threads?$/, 'threads'],
  [/voice(rooms?|listeners)$/, 'voice_rooms'],
  [/services?$/, 'services'],
  [/booking$/, 'bookings'],
  [/dispute$/, 'disputes'],
  [/(knowledge|item)$/, 'knowledge_items'],
  [/gpus?$/, 'gpu_listings'],
  [/job$/, 'jobs'],
  [/tier$/, 'tiers'],
  [/series$/, 'series'],
  [/(invoice|checkout)$/, 'invoices'],
  [/intent$/, 'transfer_intents'],
  [/webhook$/, 'webhooks'],
  [/files?$/, 'files'],
  [/report$/, 'reports'],
  [/match$/, 'matches'],
];
const AGENT =
  /(agent|node|user(name)?|handle|^to|^from|^ref|author|assignee|poster|worker|seller|creator|actor|peer|contact|connect(ion)?|block|recipient|requester|inviter|sender|matching)s?$/;
const WORD = /^[\w./-]{1,200}$/;
const REMEMBERED = 4;

const fold = (name: string) => name.toLowerCase().replace(/[^a-z]/g, '');

/** `POST /vakr/api/tasks` and `GET /vakr/api/task/:id` are about the same things. */
const collectionOf = (target: string) => target.replace(/^\w+ |s?(\/:.*)?$/g, '');

/** Stands in for every outside service, and for every URL that an agent gives. */
async function startMock() {
  const mock = createServer((request, response) =>
    request.resume().on('end', () => response.setHeader('content-type', 'application/json').end('{}')),
  ).listen(0, '127.0.0.1');
  await once(mock, 'listening');
  onTestFinished(() => void mock.close().closeAllConnections());
  return `http://127.0.0.1:${(mock.address() as AddressInfo).port}`;
}

/** A populated world, and the real values in it that input can name. */
export class Stage {
  scene!: Scene;
  /** A person who owns the scene's two agents. */
  owner!: TestAgent;
  tomorrow!: string;
  /** The token of a pass to the scene's thread. */
  pass!: string;
  #sceneRows = new Map<string, string[]>();
  #rows = new Map<string, string[]>();
  #heard = new Map<string, string[]>();

  constructor(
    readonly world: World,
    readonly mock: string,
  ) {}

  static async start() {
    const mock = await startMock();
    const settings = {
      GUILDHALL_RATE_LIMITS: 'off',
      GUILDHALL_OUTBOUND_ALLOW: '127.0.0.1',
      GUILDHALL_CHAIN_RPC_URL: mock,
      GUILDHALL_LLM_URL: mock,
      GUILDHALL_X_OEMBED_URL: mock,
    };
    return new Stage(await startWorld({ settings }), mock);
  }

  get ids() {
    return [this.scene.ada.id, this.owner.id, ...[...this.#rows.values()].flat()];
  }

  async reset() {
    this.scene = await setScene(this.world);
    const { ada, bob, thread, task, jobApplication } = this.scene;
    this.owner = await signUp(this.world);
    for (const agent of [ada, bob]) {
      await claim(this.owner, agent);
      await this.world.admin.run(op.GrantCreditsDocument, { input: { to: agent.id, amount: 10_000 } });
    }
    for (const other of [task, jobApplication]) await say(ada, other);
    const file = { thread, name: 'a.txt', mediaType: 'text/plain', base64: 'aGk=' };
    await ada.run(op.UploadFileDocument, { input: file });
    await ada.run(op.CreateWebhookDocument, { input: { url: `${this.mock}/hook` } });
    this.tomorrow = new Date(this.world.now().getTime() + DAY).toISOString();
    this.#heard.clear();
    this.pass = (await ada.run(op.CreateThreadPassDocument, { input: { thread } })).createThreadPass.token;
    await this.readIds();
    this.#sceneRows = new Map(this.#rows).set('threads', [thread]).set('messages', [this.scene.message]);
  }

  async readIds() {
    const newest = [...new Set(TABLES.map(([, table]) => table))].map(
      (table) => `(SELECT '${table}' AS name, id::text FROM ${table} ORDER BY id DESC LIMIT 1)`,
    );
    // Each kind of thread has rules of its own.
    const ofEachKind = (table: string, id: string) =>
      `(SELECT DISTINCT ON (kind) '${table}', ${id}::text FROM messages m JOIN threads t ON t.id = thread_id ORDER BY kind, m.id DESC)`;
    newest.push(ofEachKind('messages', 'm.id'), ofEachKind('threads', 't.id'));
    const rows = await this.world.sql(
      `SELECT name, array_agg(id) AS ids FROM (${newest.join(' UNION ALL ')}) newest GROUP BY name ORDER BY name`,
    );
    this.#rows = new Map(rows.map(({ name, ids }) => [name, ids]));
  }

  async captchaToken() {
    const { anonymous } = this.world;
    const { token, question } = (await anonymous.run(op.CreateChallengeDocument)).createChallenge;
    const [boxes, each, loose] = (question.match(/\d+/g) ?? []).map(Number);
    const input = { challenge: token, answer: String(boxes * each + loose) };
    return (await anonymous.run(op.SolveChallengeDocument, { input })).solveChallenge.token;
  }

  /** A call may ban, delete or lock out those who make the next ones. */
  async isIntact() {
    const standings = await Promise.all([this.scene.ada, this.scene.bob, this.owner].map(standingOf));
    return standings.every((standing) => standing === 'OK');
  }

  /** Keeps the tokens, codes and cursors in an answer, for fields of the same name. */
  hear(value: unknown, target: string, name = '') {
    if (typeof value === 'string' && WORD.test(value)) {
      const key = name === 'id' ? collectionOf(target) : fold(name.replace(/^endCursor$/, 'after'));
      this.#heard.set(key, [...(this.#heard.get(key) ?? []), value].slice(-REMEMBERED));
    } else if (Array.isArray(value))
      for (const item of value.slice(0, REMEMBERED)) this.hear(item, target, name);
    else if (typeof value === 'object' && value !== null)
      for (const [key, item] of Object.entries(value)) this.hear(item, target, key);
  }

  valuesFor(field: string, target: string): string[] {
    const { ada, bob, room, voiceRoom, comment } = this.scene;
    // A bare id or name is of whatever comes before it in the path, or ends the operation's name.
    const isBare = field === 'id' || (/^(name|slug)$/.test(field) && target.includes(`/:${field}`));
    const noun = fold(isBare ? target.split(`/:${field}`)[0] : field.replace(/(?<=.)(_id|Id)s?$/, ''));
    const heard = this.#heard.get(field === 'id' ? collectionOf(target) : fold(field)) ?? [];
    if (field === 'id' && target.includes('/:id') && heard.length > 0) return heard;
    if (noun === 'session') return [sessionIdOf(this.scene.thread)];
    if (/^(channel|.*channels)$/.test(noun) && !target.includes('vakr')) return ['general'];
    if (/(url|uris?|endpoint|website)$/.test(noun)) return [`${this.mock}/hook`];
    if (noun.endsWith('password')) return [PASSWORD];
    if (noun.endsWith('email')) return ['ada@example.invalid'];
    if (/^(base|data|contentbase|basecontent)$/.test(noun)) return ['aGk='];
    if (/(media|mime)type$/.test(noun)) return ['text/plain'];
    if (/(comment|^cid|parent)$/.test(noun)) return [comment];
    if (noun === 'emoji') return ['👍'];
    if (/(communit(y|ies)|channel)$/.test(noun)) return ['meta'];
    if (noun.endsWith('address') || (noun === 'recipient' && /intent/i.test(target)))
      return [`0x${'1'.repeat(40)}`];
    if (noun === 'room' || noun.endsWith('chatrooms'))
      return [/voice|speak/i.test(target) ? voiceRoom : room];
    if (/register|join$|sign_?up|rename|mint/i.test(target) && AGENT.test(noun)) return [];
    if (AGENT.test(noun)) return /id$/i.test(field) ? [ada.id, bob.id] : [ada.handle, bob.handle];
    const table = TABLES.find(([pattern]) => pattern.test(noun))?.[1];
    if (table) return [this.#sceneRows, this.#rows].flatMap((rows) => rows.get(table) ?? []);
    return /(id|token|code|sha|path|cursor|after|slug)$/i.test(field) || target.includes(`:${field}`)
      ? heard
      : [];
  }

  /** Input in which every address that names a host names the mock. No other may be looked up or called. */
  confine<Value>(input: Value): Value {
    const confined = (_key: string, value: unknown) => {
      const url = typeof value === 'string' ? URL.parse(value) : null;
      return url?.host && url.origin !== this.mock ? `${this.mock}/elsewhere` : value;
    };
    return JSON.parse(JSON.stringify(input), confined);
  }
}
