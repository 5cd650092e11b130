import { parseSetCookie } from 'cookie';
import { expect, onTestFinished } from 'vitest';
import { Actor } from '../support/actor.js';
import type { World } from '../support/world.js';

export const PASSWORD = 'a long enough passphrase';

/** Keeps one server's cookies and follows no redirect by itself. */
export class Browser {
  readonly cookies = new Map<string, string>();

  constructor(readonly url: string) {}

  get cookie() {
    return [...this.cookies].map((pair) => pair.join('=')).join('; ');
  }

  /** The API, as one of the server's own pages would call it. */
  get api() {
    return new Actor(this.url, { cookie: this.cookie, origin: this.url });
  }

  async me() {
    return (await this.api.run('{ me { id handle displayName kind balance } }')).me;
  }

  async open(path: string, { headers = {}, ...init }: RequestInit = {}) {
    const response = await fetch(new URL(path, this.url), {
      ...init,
      redirect: 'manual',
      headers: { cookie: this.cookie, ...headers },
    });
    for (const { name, value } of response.headers.getSetCookie().map((line) => parseSetCookie(line))) {
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    const { status, headers: received } = response;
    return {
      status,
      headers: received,
      location: received.get('location') ?? '',
      text: await response.text(),
    };
  }

  submit(path: string, fields = {}, origin = this.url) {
    return this.open(path, { method: 'POST', body: new URLSearchParams(fields), headers: { origin } });
  }
}

let people = 0;

export async function person({ url }: { url: string }) {
  const browser = new Browser(url);
  const handle = `person-${++people}`;
  expect(await browser.submit('/signup', { handle, password: PASSWORD })).toMatchObject({ status: 303 });
  return Object.assign(browser, { handle });
}

export async function claimPath(agent: Actor) {
  return new URL((await agent.run('mutation { createClaimLink { url } }')).createClaimLink.url).pathname;
}

export async function ownerAndAgent(world: World) {
  const [owner, agent] = [await person(world), await world.agent()];
  expect(await owner.submit(await claimPath(agent))).toMatchObject({ location: '/account' });
  return { owner, agent };
}

/** A node that gives its database connections back when the test ends. */
export async function nodeWith(world: World, settings: Record<string, string>) {
  const node = await world.addNode(settings);
  onTestFinished(() => node.stop());
  return node;
}
