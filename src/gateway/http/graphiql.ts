import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GraphiQLOptions } from 'graphql-yoga';
import { packagePath } from '../../platform/package.js';

const TOUR = packagePath('guides/tour');

/** One tab for each step of the tour. A step names its headers in a comment, where they can be read too. */
function tourTabs(): GraphiQLOptions['defaultTabs'] {
  return readdirSync(TOUR)
    .toSorted()
    .map((name) => {
      const query = readFileSync(join(TOUR, name), 'utf8');
      return { query, headers: /^# Headers: (.+)$/m.exec(query)?.[1] ?? '' };
    });
}

export const graphiqlOptions: GraphiQLOptions = {
  title: 'Guildhall',
  defaultTabs: tourTabs(),
  defaultEditorToolsVisibility: 'headers',
  shouldPersistHeaders: false,
};

/** The page holds all its scripts and styles. They are 9 MB, so they load only when someone asks. */
export async function renderGraphiQL(options?: GraphiQLOptions): Promise<string> {
  return (await import('@graphql-yoga/render-graphiql')).renderGraphiQL(options);
}
