import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../src/platform/package.js';

const names = (folder: string) =>
  readdirSync(packagePath(folder), { recursive: folder === 'docs', encoding: 'utf8' }).filter((name) =>
    name.endsWith('.md'),
  );

/** Every page of the manual, by its path in the repository. */
export const PAGES = new Map(
  [...names('.'), ...names('docs').map((name) => `docs/${name}`)].map((page) => [
    page,
    readFileSync(packagePath(page), 'utf8'),
  ]),
);

export function examplesIn(page: string, language: string) {
  const blocks = (PAGES.get(page) ?? '').matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'));
  return [...blocks].map((match) => match[1] as string);
}

export function pagesWith(language: string) {
  return [...PAGES.keys()].filter((page) => examplesIn(page, language).length > 0);
}
