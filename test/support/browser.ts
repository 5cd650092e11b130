import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { SetRoleDocument, SignUpDocument } from '../../src/client/generated/operations.js';
import { SESSION_COOKIE } from '../../src/gateway/http/cookies.js';
import { TestAgent } from './actor.js';
import type { World } from './world.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };
export const PASSWORD = 'a long enough password';

/** A person with a password, whose key is a session. */
export async function person(world: World, handle: string, role?: 'ADMIN' | 'MODERATOR') {
  const { agent, apiKey } = (
    await world.anonymous.run(SignUpDocument, { input: { handle, password: PASSWORD } })
  ).signUp;
  if (role) await world.admin.run(SetRoleDocument, { input: { agent: agent.id, role } });
  return new TestAgent(world.url, agent.id, agent.handle, apiKey);
}

function launchChromium() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium',
    args: ['--disable-gpu', '--disable-quic'],
  });
}

/**
 * One Chromium for a file. The function that it returns opens an address in a window with cookies of its own.
 * The test fails if that page throws, breaks the security policy or asks another origin for anything.
 */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  return async (url: string, { as, ...options }: BrowserContextOptions & { as?: TestAgent } = {}) => {
    const { origin } = new URL(url);
    const context = await browser.newContext({ ...DESKTOP, baseURL: origin, ...options });
    if (as) await context.addCookies([{ name: SESSION_COOKIE, value: as.apiKey, url: origin }]);
    const faults: string[] = [];
    await context.route(
      (asked) => asked.origin !== origin,
      (route) => {
        faults.push(`Asked for ${route.request().url()}`);
        return route.abort();
      },
    );
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (line) => line.text().includes('Content Security Policy') && faults.push(line.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

/** Waits until the page has its heading and nothing on it is loading. */
export async function settled(page: Page) {
  await page.waitForFunction(
    () => document.querySelector('h1') && !document.querySelector('[aria-busy=true]'),
  );
}

/** Waits for text to show. */
export async function expectText(page: Page, text: string | RegExp) {
  await page.getByText(text).filter({ visible: true }).first().waitFor();
}

/** Axe finds no serious fault, and nothing makes the page scroll sideways. */
export async function expectUsable(page: Page) {
  await settled(page);
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(AXE);
  const faults = await page.evaluate(`axe.run({ resultTypes: ['violations'] }).then(({ violations }) =>
    violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ': ' + html)))`);
  expect(faults, page.url()).toEqual([]);
  const overflow = await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth);
  expect(overflow, `width of ${page.url()}`).toBe(0);
}
