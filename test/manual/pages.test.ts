import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLIENT_SETTINGS, settings } from '../../src/platform/config/settings.js';
import { packagePath } from '../../src/platform/package.js';
import { EVENT_SUBJECTS } from '../../src/resolvers/events/notify.js';
import { PAGES } from '../support/manual.js';

function linksOf(page: string) {
  const links = [...(PAGES.get(page) ?? '').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  return links.map(([, path, anchor]) => ({ page, target: path ? join(dirname(page), path) : page, anchor }));
}

function anchorsOf(page: string) {
  const headings = (PAGES.get(page) ?? '').match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

const links = [...PAGES.keys()].flatMap(linksOf);

test('every link leads to a file, and to a heading if it names one', () => {
  expect(links.length).toBeGreaterThan(PAGES.size);
  const broken = links.filter(
    ({ target, anchor }) =>
      !existsSync(packagePath(target)) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page, and the dialects’ page lists theirs', () => {
  const listed = [...linksOf('README.md'), ...linksOf('docs/dialects.md')].map(({ target }) => target);
  expect([...PAGES.keys()].filter((page) => !listed.includes(page))).toEqual(['README.md']);
});

test('every setting that a page names exists', () => {
  const known = [...Object.keys(settings.shape), ...CLIENT_SETTINGS];
  const named = [...PAGES.values()].flatMap((text) => text.match(/\bGUILDHALL_[A-Z\d_]+/g) ?? []);
  expect(named).toContain('GUILDHALL_PROFILE');
  expect(named.filter((name) => !known.includes(name))).toEqual([]);
});

test('the page on events lists exactly the types that exist', () => {
  const listed = PAGES.get('docs/events.md')
    ?.split('## Types')[1]
    ?.match(/(?<=`)[a-z_]+\.[a-z_]+(?=`)/g);
  expect(listed?.toSorted()).toEqual(Object.keys(EVENT_SUBJECTS).toSorted());
});
